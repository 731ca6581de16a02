package io.crcsmith.cli.identify.framing;

import io.crcsmith.cli.prior.FramingPrior;
import io.crcsmith.cli.read.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes parts of a frame that have a checksum of their own: blocks after a shorter first one,
 * and a header.
 */
public final class PartRules {
  private static final int[] BLOCKS = {8, 16, 32};
  private static final int LONGEST_HEADER = 16;

  private PartRules() {}

  static List<FramingRule> blocks(List<Frame> frames) {
    int longest = frames.stream().mapToInt(Frame::length).max().orElse(0);
    List<FramingRule> rules = new ArrayList<>();
    for (int size = 1; size <= 2; size++) {
      for (int block : BLOCKS) {
        for (int first = 2; first < block && first + block + 2 * size <= longest; first++) {
          boolean standard = size == 2 && block == 16 && (first == 10 || first == 8);
          int head = first + size;
          int stride = block + size;
          rules.add(
              new FramingRule(
                  "A check follows the first %s bytes, and then each %s; the last block may be shorter. The spec below is for one block; for whole frames, add firstBlockBytes = %1$s and blockBytes = %2$s in @CrcFrame."
                      .formatted(first, block),
                  standard ? FramingPrior.STANDARD_BLOCKS : FramingPrior.CUSTOM_BLOCKS,
                  FramingRule.Kind.EXACT,
                  all -> all.stream().flatMap(frame -> cut(frame, head, stride)).toList()));
        }
      }
    }
    return rules;
  }

  /** Returns the rules that keep only a header, of up to this many bytes. */
  public static List<FramingRule> headers(int most) {
    return IntStream.rangeClosed(3, Math.min(most, LONGEST_HEADER))
        .mapToObj(
            length ->
                FramingRule.ofEach(
                    "Only the first " + length + " bytes of each frame are meant.",
                    FramingPrior.HEADER_CHECKSUM,
                    FramingRule.Kind.HEAD,
                    frame -> Arrays.copyOf(frame, Math.min(length, frame.length))))
        .toList();
  }

  private static Stream<Frame> cut(Frame frame, int head, int stride) {
    return IntStream.iterate(0, at -> at < frame.length(), at -> at + (at == 0 ? head : stride))
        .mapToObj(
            at ->
                new Frame(
                    frame.line(),
                    Arrays.copyOfRange(
                        frame.bytes(),
                        at,
                        Math.min(frame.length(), at + (at == 0 ? head : stride)))));
  }
}
