package io.crcsmith.benchmarks;

import io.crcsmith.Crc;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.zip.Checksum;

/**
 * Times the CRCs of many messages whose lengths are random, from 8 to 1500 bytes and evenly spread
 * in their logarithm. A fixed length would flatter the branch predictor. Each call gives the XOR of
 * the CRCs, and each loop is written out so that the JIT's profile of it sees one class.
 */
final class MixedLengths {
  private static final int SHORTEST = 8;
  private static final int LONGEST = 1500;

  private MixedLengths() {}

  /** Returns where each message starts, and then where the last one ends. */
  static int[] cuts(int size) {
    Random random = new Random(1);
    IntStream starts =
        IntStream.iterate(
            0,
            at -> at < size,
            at ->
                at + (int) (SHORTEST * Math.pow((double) LONGEST / SHORTEST, random.nextDouble())));
    return IntStream.concat(starts, IntStream.of(size)).toArray();
  }

  static LongSupplier of(Crc crc, byte[] data) {
    int[] cuts = cuts(data.length);
    return () -> {
      long all = 0;
      for (int i = 1; i < cuts.length; i++) {
        all ^= crc.compute(data, cuts[i - 1], cuts[i] - cuts[i - 1]);
      }
      return all;
    };
  }

  static LongSupplier of(Checksum peer, byte[] data) {
    int[] cuts = cuts(data.length);
    return () -> {
      long all = 0;
      for (int i = 1; i < cuts.length; i++) {
        peer.reset();
        peer.update(data, cuts[i - 1], cuts[i] - cuts[i - 1]);
        all ^= peer.getValue();
      }
      return all;
    };
  }
}
