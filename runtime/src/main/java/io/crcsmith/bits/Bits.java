package io.crcsmith.bits;

import io.crcsmith.math.Notation;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;

/** Reflects, swaps and formats bit strings that are held in a {@link BigInteger}. */
public final class Bits {
  private Bits() {}

  /** Returns {@code width} ones. */
  public static BigInteger ones(int width) {
    return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
  }

  /** Returns the 64 bits as an unsigned number. */
  public static BigInteger unsigned(long value) {
    return BigInteger.valueOf(value).and(ones(Long.SIZE));
  }

  /** Returns what a Java literal means at a width, undoing the sign extension that users expect. */
  public static BigInteger literal(long value, int width) {
    if (value == -1 && width > 0 && width <= 2 * Long.SIZE) {
      return ones(width);
    }
    return unsigned(width == Integer.SIZE && value == (int) value ? value & 0xffffffffL : value);
  }

  /** Returns the low {@code width} bits in reverse order. */
  public static BigInteger reflect(BigInteger value, int width) {
    return Notation.REVERSED.toValue(Polynomial.of(value.and(ones(width)).setBit(width)));
  }

  /** Returns a byte's bits in reverse order. */
  public static byte reflect(byte value) {
    return (byte) (Integer.reverse(value) >>> 24);
  }

  /** Returns the low {@code count} bytes in reverse order. */
  public static BigInteger swapBytes(BigInteger value, int count) {
    byte[] swapped = new byte[count];
    for (int i = 0; i < count; i++) {
      swapped[i] = value.shiftRight(8 * i).byteValue();
    }
    return new BigInteger(1, swapped);
  }

  /** Returns "0x" and as many hex digits as the width needs. */
  public static String hex(BigInteger value, int width) {
    return "0x" + digits(value, 16, (width + 3) / 4);
  }

  /** Returns the digits of a value, with leading zeros up to {@code count}. */
  public static String digits(BigInteger value, int radix, int count) {
    String digits = value.toString(radix);
    return "0".repeat(Math.max(0, count - digits.length())) + digits;
  }

  /** Returns the bytes that hold this many bits, such as those of a CRC. */
  public static int bytesFor(int bits) {
    return (bits + 7) / 8;
  }
}
