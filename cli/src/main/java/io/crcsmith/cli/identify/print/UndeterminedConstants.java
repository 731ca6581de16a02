package io.crcsmith.cli.identify.print;

import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.framing.FramingRule;
import io.crcsmith.cli.identify.model.CrcRule;
import io.crcsmith.cli.io.Plurals;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says what the frames leave open about a CRC's constants, and which frames would settle it. */
final class UndeterminedConstants {
  private UndeterminedConstants() {}

  static List<String> notes(Answer answer, CrcRule crc) {
    return Stream.of(untested(answer, crc), undecided(answer, crc), constantStart(answer, crc))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> untested(Answer answer, CrcRule crc) {
    List<Integer> lines = answer.untested().stream().map(Frame::line).distinct().toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        crc.selector().isPresent()
            ? "An ID that only one frame has is fitted to it, and wrong if that is damaged: "
                + Reading.lines(lines)
                + ". A second frame of each would test them."
            : "The constants rest on "
                + Reading.lines(lines)
                + " alone. If that is damaged or foreign, they hold only at the others' length; one"
                + " more frame of another length would test them.");
  }

  /**
   * Returns a note if several pairs of init and xorOut fit. Messages whose lengths differ by
   * multiples of d bytes fix init only modulo the generator's cofactor in x^n (x^8d + 1). At d = 1
   * no frame could do better.
   */
  private static Optional<String> undecided(Answer answer, CrcRule crc) {
    int[] lengths =
        answer.location().samples(answer.intact()).stream()
            .mapToInt(sample -> sample.covered().length)
            .sorted()
            .toArray();
    Polynomial generator = crc.model().generator();
    int step =
        Arrays.stream(lengths)
            .mapToObj(length -> BigInteger.valueOf(length - lengths[0]))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    int bits = 8 * lengths[0];
    int open =
        step == 0
            ? generator.degree()
            : generator.gcd(Polynomial.ofExponents(bits + 8 * step, bits)).degree();
    int inherent = generator.gcd(Polynomial.ofExponents(8, 0)).degree();
    if (open > inherent) {
      return Optional.of(
          "These lengths cannot tell init and xorOut apart, nor from unsent bytes: 2^"
              + open
              + " pairs fit, and this is the simplest. "
              + (answer.location().layout().blockBytes() > 0
                      || answer.location().layout().wordBytes() > 1
                  ? "Other lengths would help."
                  : "A frame of "
                      + (answer.intact().stream()
                              .mapToInt(frame -> frame.length)
                              .min()
                              .orElseThrow()
                          + 1)
                      + " bytes would "
                      + (generator.hasTerm(0) ? "settle it." : "help, as would a shorter one.")));
    }
    return inherent > 0 && crc.model().name().isEmpty()
        ? Optional.of(
            (1 << inherent)
                + " pairs of init and xorOut give the same CRC for all whole bytes; any one will"
                + " do.")
        : Optional.empty();
  }

  private static Optional<String> constantStart(Answer answer, CrcRule crc) {
    return answer.intact().size() > 1
            && answer.constantStart() > answer.location().layout().header()
            && crc.model().name().isEmpty()
        ? Optional.of(
            "Every frame starts with the same "
                + Plurals.afterArticle(answer.constantStart(), "byte")
                + ", which with another init may not be covered.")
        : Optional.empty();
  }

  /** Returns a note if the frames' lengths leave the place of a field open. */
  static Optional<String> place(Answer answer) {
    int length = answer.intact().get(0).length;
    LayoutAttributes layout = answer.location().layout();
    if (layout.blockBytes() > 0) {
      return answer.location().samples(answer.intact()).stream()
              .anyMatch(sample -> sample.covered().length == layout.blockBytes())
          ? Optional.empty()
          : Optional.of("No frame has a full later block, so its size is only the usual one.");
    }
    return layout.at() == LayoutAttributes.LAST
            && !Set.of(FramingRule.Kind.HEAD, FramingRule.Kind.EXACT)
                .contains(answer.framed().kind())
            && answer.intact().stream().allMatch(frame -> frame.length == length)
        ? Optional.of(
            "Frames of one length cannot tell that from the fixed offset %s, with more bytes after it in a longer frame."
                .formatted(answer.location().fields(length).nextSetBit(0)))
        : Optional.empty();
  }
}
