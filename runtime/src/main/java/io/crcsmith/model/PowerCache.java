package io.crcsmith.model;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies a register by powers of x^8, which appends zero bytes, and caches each power that it
 * has used. It is thread-safe: threads may race to make the same entry.
 */
final class PowerCache {
  private static final int DIGITS = 256;

  private final int width;
  private final long poly;

  /** What the register's top four bits feed back as they leave it. */
  private final long[] feedback;

  /** For each place and digit of a count in base 256, the multiples of that power. */
  private final AtomicReferenceArray<long @Nullable []> known =
      new AtomicReferenceArray<>(Long.BYTES * DIGITS);

  /** Takes the generator as a {@link RegisterArithmetic} holds it. */
  PowerCache(int width, long poly) {
    this.width = width;
    this.poly = poly;
    this.feedback = multiples(poly);
  }

  /** Returns the register times x^(8 count), with one product for each byte of the count. */
  long times(long register, long count) {
    long result = register;
    long rest = count;
    for (int place = 0; rest != 0; place++, rest >>>= 8) {
      if ((rest & 0xff) != 0) {
        result = multiply(result, power(place, (int) rest & 0xff));
      }
    }
    return result;
  }

  private long[] power(int place, int digit) {
    long[] power = known.get(place * DIGITS + digit);
    if (power == null) {
      power = multiples(compute(place, digit));
      known.set(place * DIGITS + digit, power);
    }
    return power;
  }

  private long compute(int place, int digit) {
    if (digit > 1) {
      return multiply(power(place, digit / 2)[1], power(place, digit - digit / 2));
    }
    if (place > 0) {
      long[] root = power(place - 1, DIGITS / 2);
      return multiply(root[1], root);
    }
    long value = 1L << (Long.SIZE - width);
    for (int clock = 0; clock < Byte.SIZE; clock++) {
      value = RegisterArithmetic.timesX(value, poly);
    }
    return value;
  }

  /** Returns a value times each polynomial of four bits. */
  private long[] multiples(long value) {
    long[] multiples = new long[16];
    for (int i = 1; i < multiples.length; i++) {
      multiples[i] = RegisterArithmetic.timesX(multiples[i / 2], poly) ^ (-(i & 1) & value);
    }
    return multiples;
  }

  /** Multiplies the register by a power, by Horner's rule with four bits at a step. */
  private long multiply(long register, long[] multiples) {
    long product = 0;
    long bits = register >>> (-width & 3);
    for (int left = width; left > 0; left -= 4, bits <<= 4) {
      product = (product << 4) ^ multiples[(int) (bits >>> 60)] ^ feedback[(int) (product >>> 60)];
    }
    return product;
  }
}
