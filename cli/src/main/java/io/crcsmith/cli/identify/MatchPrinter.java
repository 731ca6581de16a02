package io.crcsmith.cli.identify;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Prints the matches, with what the frames leave open. */
final class MatchPrinter {
  private static final int MOST_SHOWN = 20;

  private final PrintWriter out;
  private final List<Frame> frames;

  /** Takes the frames, shortest first. */
  MatchPrinter(PrintWriter out, List<Frame> frames) {
    this.out = out;
    this.frames = frames;
  }

  void print(List<Match> matches) {
    List<Match> plain =
        matches.stream()
            .filter(match -> matches.stream().noneMatch(other -> widens(match, other)))
            .toList();
    out.println(
        (plain.size() == 1 ? "1 model fits " : plain.size() + " models fit ")
            + (frames.size() == 1 ? "the frame." : "all " + frames.size() + " frames."));
    if (plain.size() > 1) {
      out.println(
          "These frames cannot tell them apart; more, with other lengths and contents, would.");
    }
    plain.stream().limit(MOST_SHOWN).forEach(this::print);
    if (plain.size() > MOST_SHOWN) {
      out.printf("%nOnly the first %s are shown.%n", MOST_SHOWN);
    }
    for (Match wider :
        matches.stream().filter(match -> !plain.contains(match)).limit(MOST_SHOWN).toList()) {
      out.printf(
          "%nLess likely, a CRC of %s bits with poly %s, whose top bits were 0 in every frame. A"
              + " few more frames would settle it.%n",
          wider.model().width(), Bits.hex(wider.model().poly(), wider.model().width()));
    }
  }

  private void print(Match match) {
    CrcModel model = match.model();
    out.println();
    out.println(model.name().orElse("Not in the catalogue"));
    out.println("  " + model);
    out.println("  " + place(match.framing()));
    if (match.mayBeChance()) {
      out.println(
          "  This may be chance: "
              + match.framesWanted()
              + " more different frame(s) would settle it.");
    }
    initNote(match).ifPresent(note -> out.println("  " + note));
    out.println();
    out.println("  @CrcSpec(" + String.join(", ", attributes(match)) + ")");
    out.println(
        "  interface DeviceCrc "
            + (model.width() > Long.SIZE
                ? "{ java.math.BigInteger compute(byte[] data); }"
                : "extends Crc {}"));
  }

  /** Whether a recovered model is another with an extra factor that the frames happen to allow. */
  private static boolean widens(Match match, Match other) {
    return match.model().name().isEmpty()
        && match.model().width() > other.model().width()
        && match.framing().equals(other.framing())
        && match.model().generator().mod(other.model().generator()).isZero();
  }

  private static String place(Framing framing) {
    Margins margins = framing.margins();
    return "The CRC is "
        + (framing.crcBytes() == 1
            ? "1 byte"
            : framing.crcBytes()
                + " bytes, "
                + (framing.littleEndian() ? "low" : "high")
                + " byte first")
        + (margins.trailer() == 0
            ? ", at the end"
            : ", before the last " + margins.trailer() + " byte(s)")
        + (margins.header() == 0
            ? "."
            : "; it leaves out the first " + margins.header() + " byte(s).");
  }

  /**
   * Frames whose lengths differ by multiples of d bytes fix init only modulo the generator's
   * cofactor in x^n (x^8d + 1). At d = 1 no frame could do better.
   */
  private Optional<String> initNote(Match match) {
    Frame shortest = frames.get(0);
    Polynomial generator = match.model().generator();
    int step =
        frames.stream()
            .map(frame -> BigInteger.valueOf(frame.length() - shortest.length()))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    int bits = 8 * match.framing().messageBytes(shortest);
    int open =
        step == 0
            ? generator.degree()
            : generator.gcd(Polynomial.ofExponents(bits + 8 * step, bits)).degree();
    int inherent = generator.gcd(Polynomial.ofExponents(8, 0)).degree();
    if (open > inherent) {
      return Optional.of(
          "These lengths cannot tell init and xorOut apart: 2^"
              + open
              + " pairs fit. A frame of "
              + (shortest.length() + 1)
              + " bytes would "
              + (generator.hasTerm(0) ? "settle it." : "help, as would a shorter one."));
    }
    return inherent > 0 && match.model().name().isEmpty()
        ? Optional.of(
            (1 << inherent)
                + " pairs of init and xorOut give the same CRC for all whole bytes; any one will"
                + " do.")
        : Optional.empty();
  }

  private static List<String> attributes(Match match) {
    CrcModel model = match.model();
    List<String> attributes = new ArrayList<>();
    if (model.name().isPresent()) {
      attributes.add("model = \"" + model.name().get() + '"');
    } else {
      Function<BigInteger, String> literal =
          value -> Bits.hex(value, model.width()) + (model.width() >= Integer.SIZE ? "L" : "");
      attributes.addAll(
          List.of(
              "width = " + model.width(),
              "poly = " + literal.apply(model.poly()),
              "init = " + literal.apply(model.init()),
              "refIn = " + model.refIn(),
              "refOut = " + model.refOut(),
              "xorOut = " + literal.apply(model.xorOut()),
              "check = " + literal.apply(model.check())));
    }
    if (match.framing().littleEndian() != model.refOut()) {
      attributes.add(
          "byteOrder = Endianness."
              + (match.framing().littleEndian() ? "LITTLE_ENDIAN" : "BIG_ENDIAN"));
    }
    return attributes;
  }
}
