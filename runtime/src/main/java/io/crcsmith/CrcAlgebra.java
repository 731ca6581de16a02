package io.crcsmith;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.bits.Bits;
import io.crcsmith.model.RegisterArithmetic;
import io.crcsmith.search.LinearSpan;
import java.math.BigInteger;

/**
 * Works on finished CRCs without reading the message again, in time logarithmic in any length.
 * Immutable and thread-safe. Like {@link Crc#compute(byte[])}, it knows nothing of a frame's
 * layout.
 *
 * <pre>{@code
 * Crc crc = Crc.of(CrcModel.parse("CRC-32"));
 * long longer = CrcAlgebra.of(crc).appendZeros(crc.compute(new byte[] {7}), 2);
 * assert longer == crc.compute(new byte[] {7, 0, 0});
 * }</pre>
 *
 * <p>A negative length, or a CRC that is too wide, is an {@link IllegalArgumentException}. What has
 * no single solution is an {@link ArithmeticException}. Nothing is changed then.
 *
 * @since 1.1.0
 */
public final class CrcAlgebra {
  private final Crc crc;
  private final CrcModel model;
  private final RegisterArithmetic arithmetic;

  /** Dividing by x is multiplying by it modulo the reciprocal, with the bits reversed. */
  private final RegisterArithmetic mirror;

  private CrcAlgebra(Crc crc) {
    this.crc = crc;
    this.model = crc.model();
    this.arithmetic = model.arithmetic();
    this.mirror =
        new RegisterArithmetic(
            model.width(),
            model.generator().reciprocal().toBigInteger().longValue(),
            0,
            false,
            false,
            0);
  }

  /** Returns the algebra of a CRC. It builds small tables as it is used, so keep it. */
  public static CrcAlgebra of(Crc crc) {
    return new CrcAlgebra(crc);
  }

  /** Given the CRC of a message, returns its CRC with {@code count} zero bytes after it. */
  public long appendZeros(long crc, long count) {
    return arithmetic.finish(
        arithmetic.afterZeros(arithmetic.resume(crc), ArgumentChecks.notNegative("count", count)));
  }

  /** Undoes {@link #appendZeros}. The generator needs a +1 term. */
  public long removeZeros(long crc, long count) {
    return arithmetic.finish(
        beforeZeros(arithmetic.resume(crc), ArgumentChecks.notNegative("count", count)));
  }

  /** Given the CRCs of A followed by B and of A, returns the CRC of B. */
  public long removePrefix(long crc, long crcA, long lengthB) {
    return arithmetic.combine(crcA, crc, lengthB);
  }

  /**
   * Given the CRCs of A followed by B and of B, returns the CRC of A. The generator needs a +1
   * term.
   */
  public long removeSuffix(long crc, long crcB, long lengthB) {
    return arithmetic.finish(
        beforeZeros(
                arithmetic.resume(crc) ^ arithmetic.resume(crcB),
                ArgumentChecks.notNegative("lengthB", lengthB))
            ^ arithmetic.init());
  }

  /**
   * Given the CRC of a message of {@code length} bytes, returns its CRC once the bytes at {@code
   * offset} have changed from {@code before} to {@code after}.
   *
   * @throws IllegalArgumentException if the two differ in length, or do not lie inside the message
   */
  public long patch(long crc, long length, long offset, byte[] before, byte[] after) {
    long rest =
        ArgumentChecks.notNegative("length", length) - ArgumentChecks.notNegative("offset", offset);
    if (before.length != after.length || rest < before.length) {
      throw new IllegalArgumentException(
          "cannot replace "
              + before.length
              + " bytes by "
              + after.length
              + " at "
              + offset
              + " of "
              + length
              + "; an edit keeps its length, and lies inside the message");
    }
    long change =
        arithmetic.resume(this.crc.compute(before)) ^ arithmetic.resume(this.crc.compute(after));
    return arithmetic.finish(
        arithmetic.resume(crc) ^ arithmetic.afterZeros(change, rest - before.length));
  }

  /**
   * Rewrites {@code ceil(width / 8)} bytes at {@code offset}, so that the message has the target as
   * its CRC. This reads the message once. With a +1 term in the generator there is always a way.
   *
   * @throws ArrayIndexOutOfBoundsException if those bytes are not inside the message
   */
  public void forge(byte[] message, int offset, long target) {
    int count = Bits.bytesFor(model.width());
    ArgumentChecks.check(message, offset, count);
    long change = arithmetic.resume(target) ^ arithmetic.resume(crc.compute(message));
    LinearSpan flips = new LinearSpan();
    long effect = arithmetic.afterZeros(arithmetic.poly(), (long) message.length - offset - count);
    for (int bit = 0; bit < 8 * count; bit++, effect = arithmetic.timesX(effect)) {
      flips.add(Bits.unsigned(effect));
    }
    BigInteger chosen = flips.solve(Bits.unsigned(change)).orElse(null);
    if (chosen == null) {
      throw new ArithmeticException(
          "no bytes give that CRC, since a generator without a +1 term fixes some of its bits;"
              + " choose a target that this model can give");
    }
    for (int i = 0; i < count; i++) {
      byte flip = chosen.shiftRight(8 * i).byteValue();
      message[offset + count - 1 - i] ^= model.refIn() ? Bits.reflect(flip) : flip;
    }
  }

  /** Returns the CRC of a sliding window of this many bytes, 1 or more. */
  public RollingCrc rolling(long window) {
    if (window < 1) {
      throw new IllegalArgumentException("window is " + window + "; it must be 1 or more");
    }
    return new RollingCrc(model, window);
  }

  private long beforeZeros(long register, long count) {
    if (count > 0 && !model.poly().testBit(0)) {
      throw new ArithmeticException(
          "a generator without a +1 term loses bits with each byte, so bytes cannot be taken off"
              + " the end; sum the shorter message instead");
    }
    int spare = Long.SIZE - model.width();
    return Long.reverse(mirror.afterZeros(Long.reverse(register) << spare, count)) << spare;
  }
}
