package io.crcsmith.cli.identify.framing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.crcsmith.cli.io.Plurals;
import io.crcsmith.cli.prior.FramingPrior;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.read.Frame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Proposes where to cut rows that are one stream: at flags, at a marker, by a length field or by a
 * period.
 */
final class StreamRules {
  /** The flag bytes of HDLC, SLIP and COBS. */
  private static final int[] FLAGS = {0x7e, 0xc0, 0x00};

  private static final int MAX_OF_A_KIND = 3;
  private static final int LAST_LENGTH_FIELD = 5;

  /** The most bytes that a length field leaves out, after itself. */
  private static final int MAX_UNCOUNTED = 8;

  /** A stream's first whole frame is sought this far in, and a period up to this. */
  private static final int REACH = 64;

  private StreamRules() {}

  static List<FramingRule> rules(List<Frame> rows) {
    ByteStream stream = ByteStream.of(rows).start();
    List<FramingRule> rules = new ArrayList<>();
    for (int flag : FLAGS) {
      String words =
          "The bytes are one stream, with %02x between frames; the flags are no part of them."
              .formatted(flag);
      List<Frame> frames = between(stream, flag);
      // Flags stand only between frames, or nearly.
      if (frames.size() > 1
          && 2 * frames.stream().mapToInt(Frame::length).sum() > stream.bytes().length
          && rows.stream().anyMatch(row -> isInside(row, flag))) {
        rules.add(
            new FramingRule(
                words,
                flag == 0 ? FramingPrior.CUSTOM : FramingPrior.STANDARD,
                FramingRule.Kind.CUT,
                all -> between(ByteStream.of(all), flag)));
      }
    }
    addBest(rules, lengthFields(stream));
    addBest(rules, markers(stream));
    addBest(rules, periods(stream));
    return rules;
  }

  /** How many frames a rule finds that start alike. */
  private record Guess(double support, String words, Function<ByteStream, List<Frame>> cut) {}

  private static void addBest(List<FramingRule> rules, List<Guess> guesses) {
    guesses.sort(Comparator.comparingDouble(guess -> -guess.support));
    for (int i = 0; i < Math.min(MAX_OF_A_KIND, guesses.size()); i++) {
      Guess guess = guesses.get(i);
      rules.add(
          new FramingRule(
              "The bytes are one stream, " + guess.words + ".",
              FramingPrior.CUSTOM + Prior.rank(i),
              FramingRule.Kind.CUT,
              all -> guess.cut.apply(ByteStream.of(all))));
    }
  }

  private static boolean isInside(Frame row, int flag) {
    return IntStream.range(1, row.length() - 1).anyMatch(i -> row.bytes()[i] == (byte) flag);
  }

  /**
   * Returns the frames between the flags. What comes before the first flag or after the last may be
   * part of a frame, and is left out.
   */
  private static List<Frame> between(ByteStream stream, int flag) {
    List<Frame> frames = new ArrayList<>();
    for (int at = 0, start = flag == 0x7e ? -1 : 0; at < stream.bytes().length; at++) {
      if (stream.at(at) == flag) {
        if (start >= 0 && at - start > 2) {
          frames.add(stream.frame(start, at, 0));
        }
        start = at + 1;
      }
    }
    return frames;
  }

  /**
   * Returns the guesses that cut at a start marker. A marker is one to three bytes that recur far
   * more often than chance has them.
   */
  private static List<Guess> markers(ByteStream stream) {
    List<Guess> guesses = new ArrayList<>();
    String text = new String(stream.bytes(), ISO_8859_1);
    for (int size = 1; size <= 3; size++) {
      Set<String> seen = new HashSet<>();
      for (int at = 0; at < Math.min(4 * REACH, text.length() - size); at++) {
        String marker = text.substring(at, at + size);
        if (!seen.add(marker) || marker.charAt(0) == 0) {
          continue;
        }
        List<Integer> starts = starts(text, marker);
        // A marker that always has the same byte before it is the middle of one.
        boolean first =
            starts.stream()
                    .map(start -> start == 0 ? -1 : text.charAt(start - 1))
                    .distinct()
                    .count()
                > 1;
        double surprise =
            starts.size() * (8 * size + Prior.log2(starts.size() / (Math.E * text.length())))
                - 8 * size;
        if (starts.size() > 2 && first && surprise > FramingPrior.CUSTOM) {
          guesses.add(
              new Guess(
                  surprise,
                  "and a frame starts at each "
                      + HexFormat.ofDelimiter(" ").formatHex(marker.getBytes(ISO_8859_1)),
                  all -> fromEach(all, marker)));
        }
      }
    }
    return guesses;
  }

