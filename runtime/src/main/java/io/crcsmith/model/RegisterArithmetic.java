package io.crcsmith.model;

import io.crcsmith.bits.ArgumentChecks;
import org.jspecify.annotations.Nullable;

/**
 * Implements the arithmetic on the register of a CRC of up to 64 bits. A register is held at the
 * top of a {@code long}, so that one set of shifts serves every width. It is thread-safe.
 */
public final class RegisterArithmetic {
  private final int width;
  private final long poly;
  private final long init;
  private final boolean refIn;
  private final boolean refOut;
  private final long xorOut;

  /**
   * The cache is made on first use, so that a register is cheap to build. Threads may race to make
   * it.
   */
  private @Nullable PowerCache powers;

  /** Takes the six parameters. */
  public RegisterArithmetic(
      int width, long poly, long init, boolean refIn, boolean refOut, long xorOut) {
    this.width = width;
    this.poly = poly << (Long.SIZE - width);
    this.init = init << (Long.SIZE - width);
    this.refIn = refIn;
    this.refOut = refOut;
    this.xorOut = xorOut;
  }

  /** Returns the generator without its top term, which is also the remainder of x^width. */
  public long poly() {
    return poly;
  }

  /** Returns the register before any input. */
  public long init() {
    return init;
  }

  /** Returns the register that gives a CRC, or throws if that is too wide. */
  public long resume(long crc) {
    long value = ArgumentChecks.checkCrc(crc, width) ^ xorOut;
    return refOut ? Long.reverse(value) : value << (Long.SIZE - width);
  }

  /** Returns the CRC that this register gives. */
  public long finish(long register) {
    return (refOut ? Long.reverse(register) : register >>> (Long.SIZE - width)) ^ xorOut;
  }

  /**
   * Converts a register to or from input order, in which the low byte meets the next byte of input.
   */
  public long swapToInputOrder(long register) {
    return refIn ? Long.reverse(register) : Long.reverseBytes(register);
  }

  /**
   * Like {@link #resume}, but returns the register in input order. For a reflected model, two
   * reversals cancel.
   */
  public long resumeInInputOrder(long crc) {
    return refIn && refOut
        ? ArgumentChecks.checkCrc(crc, width) ^ xorOut
        : swapToInputOrder(resume(crc));
  }

  /** Like {@link #finish}, but takes the register in input order. */
  public long finishInInputOrder(long register) {
    return refIn && refOut ? register ^ xorOut : finish(swapToInputOrder(register));
  }

  /** Returns the register after one clock with no input. */
  public long timesX(long register) {
    return timesX(register, poly);
  }

  static long timesX(long register, long poly) {
    return (register << 1) ^ ((register >> 63) & poly);
  }

  /** Given the CRC of a message, returns its CRC after the low {@code count} of {@code bits}. */
  public long extendBits(long crc, long bits, int count) {
    if (count < 0 || count > Long.SIZE) {
      throw new IllegalArgumentException("bit count is " + count + "; a long holds from 0 to 64");
    }
    long register = resume(crc);
    long pending = refIn ? Long.reverse(bits) : bits << (Long.SIZE - count);
    for (int i = 0; i < count; i++, pending <<= 1) {
      register = timesX(register ^ (pending & Long.MIN_VALUE));
    }
    return finish(register);
  }

  /**
   * Given the CRC of the whole bytes among an array's first bits, returns the CRC of all those
   * bits.
   */
  public long extendTail(long crc, byte[] data, long bitCount) {
    int rest = (int) (bitCount % 8);
    int last = rest == 0 ? 0 : data[(int) (bitCount / 8)];
    return extendBits(crc, refIn ? last : last >> (8 - rest), rest);
  }

  /** Given the CRCs of messages A and B, returns the CRC of A followed by B. */
  public long combine(long crcA, long crcB, long lengthB) {
    return finish(
        afterZeros(resume(crcA) ^ init, ArgumentChecks.notNegative("lengthB", lengthB))
            ^ resume(crcB));
  }

  /** Returns the register after some zero bytes, in time logarithmic in their count. */
  public long afterZeros(long register, long count) {
    PowerCache known = powers;
    if (known == null) {
      known = new PowerCache(width, poly);
      powers = known;
    }
    return known.times(register, count);
  }
}
