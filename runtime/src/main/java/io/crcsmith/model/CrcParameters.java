package io.crcsmith.model;

import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds the six parameters of the Rocksoft model, for the packages below the public {@code
 * CrcModel}. They fit the width, and {@code poly} has no top term.
 */
public record CrcParameters(
    int width, BigInteger poly, BigInteger init, boolean refIn, boolean refOut, BigInteger xorOut) {
  /** The widest CRC, in bits. */
  public static final int MAX_WIDTH = 128;

  /** Takes {@code poly} with or without its top term, and throws if a value is too wide. */
  public CrcParameters {
    if (width < 1 || width > MAX_WIDTH) {
      throw new IllegalArgumentException(
          "width is " + width + "; it must be from 1 to " + MAX_WIDTH);
    }
    poly = poly.bitLength() == width + 1 && poly.signum() > 0 ? poly.clearBit(width) : poly;
    requireFit("poly", poly, width);
    requireFit("init", init, width);
    requireFit("xorOut", xorOut, width);
  }

  /** Returns the generator, top term included. */
  public Polynomial generator() {
    return Polynomial.of(poly.setBit(width));
  }

  /** Returns new arithmetic for a model of up to 64 bits. */
  public RegisterArithmetic arithmetic() {
    return new RegisterArithmetic(
        width, poly.longValue(), init.longValue(), refIn, refOut, xorOut.longValue());
  }

  /**
   * Compares the parameters. It is written out, since linking a record's own takes a cold JVM tens
   * of milliseconds.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof CrcParameters that
            && width == that.width
            && poly.equals(that.poly)
            && init.equals(that.init)
            && refIn == that.refIn
            && refOut == that.refOut
            && xorOut.equals(that.xorOut));
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, poly, init, refIn, refOut, xorOut);
  }

  /** Returns the six fields of a RevEng line. */
  @Override
  public String toString() {
    return "width="
        + width
        + " poly="
        + Bits.hex(poly, width)
        + " init="
        + Bits.hex(init, width)
        + " refin="
        + refIn
        + " refout="
        + refOut
        + " xorout="
        + Bits.hex(xorOut, width);
  }

  private static void requireFit(String name, BigInteger value, int width) {
    if (value.signum() < 0 || value.bitLength() > width) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s is %#x, which is not an unsigned value of %d bits; correct it or the width",
              name,
              value,
              width));
    }
  }
}
