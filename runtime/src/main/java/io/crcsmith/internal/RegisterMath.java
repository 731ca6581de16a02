package io.crcsmith.internal;

import io.crcsmith.CrcModel;
import io.crcsmith.spi.Support;
import java.math.BigInteger;

/**
 * Arithmetic on CRCs of up to 64 bits, without allocation. A register is held at the top of a
 * {@code long}, so that one set of shifts serves every width.
 */
public final class RegisterMath {
  private RegisterMath() {}

  /** Given the CRC of a message, returns its CRC after the low {@code count} of {@code bits}. */
  public static long extendBits(CrcModel model, long crc, long bits, int count) {
    long poly = top(model, model.poly());
    long register = resume(model, crc);
    long pending = model.refIn() ? Long.reverse(bits) : bits << (Long.SIZE - count);
    for (int i = 0; i < count; i++, pending <<= 1) {
      register = timesX(register ^ (pending & Long.MIN_VALUE), poly);
    }
    return finish(model, register);
  }

  /** Given the CRCs of messages A and B, returns the CRC of A followed by B. */
  public static long combine(CrcModel model, long crcA, long crcB, long lengthB) {
    if (lengthB < 0) {
      throw new IllegalArgumentException("lengthB is " + lengthB + "; it must not be negative");
    }
    int width = model.width();
    long poly = top(model, model.poly());
    long carried = resume(model, Support.checkCrc(crcA, width)) ^ top(model, model.init());
    long second = resume(model, Support.checkCrc(crcB, width));
    long power = top(model, BigInteger.ONE);
    for (int i = 0; i < Byte.SIZE; i++) {
      power = timesX(power, poly);
    }
    for (long rest = lengthB; rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        carried = multiply(carried, power, poly, width);
      }
      power = multiply(power, power, poly, width);
    }
    return finish(model, carried ^ second);
  }

  /** Returns the register that gives this CRC. */
  public static long resume(CrcModel model, long crc) {
    long value = crc ^ model.xorOut().longValue();
    return model.refOut() ? Long.reverse(value) : value << (Long.SIZE - model.width());
  }

  /** Returns the CRC that this register gives. */
  public static long finish(CrcModel model, long register) {
    long value = model.refOut() ? Long.reverse(register) : register >>> (Long.SIZE - model.width());
    return value ^ model.xorOut().longValue();
  }

  /** Returns a parameter moved to the top of a {@code long}. */
  public static long top(CrcModel model, BigInteger value) {
    return value.longValue() << (Long.SIZE - model.width());
  }

  /** Returns the register after one clock with no input. */
  public static long timesX(long register, long poly) {
    return (register << 1) ^ ((register >> 63) & poly);
  }

  private static long multiply(long a, long b, long poly, int width) {
    long product = 0;
    for (int i = 0; i < width; i++) {
      product = timesX(product, poly) ^ (((b << i) >> 63) & a);
    }
    return product;
  }
}
