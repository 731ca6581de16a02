package io.crcsmith.kernel;

import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.clmul.FoldConstants;
import java.util.Random;

/** Compares the kernel with a byte table, on each of its code paths, before it is used. */
final class SelfTest {
  /** The generators of CRC-64/ECMA-182, which is dense, and of CRC-32C. */
  private static final long DENSE = 0x42f0e1eba9ea3693L;

  private static final long CASTAGNOLI = 0x1edc6f41L << 32;

  private static final int[] SHORT = {16, 27, 32, 64, 67, 192, 256, 512, 576, 613};

  /**
   * The length for the routes beside the multiplier: past the start of each, and no whole number of
   * its steps.
   */
  private static final int[] LONG = {8323};

  private SelfTest() {}

  /** Takes whether the kernel has routes beside the multiplier. */
  static void run(ClmulKernel kernel, boolean routes) {
    byte[] data = new byte[(routes ? LONG[0] : SHORT[SHORT.length - 1]) + 1];
    new Random(1).nextBytes(data);
    compare(kernel, Long.SIZE, DENSE, false, data, SHORT);
    compare(kernel, Long.SIZE, DENSE, true, data, SHORT);
    for (int width = Byte.SIZE; routes && width <= Integer.SIZE; width += Byte.SIZE) {
      compare(kernel, width, CASTAGNOLI & -1L << -width, width % 16 == 0, data, LONG);
    }
  }

  /**
   * Throws unless the kernel agrees with a byte table. The generator is at the top of its {@code
   * long}, and is also the first register.
   */
  private static void compare(
      ClmulKernel kernel, int width, long poly, boolean reflected, byte[] data, int[] lengths) {
    long[] table = new long[256];
    for (int value = 0; value < table.length; value++) {
      long register = swapToInputOrder(value, reflected);
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        register = (register << 1) ^ ((register >> 63) & poly);
      }
      table[value] = swapToInputOrder(register, reflected);
    }
    long[] constants = FoldConstants.of(width, poly >>> -width, reflected);
    long start = swapToInputOrder(poly, reflected);
    long register = start;
    int done = 0;
    for (int length : lengths) {
      for (; done < length; done++) {
        register = (register >>> 8) ^ table[((int) register ^ data[1 + done]) & 0xff];
      }
      if (kernel.update(constants, start, data, 1, length) != register) {
        throw new UnsupportedOperationException(
            "the kernel failed its self-test at " + length + " bytes");
      }
    }
  }

  private static long swapToInputOrder(long register, boolean reflected) {
    return reflected ? Long.reverse(register) : Long.reverseBytes(register);
  }
}
