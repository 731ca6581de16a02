package io.crcsmith.model;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Computes a CRC of any width straight from its definition, as a polynomial remainder. It is slow,
 * and serves for check values and for widths above 64.
 */
public final class ReferenceCrc {
  private static final byte[] CHECK_MESSAGE = "123456789".getBytes(US_ASCII);

  /** Keeps each dividend far below {@link Polynomial#MAX_DEGREE}. */
  private static final int CHUNK_BYTES = 4096;

  private ReferenceCrc() {}

  /** Returns the CRC of "123456789". */
  public static BigInteger check(CrcParameters model) {
    return compute(model, CHECK_MESSAGE, 0, 8L * CHECK_MESSAGE.length);
  }

  /** Returns the residue as RevEng defines it, whose last step reflects by {@code refIn}. */
  public static BigInteger residue(CrcParameters model) {
    Polynomial offset = Polynomial.of(orient(model, model.xorOut()));
    BigInteger register = offset.shiftLeft(model.width()).mod(model.generator()).toBigInteger();
    return model.refIn() ? Bits.reflect(register, model.width()) : register;
  }

  /** Returns the CRC of {@code bitCount} bits that start at byte {@code offset}. */
  public static BigInteger compute(CrcParameters model, byte[] data, int offset, long bitCount) {
    return extend(model, finish(model, Polynomial.of(model.init())), data, offset, bitCount);
  }

  /** Returns the register after some bytes, unreflected. */
  public static BigInteger register(CrcParameters model, byte[] data) {
    return resume(model, compute(model, data, 0, 8L * data.length)).toBigInteger();
  }

  /** Given the CRC of a message, returns the CRC of that message followed by more bits. */
  public static BigInteger extend(
      CrcParameters model, BigInteger crc, byte[] data, int offset, long bitCount) {
    Polynomial generator = model.generator();
    Polynomial register = resume(model, crc);
    for (long done = 0; done < bitCount; done += 8 * CHUNK_BYTES) {
      int bits = (int) Math.min(8 * CHUNK_BYTES, bitCount - done);
      Polynomial chunk = message(data, offset + (int) (done / 8), bits, model.refIn());
      register = register.shiftLeft(bits).add(chunk.shiftLeft(model.width())).mod(generator);
    }
    return finish(model, register);
  }

  /** Given the CRCs of messages A and B, returns the CRC of A followed by B. */
  public static BigInteger combine(
      CrcParameters model, BigInteger crcA, BigInteger crcB, long lengthB) {
    Polynomial generator = model.generator();
    Polynomial shift = Polynomial.X.modPow(BigInteger.valueOf(lengthB).shiftLeft(3), generator);
    Polynomial carried = resume(model, crcA).add(Polynomial.of(model.init())).multiply(shift);
    return finish(model, carried.mod(generator).add(resume(model, crcB)));
  }

  /** Returns message bits as a polynomial whose highest power enters the register first. */
  public static Polynomial message(byte[] data, int offset, int bitCount, boolean refIn) {
    byte[] bytes = Arrays.copyOfRange(data, offset, offset + Bits.bytesFor(bitCount));
    for (int i = 0; refIn && i < bytes.length; i++) {
      bytes[i] = Bits.reflect(bytes[i]);
    }
    return Polynomial.of(new BigInteger(1, bytes).shiftRight(8 * bytes.length - bitCount));
  }

  private static Polynomial resume(CrcParameters model, BigInteger crc) {
    return Polynomial.of(orient(model, crc.xor(model.xorOut())));
  }

  private static BigInteger finish(CrcParameters model, Polynomial register) {
    return orient(model, register.toBigInteger()).xor(model.xorOut());
  }

  private static BigInteger orient(CrcParameters model, BigInteger value) {
    return model.refOut() ? Bits.reflect(value, model.width()) : value;
  }
}
