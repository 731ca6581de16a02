package io.crcsmith.clmul;

import io.crcsmith.bits.Bits;
import io.crcsmith.model.RegisterArithmetic;
import java.util.Arrays;

/**
 * Computes the constants that let one native kernel serve every generator. Generated classes hold
 * them, so their order must not change; {@code constants.h} has the same order.
 *
 * <p>The generator is scaled to degree 64. A <em>pair</em> moves 128 bits on by a distance d: it is
 * x^d and x^(d + 64) modulo that. Reflected, a product is one place short, which the pair makes up.
 *
 * <p>Up to 32 bits, the matrices of {@code planes.h} follow, and the first constant says for how
 * many planes. Classes from 1.1.0 have none.
 */
public final class FoldConstants {
  /**
   * The number of constants before any matrices: four for the Barrett reduction, three pairs for
   * loops, and a pair for each of the last 32 blocks.
   */
  public static final int COUNT = 4 + 2 * (3 + 32);

  /** The pairs of vectors in a step over the planes. */
  private static final int INPUTS = 16;

  private static final int PAIR_BYTES = 128;

  private FoldConstants() {}

  /** Returns whether there are as many constants as the first one says. */
  public static boolean isComplete(long[] constants) {
    long planes = constants[0] >>> 1;
    return planes <= Integer.BYTES && constants.length == count((int) planes);
  }

  /**
   * Returns the same constants without matrices, which leaves all of the input to the multiplier.
   */
  public static long[] withoutMatrices(long[] constants) {
    long[] fewer = Arrays.copyOf(constants, COUNT);
    fewer[0] &= 1;
    return fewer;
  }

  private static int count(int planes) {
    return COUNT + planes * (INPUTS + planes);
  }

  /** Returns the constants of a generator of up to 64 bits, given without its top term. */
  public static long[] of(int width, long poly, boolean reflected) {
    RegisterArithmetic arithmetic = new RegisterArithmetic(width, poly, 0, false, false, 0);
    // Entry i is x^(64 i), or if reflected one place less; the quotient is of x^128.
    long[] powers = new long[66];
    long quotient = 0;
    long power = 1;
    for (int exponent = 0;
        exponent < Long.SIZE * powers.length - 1;
        exponent++, power = arithmetic.timesX(power)) {
      quotient = exponent < 2 * Long.SIZE ? quotient << 1 | power >>> 63 : quotient;
      if (exponent % Long.SIZE == (reflected ? 63 : 0)) {
        powers[(exponent + 1) / Long.SIZE] = reflected ? Long.reverse(power) : power;
      }
    }
    int planes = width <= Integer.SIZE ? Bits.bytesFor(width) : 0;
    long[] constants = new long[count(planes)];
    constants[0] = 2L * planes + (reflected ? 1 : 0);
    constants[1] = -(arithmetic.poly() & 1);
    constants[2] = reflected ? Long.reverse(quotient) << 1 | 1 : quotient;
    constants[3] = reflected ? Long.reverse(arithmetic.poly()) << 1 | 1 : arithmetic.poly();
    for (int at = 4; at < COUNT; at += 2) {
      int words = at < 10 ? 2 << (at / 2) : COUNT - 1 - at;
      constants[at] = powers[reflected ? words + 1 : words];
      constants[at + 1] = powers[reflected ? words : words + 1];
    }
    for (int row = 0; planes > 0 && row < INPUTS + planes; row++) {
      int bytes =
          row < INPUTS ? PAIR_BYTES * (INPUTS - 1 - row) : PAIR_BYTES * INPUTS + row - INPUTS;
      long effect = arithmetic.afterZeros(1L << -width, bytes);
      int flip = reflected ? 7 : 0;
      // Byte 7 - i of a matrix has the bits of the input whose sum is bit i of the result.
      for (int in = 0; in < Byte.SIZE; in++, effect = arithmetic.timesX(effect)) {
        for (int out = 0; out < width; out++) {
          constants[COUNT + planes * row + out / 8] |=
              (effect >>> -width >>> out & 1) << (8 * (7 - (out % 8 ^ flip)) + (in ^ flip));
        }
      }
    }
    return constants;
  }
}
