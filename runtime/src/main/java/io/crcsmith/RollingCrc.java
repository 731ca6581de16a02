package io.crcsmith;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.bits.Bits;
import io.crcsmith.model.RegisterArithmetic;

/**
 * Slides a CRC along its input, at two look-ups a byte; from {@link CrcAlgebra#rolling}. Immutable
 * and thread-safe.
 *
 * @since 1.1.0
 */
public final class RollingCrc {
  private final int width;
  private final boolean refOut;
  private final boolean mirrored;

  /** What the byte that leaves the register feeds back, in the order of the output. */
  private final long[] entering = new long[256];

  /** What a byte that leaves the window had added, with all the constants. */
  private final long[] leaving = new long[256];

  RollingCrc(CrcModel model, long window) {
    this.width = model.width();
    this.refOut = model.refOut();
    this.mirrored = model.refIn() != refOut;
    RegisterArithmetic arithmetic = model.arithmetic();
    long zero = arithmetic.finish(0);
    long start = arithmetic.finish(arithmetic.init());
    long constant =
        arithmetic.afterZeros(arithmetic.resume(0), 1)
            ^ arithmetic.afterZeros(arithmetic.init(), window);
    for (int value = 0; value < 256; value++) {
      entering[index(0, value)] = arithmetic.extendBits(zero, value, Byte.SIZE) ^ zero;
      leaving[value] =
          arithmetic.finish(
              constant
                  ^ arithmetic.afterZeros(
                      arithmetic.resume(arithmetic.extendBits(start, value, Byte.SIZE)), window));
    }
  }

  /**
   * Given the CRC of the window, returns its CRC one byte further on.
   *
   * @param crc the CRC of the window as it stands
   * @param out the window's first byte, which leaves it
   * @param in the byte after the window, which enters it
   */
  public long roll(long crc, byte out, byte in) {
    long value = ArgumentChecks.checkCrc(crc, width);
    long kept = refOut ? value >>> 8 : value << (Long.SIZE - width) << 8 >>> (Long.SIZE - width);
    return kept ^ entering[index(value, in)] ^ leaving[out & 0xff];
  }

  private int index(long crc, int in) {
    return ((int) (refOut ? crc : crc << (Long.SIZE - width) >>> 56)
            ^ (mirrored ? Bits.reflect((byte) in) : in))
        & 0xff;
  }
}
