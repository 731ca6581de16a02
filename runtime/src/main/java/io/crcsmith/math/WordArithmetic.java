package io.crcsmith.math;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Implements the arithmetic of {@link Polynomial} on {@code long} arrays, in which bit i is the
 * coefficient of x^i.
 */
final class WordArithmetic {
  private WordArithmetic() {}

  static long[] of(BigInteger value) {
    byte[] bytes = value.toByteArray();
    long[] words = new long[(bytes.length + 7) / 8];
    for (int i = 0; i < bytes.length; i++) {
      words[i / 8] |= (bytes[bytes.length - 1 - i] & 0xffL) << (8 * (i % 8));
    }
    return words;
  }

  static BigInteger toBigInteger(long[] words) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * words.length);
    for (int i = words.length - 1; i >= 0; i--) {
      bytes.putLong(words[i]);
    }
    return new BigInteger(1, bytes.array());
  }

  /** Returns the words without leading zeros. */
  static long[] trim(long[] words) {
    int length = (degree(words) + Long.SIZE) / Long.SIZE;
    return length == words.length ? words : Arrays.copyOf(words, length);
  }

  static int degree(long[] words) {
    return degree(words, words.length);
  }

  /** Returns the degree of the first {@code length} words. */
  private static int degree(long[] words, int length) {
    for (int i = length - 1; i >= 0; i--) {
      if (words[i] != 0) {
        return Long.SIZE * i + 63 - Long.numberOfLeadingZeros(words[i]);
      }
    }
    return -1;
  }

  static boolean test(long[] words, int bit) {
    return ((words[bit / Long.SIZE] >>> bit) & 1) != 0;
  }

  /** Adds x^places times the first {@code length} words of the addend to a sum that has room. */
  static void addShifted(long[] sum, long[] addend, int length, int places) {
    int start = places / Long.SIZE;
    int shift = places % Long.SIZE;
    long carry = 0;
    for (int i = 0; i < length; i++) {
      sum[start + i] ^= (addend[i] << shift) | carry;
      carry = (addend[i] >>> 1) >>> (63 - shift);
    }
    if (carry != 0) {
      sum[start + length] ^= carry;
    }
  }

  static long[] multiply(long[] a, long[] b) {
    long[] product = new long[a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      for (long rest = a[i]; rest != 0; rest &= rest - 1) {
        addShifted(product, b, b.length, Long.SIZE * i + Long.numberOfTrailingZeros(rest));
      }
    }
    return product;
  }

  static long[] multiplyMod(long[] a, long[] b, long[] modulus) {
    long[] product = multiply(a, b);
    reduce(product, modulus, new long[product.length]);
    return trim(product);
  }

  /** Replaces the dividend by its remainder, and sets the bits of the quotient. */
  static void reduce(long[] dividend, long[] divisor, long[] quotient) {
    int degree = degree(divisor);
    for (int top = degree(dividend); top >= degree; top = degree(dividend, top / Long.SIZE + 1)) {
      int places = top - degree;
      addShifted(dividend, divisor, divisor.length, places);
      quotient[places / Long.SIZE] |= 1L << places;
    }
  }

  static long[] gcd(long[] first, long[] second) {
    long[] a = first.clone();
    long[] b = second.clone();
    int degreeA = degree(a);
    int degreeB = degree(b);
    while (degreeB >= 0) {
      while (degreeA >= degreeB) {
        addShifted(a, b, degreeB / Long.SIZE + 1, degreeA - degreeB);
        degreeA = degree(a, degreeA / Long.SIZE + 1);
      }
      long[] remainder = a;
      int degreeOfRemainder = degreeA;
      a = b;
      degreeA = degreeB;
      b = remainder;
      degreeB = degreeOfRemainder;
    }
    return a;
  }

  /** Returns the low {@code width} bits in reverse order. */
  static BigInteger reverse(BigInteger value, int width) {
    long[] reversed = new long[width / Long.SIZE + 1];
    for (int i = 0; i < width; i++) {
      reversed[i / Long.SIZE] |= value.testBit(width - 1 - i) ? 1L << i : 0;
    }
    return toBigInteger(reversed);
  }

  /** Returns the digits of a value that has at most {@code count}, with leading zeros. */
  static String digits(BigInteger value, int bitsEach, int count) {
    return value.setBit(bitsEach * count).toString(1 << bitsEach).substring(1);
  }

  static BigInteger ones(int count) {
    return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
  }
}
