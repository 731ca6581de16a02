package io.crcsmith.cli.identify;

import io.crcsmith.cli.identify.framing.Framed;
import io.crcsmith.cli.identify.framing.Rule;
import io.crcsmith.cli.identify.model.Family;
import io.crcsmith.cli.identify.model.Generators;
import io.crcsmith.cli.read.Frame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Frames that are ready to be searched. An answer is afterwards tried on all the others.
 *
 * @param framed how they were found
 * @param frames those that are searched
 * @param families the checks that they may have
 */
record Subject(Framed framed, List<Frame> frames, List<Family> families) {
  private static final int MOST_FRAMES = 64;
  private static final int MOST_BYTES = 16 * 1024;
  private static final int LEAST_FRAMES = 8;

  static Subject of(Framed framed, Generators generators) {
    List<Frame> all = framed.sample().distinct();
    // A run from the start keeps any counter in step, and a spread of the rest adds variety.
    int run = MOST_FRAMES * 3 / 4;
    List<Frame> chosen =
        all.size() <= MOST_FRAMES
            ? all
            : IntStream.range(0, MOST_FRAMES)
                .mapToObj(
                    i ->
                        all.get(
                            i < run
                                ? i
                                : run + (i - run) * (all.size() - run) / (MOST_FRAMES - run)))
                .toList();
    List<Frame> shortest = new ArrayList<>();
    int bytes = 0;
    for (Frame frame : chosen.stream().sorted(Comparator.comparingInt(Frame::length)).toList()) {
      bytes += frame.length();
      if (bytes <= MOST_BYTES || shortest.size() < LEAST_FRAMES) {
        shortest.add(frame);
      }
    }
    List<Frame> frames = chosen.stream().filter(shortest::contains).toList();
    return new Subject(
        framed,
        frames,
        Family.all(
            frames.stream().map(Frame::bytes).toList(),
            generators,
            framed.kind() != Rule.Kind.EXACT));
  }

  List<byte[]> bytes() {
    return frames.stream().map(Frame::bytes).toList();
  }

  double cost() {
    return framed.sample().cost();
  }
}
