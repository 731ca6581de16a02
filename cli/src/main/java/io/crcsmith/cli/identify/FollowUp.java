package io.crcsmith.cli.identify;

import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.framing.FramedInput;
import io.crcsmith.cli.identify.framing.FramingRule;
import io.crcsmith.cli.prior.FramingPrior;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the short searches that follow the main one, which looks for one checksum that all frames
 * share. They find a second checksum in the same frames, and kinds of frame with layouts of their
 * own.
 */
final class FollowUp {
  /**
   * The budget of the search for a second checksum. A header is short, and a second checksum is
   * sought only in the likelier places.
   */
  private static final long SMALL_BUDGET = HypothesisSearch.BUDGET / 100;

  private static final long BUDGET_PER_KIND = HypothesisSearch.BUDGET / 20;

  /** The byte that tells kinds of frame apart is sought among this many at the start. */
  private static final int MAX_TYPE_OFFSET = 4;

  private static final int LONGEST_HEADER = 16;
  private static final int MAX_KINDS = 4;
  private static final int MIN_FRAMES_OF_A_KIND = 4;

  private final @Nullable Integer header;
  private final @Nullable Integer trailer;

  /** Takes the options that the user gave. */
  FollowUp(@Nullable Integer header, @Nullable Integer trailer) {
    this.header = header;
    this.trailer = trailer;
  }

  /**
   * Looks for a checksum of the first bytes alone, which must end before the leader's own begins.
   */
  Optional<Ranking> headerChecksum(FramedInput framed, Optional<Answer> leader) {
    List<Frame> frames = framed.sample().distinct();
    if (header != null || frames.size() < 3 || !framed.isBytes()) {
      return Optional.empty();
    }
    int shortest = frames.stream().mapToInt(Frame::length).min().orElseThrow();
    int room =
        leader.map(answer -> answer.location().fields(shortest).nextSetBit(0)).orElse(shortest - 1);
    List<FramedInput> headers =
        IntStream.rangeClosed(3, Math.min(room, LONGEST_HEADER))
            .mapToObj(length -> framed.withRule(firstBytes(length)))
            .toList();
    return Optional.of(new HypothesisSearch(null, null, SMALL_BUDGET).run(headers))
        .filter(Ranking::isEstablished);
  }

  private static FramingRule firstBytes(int length) {
    return FramingRule.ofEach(
        "Only the first " + length + " bytes of each frame are meant.",
        FramingPrior.HEADER_CHECKSUM,
        FramingRule.Kind.HEAD,
        frame -> Arrays.copyOf(frame, Math.min(length, frame.length)));
  }

  /**
   * Looks for a checksum in other bytes of the leader's frames, which the leader does not imply.
   */
  Optional<Answer> secondChecksum(Answer leader) {
    if (leader.framed().kind() == FramingRule.Kind.EXACT) {
      return Optional.empty();
    }
    return established(
        new HypothesisSearch(header, trailer, SMALL_BUDGET)
            .besides(leader)
            .run(List.of(leader.framed().asFinal())));
  }

  /**
   * Returns an answer for each kind of frame, if the frames are of several kinds; otherwise none.
   * The kinds are those that the leader fits and misses, or without one, those that start alike.
   */
  List<Answer> byKind(FramedInput framed, Optional<Answer> leader) {
    if (!framed.isBytes() || framed.kind() == FramingRule.Kind.EXACT) {
      return List.of();
    }
    if (leader.isEmpty()) {
      List<Answer> answers =
          kinds(framed).stream().flatMap(kind -> search(only(framed, kind)).stream()).toList();
      return answers.size() > 1 ? answers : List.of();
    }
    Answer first = leader.get();
    if (framed.sample().distinct().stream().filter(frame -> !first.fits(frame.bytes())).count()
        < 2) {
      return List.of();
    }
    return search(only(framed, frame -> !first.fits(frame)))
        .map(
            second ->
                List.of(
                    first.within(only(framed, frame -> !second.fits(frame) || first.fits(frame))),
                    second.within(only(framed, frame -> second.fits(frame) && !first.fits(frame)))))
        .orElse(List.of());
  }

  private Optional<Answer> search(FramedInput part) {
    return established(new HypothesisSearch(header, trailer, BUDGET_PER_KIND).run(List.of(part)));
  }

  private static Optional<Answer> established(Ranking ranking) {
    return ranking.beyondChance().filter(answer -> ranking.isEstablished());
  }

  /**
   * Returns a test for each value of the first byte that has a few values, each in several frames.
   */
  private static List<Predicate<byte[]>> kinds(FramedInput framed) {
    for (int offset = 0; offset < MAX_TYPE_OFFSET; offset++) {
      int at = offset;
      Map<Integer, Long> counts =
          framed.sample().distinct().stream()
              .collect(
                  Collectors.groupingBy(
                      frame -> byteAt(frame.bytes(), at), TreeMap::new, Collectors.counting()));
      if (counts.size() > 1
          && counts.size() <= MAX_KINDS
          && Collections.min(counts.values()) >= MIN_FRAMES_OF_A_KIND) {
        return counts.keySet().stream()
            .<Predicate<byte[]>>map(value -> frame -> byteAt(frame, at) == value)
            .toList();
      }
    }
    return List.of();
  }

  private static FramedInput only(FramedInput framed, Predicate<byte[]> kind) {
    return framed.withRule(
        new FramingRule(
            describe(framed, kind),
            FramingPrior.ONE_KIND,
            FramingRule.Kind.DECODED,
            frames -> frames.stream().filter(frame -> kind.test(frame.bytes())).toList()));
  }

  /** Names some frames by a byte that only they have, or else by their lines. */
  private static String describe(FramedInput framed, Predicate<byte[]> kind) {
    List<Frame> all = framed.whole().distinct();
    List<Frame> chosen = all.stream().filter(frame -> kind.test(frame.bytes())).toList();
    for (int offset = 0; offset < MAX_TYPE_OFFSET && !chosen.isEmpty(); offset++) {
      int at = offset;
      int value = byteAt(chosen.get(0).bytes(), at);
      if (value >= 0
          && all.stream()
              .allMatch(
                  frame -> kind.test(frame.bytes()) == (byteAt(frame.bytes(), at) == value))) {
        return "This is for the frames whose byte %s is %02x.".formatted(at, value);
      }
    }
    return "This is for the frames on "
        + Reading.lines(chosen.stream().map(Frame::line).distinct().toList())
        + ".";
  }

  private static int byteAt(byte[] frame, int offset) {
    return offset < frame.length ? frame[offset] & 0xff : -1;
  }
}
