package io.crcsmith;

import io.crcsmith.internal.Bits;
import io.crcsmith.internal.Definition;
import io.crcsmith.internal.ModelNames;
import io.crcsmith.internal.RevEngLine;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The six parameters that define a CRC of 1 to 128 bits, as in the Rocksoft model. An immutable
 * value; models with equal parameters are equal, whatever name they were found by.
 */
public final class CrcModel {
  /** The widest CRC, in bits. */
  public static final int MAX_WIDTH = 128;

  private final int width;
  private final BigInteger poly;
  private final BigInteger init;
  private final boolean refIn;
  private final boolean refOut;
  private final BigInteger xorOut;

  private CrcModel(
      int width,
      BigInteger poly,
      BigInteger init,
      boolean refIn,
      boolean refOut,
      BigInteger xorOut) {
    if (width < 1 || width > MAX_WIDTH) {
      throw new IllegalArgumentException(
          "width is " + width + "; it must be from 1 to " + MAX_WIDTH);
    }
    this.width = width;
    this.poly =
        fit(
            "poly",
            poly.bitLength() == width + 1 && poly.signum() > 0 ? poly.clearBit(width) : poly,
            width);
    this.init = fit("init", init, width);
    this.refIn = refIn;
    this.refOut = refOut;
    this.xorOut = fit("xorOut", xorOut, width);
  }

  /**
   * Returns a model from numbers written as in {@link CrcSpec}: -1 is all ones, and at width 32 a
   * negative {@code int} is unsigned.
   *
   * @throws IllegalArgumentException if the width is out of range or a value is wider than it
   */
  public static CrcModel of(
      int width, long poly, long init, boolean refIn, boolean refOut, long xorOut) {
    return of(
        width,
        Bits.literal(poly, width),
        Bits.literal(init, width),
        refIn,
        refOut,
        Bits.literal(xorOut, width));
  }

  /**
   * Returns a model of any width. {@code poly} is in normal notation, with or without its top term.
   *
   * @throws IllegalArgumentException if the width is out of range or a value is wider than it
   */
  public static CrcModel of(
      int width,
      BigInteger poly,
      BigInteger init,
      boolean refIn,
      boolean refOut,
      BigInteger xorOut) {
    return new CrcModel(width, poly, init, refIn, refOut, xorOut);
  }

  /**
   * Reads a catalogue name or alias, in which case and punctuation do not matter, or a RevEng line
   * such as {@code width=16 poly=0x1021 init=0xffff}. A line needs {@code width} and {@code poly};
   * its {@code check} and {@code residue}, if any, must be right.
   *
   * @throws IllegalArgumentException if the text is neither; the message says what to change
   */
  public static CrcModel parse(String text) {
    return RevEngLine.isLine(text) ? RevEngLine.parse(text).verified() : ModelNames.resolve(text);
  }

  /** Returns the bits in the CRC. */
  public int width() {
    return width;
  }

  /** Returns the generator in normal notation, without its top term. */
  public BigInteger poly() {
    return poly;
  }

  /** Returns the register before the first bit: direct, and unreflected. */
  public BigInteger init() {
    return init;
  }

  /** Returns whether each byte enters the register low bit first. */
  public boolean refIn() {
    return refIn;
  }

  /** Returns whether the register is reversed to give the result. */
  public boolean refOut() {
    return refOut;
  }

  /** Returns what is XORed into the result. */
  public BigInteger xorOut() {
    return xorOut;
  }

  /** Returns the generator, top term included. */
  public Polynomial generator() {
    return Polynomial.of(poly.setBit(width));
  }

  /** Returns the CRC of "123456789" in ASCII. */
  public BigInteger check() {
    return Definition.check(this);
  }

  /** Returns the register after an intact codeword: after any reflection, before {@code xorOut}. */
  public BigInteger residue() {
    return Definition.residue(this);
  }

  /** Returns the name of these parameters in the {@link Catalogue}, if they have one. */
  public Optional<String> name() {
    return ModelNames.nameOf(this);
  }

  @Override
  @SuppressWarnings("exports") // Users do not need JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof CrcModel that
        && width == that.width
        && poly.equals(that.poly)
        && init.equals(that.init)
        && refIn == that.refIn
        && refOut == that.refOut
        && xorOut.equals(that.xorOut);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, poly, init, refIn, refOut, xorOut);
  }

  /** Returns the RevEng line, which {@link #parse} reads. */
  @Override
  public String toString() {
    return RevEngLine.format(this);
  }

  private static BigInteger fit(String name, BigInteger value, int width) {
    if (value.signum() < 0 || value.bitLength() > width) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s is %#x, which is not an unsigned value of %d bits; correct it or the width",
              name,
              value,
              width));
    }
    return value;
  }
}