  private static List<Integer> starts(String text, String marker) {
    List<Integer> starts = new ArrayList<>();
    for (int at = text.indexOf(marker);
        at >= 0;
        at = text.indexOf(marker, at + marker.length() + 2)) {
      starts.add(at);
    }
    return starts;
  }

  private static List<Frame> fromEach(ByteStream stream, String marker) {
    List<Integer> starts = starts(new String(stream.bytes(), ISO_8859_1), marker);
    starts.add(stream.bytes().length);
    return IntStream.range(1, starts.size())
        .mapToObj(i -> stream.frame(starts.get(i - 1), starts.get(i), 0))
        .toList();
  }

  /**
   * Returns the guesses that cut by a length field. A length field shows by leading from each frame
   * to one that starts alike, or to the very end.
   */
  private static List<Guess> lengthFields(ByteStream stream) {
    List<Guess> guesses = new ArrayList<>();
    for (int field = 0; field <= LAST_LENGTH_FIELD; field++) {
      for (int more = 0; more <= field + 1 + MAX_UNCOUNTED; more++) {
        Guess best = new Guess(0, "", all -> List.of());
        for (int start = 0; start < Math.min(REACH, stream.bytes().length); start++) {
          List<Frame> frames = byLength(stream, start, field, more);
          long alike =
              field == 0
                  ? 0
                  : frames.stream()
                      .skip(1)
                      .filter(frame -> frame.bytes()[0] == frames.get(0).bytes()[0])
                      .count();
          boolean exact =
              start == 0 && frames.stream().mapToInt(Frame::length).sum() == stream.bytes().length;
          double support =
              (2 * alike >= frames.size() ? alike : 0) + (exact && frames.size() > 3 ? 2 : 0);
          if (support >= 2 && support > best.support) {
            int[] chosen = {start, field, more};
            best =
                new Guess(
                    support,
                    "and a frame's length is its byte "
                        + field
                        + (more == 0 ? "" : " plus " + more),
                    all -> byLength(all, chosen[0], chosen[1], chosen[2]));
          }
        }
        if (best.support > 0) {
          guesses.add(best);
        }
      }
    }
    return guesses;
  }

  private static List<Frame> byLength(ByteStream stream, int start, int field, int more) {
    List<Frame> frames = new ArrayList<>();
    for (int at = start, length; at + field < stream.bytes().length; at += length) {
      length = stream.at(at + field) + more;
      if (length < field + 2 || at + length > stream.bytes().length) {
        break;
      }
      frames.add(stream.frame(at, at + length, 0));
    }
    return frames;
  }

  /**
   * Returns the guesses that cut into frames of one length. Frames of one length repeat their
   * constant bytes, and mostly start with one.
   */
  private static List<Guess> periods(ByteStream stream) {
    byte[] bytes = stream.bytes();
    int best = 0;
    double most = 0.1;
    for (int period = 4; period <= Math.min(REACH, bytes.length / 3); period++) {
      int lag = period;
      double same =
          IntStream.range(lag, bytes.length).filter(i -> bytes[i] == bytes[i - lag]).count()
              / (double) (bytes.length - lag);
      if (same > 1.2 * most) {
        best = period;
        most = same;
      }
    }
    int period = best;
    IntPredicate constant =
        column ->
            IntStream.range(1, bytes.length / period)
                .allMatch(i -> bytes[column + i * period] == bytes[column]);
    return IntStream.range(0, period)
        .filter(start -> start == 0 || (constant.test(start) && !constant.test(start - 1)))
        .mapToObj(
            start ->
                new Guess(
                    start == 0 ? 1 : 0,
                    "of frames of "
                        + period
                        + " bytes"
                        + (start == 0 ? "" : " after " + Plurals.of(start, "stray byte")),
                    all ->
                        IntStream.range(0, (all.bytes().length - start) / period)
                            .mapToObj(
                                i -> all.frame(start + i * period, start + (i + 1) * period, 0))
                            .toList()))
        .collect(Collectors.toList());
  }
}
