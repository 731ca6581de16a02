package io.crcsmith.kernel;

import io.crcsmith.clmul.Kernel;
import io.crcsmith.clmul.Keys;
import java.util.Random;

/** Compares a kernel with a shift register, on each of its paths, before it is trusted. */
final class SelfTest {
  /** CRC-64/ECMA-182's, which is dense. */
  private static final long POLY = 0x42f0e1eba9ea3693L;

  private static final int[] LENGTHS = {16, 27, 32, 64, 67, 192, 576, 613};

  private SelfTest() {}

  static void require(Kernel kernel) {
    byte[] data = new byte[LENGTHS[LENGTHS.length - 1] + 1];
    new Random(1).nextBytes(data);
    for (boolean reflected : new boolean[] {false, true}) {
      long[] keys = Keys.of(Long.SIZE, POLY, reflected);
      long register = flip(POLY, reflected);
      int done = 0;
      for (int length : LENGTHS) {
        for (; done < length; done++) {
          register ^= flip(data[1 + done] & 0xff, reflected);
          for (int bit = 0; bit < Byte.SIZE; bit++) {
            register = (register << 1) ^ ((register >> 63) & POLY);
          }
        }
        if (kernel.update(keys, POLY, data, 1, length) != flip(register, reflected)) {
          throw new UnsupportedOperationException(
              "the kernel failed its self-test at " + length + " bytes");
        }
      }
    }
  }

  private static long flip(long register, boolean reflected) {
    return reflected ? Long.reverse(register) : Long.reverseBytes(register);
  }
}
