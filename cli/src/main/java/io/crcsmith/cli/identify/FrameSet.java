package io.crcsmith.cli.identify;

import io.crcsmith.cli.identify.framing.FramedInput;
import io.crcsmith.cli.identify.framing.FramingRule;
import io.crcsmith.cli.identify.model.ChecksumFamily;
import io.crcsmith.cli.identify.model.GeneratorFinder;
import io.crcsmith.cli.read.Frame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holds the frames that are searched: a bounded sample of one framing of the input. An answer is
 * afterwards tried on all the other frames.
 *
 * @param framed how they were found
 * @param frames those that are searched
 * @param families the checksums that they may have
 */
record FrameSet(FramedInput framed, List<Frame> frames, List<ChecksumFamily> families) {
  private static final int MAX_FRAMES = 64;
  private static final int MAX_BYTES = 16 * 1024;
  private static final int MIN_FRAMES = 8;

  static FrameSet of(FramedInput framed, GeneratorFinder generators) {
    List<Frame> all = framed.sample().distinct();
    // A run from the start keeps any counter in step, and a spread of the rest adds variety.
    int run = MAX_FRAMES * 3 / 4;
    List<Frame> chosen =
        all.size() <= MAX_FRAMES
            ? all
            : IntStream.range(0, MAX_FRAMES)
                .mapToObj(
                    i ->
                        all.get(
                            i < run
                                ? i
                                : run + (i - run) * (all.size() - run) / (MAX_FRAMES - run)))
                .toList();
    List<Frame> shortest = new ArrayList<>();
    int bytes = 0;
    for (Frame frame : chosen.stream().sorted(Comparator.comparingInt(Frame::length)).toList()) {
      bytes += frame.length();
      if (bytes <= MAX_BYTES || shortest.size() < MIN_FRAMES) {
        shortest.add(frame);
      }
    }
    List<Frame> frames = chosen.stream().filter(shortest::contains).toList();
    return new FrameSet(
        framed,
        frames,
        ChecksumFamily.all(
            frames.stream().map(Frame::bytes).toList(),
            generators,
            framed.kind() != FramingRule.Kind.EXACT));
  }

  List<byte[]> bytes() {
    return frames.stream().map(Frame::bytes).toList();
  }

  double cost() {
    return framed.sample().cost();
  }
}
