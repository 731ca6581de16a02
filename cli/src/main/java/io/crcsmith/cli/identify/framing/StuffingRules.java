package io.crcsmith.cli.identify.framing;

import io.crcsmith.cli.prior.FramingPrior;
import io.crcsmith.cli.prior.Thresholds;
import io.crcsmith.cli.read.Frame;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Proposes ways to undo the byte stuffing that keeps a flag out of a frame: escapes, doubled bytes
 * and COBS.
 */
final class StuffingRules {
  /** Escapes that are tried on any evidence: HDLC's, ESC, DLE and the backslash. */
  private static final Set<Integer> USUAL_ESCAPES = Set.of(0x7d, 0x1b, 0x10, 0x5c);

  private static final int[] MASKS = {0x20, 0xff, 0x40, 0x80, 0x00};

  /**
   * The bytes at a frame's end in which no doubled byte is sought. A frame's flags, and a checksum
   * after the last of them, may hold an escape that is none.
   */
  private static final int ENDS = 2;

  private StuffingRules() {}

  static List<FramingRule> rules(List<Frame> all) {
    List<byte[]> frames = all.stream().limit(256).map(Frame::bytes).toList();
    List<FramingRule> rules = new ArrayList<>();
    Map<Integer, List<Integer>> followers = new TreeMap<>();
    Set<Integer> flags = new HashSet<>(Set.of(0x7e));
    for (byte[] frame : frames) {
      for (int i = 0; i < frame.length - 1; i++) {
        followers
            .computeIfAbsent(frame[i] & 0xff, unused -> new ArrayList<>())
            .add(frame[i + 1] & 0xff);
      }
    }
    for (ToIntFunction<byte[]> end :
        List.<ToIntFunction<byte[]>>of(
            frame -> frame[0] & 0xff, frame -> frame[frame.length - 1] & 0xff)) {
      int flag = end.applyAsInt(frames.get(frames.size() / 2));
      if (2 * frames.stream().filter(frame -> end.applyAsInt(frame) == flag).count()
          > frames.size()) {
        flags.add(flag);
      }
    }
    followers.forEach((escape, next) -> addEscapes(rules, escape, next, flags, frames));
    if (mostly(followers.getOrDefault(0xdb, List.of()), next -> next == 0xdc || next == 0xdd)) {
      rules.add(
          FramingRule.ofEach(
              "First undo SLIP: db dc stands for c0, and db dd for db.",
              FramingPrior.STANDARD,
              FramingRule.Kind.DECODED,
              frame ->
                  unescape(frame, 0xdb, next -> next == 0xdc ? 0xc0 : next == 0xdd ? 0xdb : -1)));
    }
    if (2 * frames.stream().filter(frame -> fromCobs(frame).isPresent()).count() > frames.size()) {
      rules.add(
          FramingRule.ofEach(
              "First undo COBS, and drop any 00 around the frame.",
              FramingPrior.STANDARD,
              FramingRule.Kind.DECODED,
              frame -> fromCobs(frame).orElse(frame)));
    }
    return rules;
  }

  /**
   * Adds the rules in which one byte value is the escape. An escape shows by what follows it:
   * itself, a flag or a control character, in disguise.
   */
  private static void addEscapes(
      List<FramingRule> rules,
      int escape,
      List<Integer> next,
      Set<Integer> flags,
      List<byte[]> frames) {
    boolean usual = USUAL_ESCAPES.contains(escape);
    if (escape == 0 || (!usual && next.size() < 2)) {
      return;
    }
    double cost = FramingPrior.CUSTOM + (usual ? 0 : Thresholds.GUESS);
    for (int mask : MASKS) {
      IntPredicate special =
          value -> value == escape || flags.contains(value) || (usual && value < 0x20);
      if (mostly(next, value -> special.test(value ^ mask)) && (usual || mask != 0)) {
        String how =
            mask == 0 ? "as it is" : mask == 0xff ? "inverted" : "XOR %02x".formatted(mask);
        rules.add(
            FramingRule.ofEach(
                "First undo the stuffing: %02x escapes the next byte, %s.".formatted(escape, how),
                escape == 0x7d && mask == 0x20
                    ? FramingPrior.STANDARD
                    : cost + (mask == 0 ? Thresholds.GUESS : 0),
                FramingRule.Kind.DECODED,
                frame -> unescape(frame, escape, value -> value ^ mask)));
      }
    }
    List<Integer> runs = new ArrayList<>();
    for (byte[] frame : frames) {
      for (int i = 1, start = 1; i < frame.length - ENDS + 1; i++) {
        if (frame[i] != (byte) escape) {
          runs.addAll(i > start ? List.of(i - start) : List.of());
          start = i + 1;
        }
      }
    }
    if (mostly(runs, run -> run % 2 == 0) || (escape == 0x10 && runs.contains(2))) {
      rules.add(
          FramingRule.ofEach(
              "First undo the stuffing: a %02x in the data is doubled.".formatted(escape),
              escape == 0x10 ? FramingPrior.STANDARD : cost,
              FramingRule.Kind.DECODED,
              frame -> unescape(frame, escape, value -> value == escape ? escape : -1)));
    }
  }

  private static boolean mostly(List<Integer> values, IntPredicate test) {
    return !values.isEmpty()
        && 4 * values.stream().filter(test::test).count() >= 3L * values.size();
  }

  /**
   * Returns a frame with its escapes undone. The meaning of a byte after the escape is -1 if the
   * two stand for themselves.
   */
  private static byte[] unescape(byte[] frame, int escape, IntUnaryOperator meaning) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    for (int i = 0; i < frame.length; i++) {
      int meant =
          frame[i] == (byte) escape && i + 1 < frame.length
              ? meaning.applyAsInt(frame[i + 1] & 0xff)
              : -1;
      plain.write(meant < 0 ? frame[i] : meant);
      i += meant < 0 ? 0 : 1;
    }
    return plain.toByteArray();
  }

  private static Optional<byte[]> fromCobs(byte[] frame) {
    int end = frame.length - (frame[frame.length - 1] == 0 ? 1 : 0);
    int at = frame[0] == 0 ? 1 : 0;
    if (IntStream.range(at, end).anyMatch(i -> frame[i] == 0)) {
      return Optional.empty();
    }
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    for (int code; at < end; at += code) {
      code = frame[at] & 0xff;
      if (at + code > end) {
        return Optional.empty();
      }
      plain.write(frame, at + 1, code - 1);
      if (code < 0xff && at + code < end) {
        plain.write(0);
      }
    }
    return Optional.of(plain.toByteArray());
  }
}
