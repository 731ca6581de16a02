package io.crcsmith.clmul;

import io.crcsmith.model.Register;

/**
 * The constants that make one kernel serve every generator. Generated classes hold them, so their
 * order is fixed for good; {@code keys.h} reads it.
 *
 * <p>The generator is scaled to degree 64. A <em>pair</em> moves 128 bits on by a distance d: it is
 * x^d and x^(d + 64) modulo that. Reflected, a product is one place short, which the pair makes up.
 */
public final class Keys {
  /**
   * Four for the Barrett reduction, three pairs for loops, and a pair for each of the last 32
   * blocks.
   */
  public static final int COUNT = 4 + 2 * (3 + 32);

  private Keys() {}

  /** Returns the keys of a generator of up to 64 bits, given without its top term. */
  public static long[] of(int width, long poly, boolean reflected) {
    Register math = new Register(width, poly, 0, false, false, 0);
    // Entry i is x^(64 i), or if reflected one place less; the quotient is of x^128.
    long[] powers = new long[66];
    long quotient = 0;
    long power = 1;
    for (int exponent = 0;
        exponent < Long.SIZE * powers.length - 1;
        exponent++, power = math.timesX(power)) {
      quotient = exponent < 2 * Long.SIZE ? quotient << 1 | power >>> 63 : quotient;
      if (exponent % Long.SIZE == (reflected ? 63 : 0)) {
        powers[(exponent + 1) / Long.SIZE] = reflected ? Long.reverse(power) : power;
      }
    }
    long[] keys = new long[COUNT];
    keys[0] = reflected ? 1 : 0;
    keys[1] = -(math.poly() & 1);
    keys[2] = reflected ? Long.reverse(quotient) << 1 | 1 : quotient;
    keys[3] = reflected ? Long.reverse(math.poly()) << 1 | 1 : math.poly();
    for (int at = 4; at < COUNT; at += 2) {
      int words = at < 10 ? 2 << (at / 2) : COUNT - 1 - at;
      keys[at] = powers[reflected ? words + 1 : words];
      keys[at + 1] = powers[reflected ? words : words + 1];
    }
    return keys;
  }
}
