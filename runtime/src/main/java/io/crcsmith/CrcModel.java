package io.crcsmith;

import io.crcsmith.bits.Bits;
import io.crcsmith.catalogue.ModelNames;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.CrcParameters;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.model.RegisterArithmetic;
import io.crcsmith.model.RevEngLine;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The six parameters that define a CRC of 1 to 128 bits, as in the Rocksoft model. An immutable,
 * serialisable value; models with equal parameters are equal, whatever name they were found by.
 *
 * <pre>{@code
 * CrcModel model = CrcModel.parse("CRC-16/XMODEM");
 * assert model.equals(CrcModel.of(16, 0x1021, 0, false, false, 0));
 * }</pre>
 */
public final class CrcModel implements Serializable {
  private static final long serialVersionUID = 1;

  /** The widest CRC, in bits. */
  public static final int MAX_WIDTH = CrcParameters.MAX_WIDTH;

  private final transient CrcParameters parameters;

  // The next fields are set when they are first needed. Threads may race to set them, since every
  // thread computes an equal value.
  private transient @Nullable RegisterArithmetic arithmetic;
  private transient @Nullable FrameGeometry bigEndianFrames;
  private transient @Nullable FrameGeometry littleEndianFrames;

  CrcModel(CrcParameters parameters) {
    this.parameters = parameters;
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
    return new CrcModel(new CrcParameters(width, poly, init, refIn, refOut, xorOut));
  }

  /**
   * Reads a catalogue name or alias, in which case and punctuation do not matter, or a RevEng line
   * such as {@code width=16 poly=0x1021 init=0xffff}. A line needs {@code width} and {@code poly};
   * its {@code check} and {@code residue}, if any, must be right.
   *
   * @throws IllegalArgumentException if the text is neither; the message says what to change
   */
  public static CrcModel parse(String text) {
    return new CrcModel(
        ModelNames.isLine(text) ? RevEngLine.parse(text).verified() : ModelNames.resolve(text));
  }

  /** Returns the bits in the CRC. */
  public int width() {
    return parameters.width();
  }

  /** Returns the generator in normal notation, without its top term. */
  public BigInteger poly() {
    return parameters.poly();
  }

  /** Returns the register before the first bit: direct, and unreflected. */
  public BigInteger init() {
    return parameters.init();
  }

  /** Returns whether each byte enters the register low bit first. */
  public boolean refIn() {
    return parameters.refIn();
  }

  /** Returns whether the register is reversed to give the result. */
  public boolean refOut() {
    return parameters.refOut();
  }

  /** Returns what is XORed into the result. */
  public BigInteger xorOut() {
    return parameters.xorOut();
  }

  /** Returns the generator, top term included. */
  public Polynomial generator() {
    return parameters.generator();
  }

  /** Returns the CRC of "123456789" in ASCII. */
  public BigInteger check() {
    return ReferenceCrc.check(parameters);
  }

  /**
   * Returns the register after an intact codeword, before {@code xorOut}. As in CRC RevEng, it is
   * reflected if the model has {@code refIn}.
   */
  public BigInteger residue() {
    return ReferenceCrc.residue(parameters);
  }

  /** Returns the name of these parameters in the {@link Catalogue}, if they have one. */
  public Optional<String> name() {
    return ModelNames.nameOf(parameters);
  }

  @Override
  @SuppressWarnings("exports") // Users do not need JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof CrcModel that && parameters.equals(that.parameters);
  }

  @Override
  public int hashCode() {
    return parameters.hashCode();
  }

  /** Returns the RevEng line, which {@link #parse} reads. */
  @Override
  public String toString() {
    return RevEngLine.format(parameters) + name().map(name -> " name=\"" + name + '"').orElse("");
  }

  CrcParameters parameters() {
    return parameters;
  }

  /** Returns the arithmetic of a model of up to 64 bits. */
  RegisterArithmetic arithmetic() {
    RegisterArithmetic known = arithmetic;
    if (known == null) {
      known = parameters.arithmetic();
      arithmetic = known;
    }
    return known;
  }

  /** Returns the geometry of a message that is followed by its CRC. */
  FrameGeometry plainGeometry(ByteOrder order) {
    boolean little = order.equals(ByteOrder.LITTLE_ENDIAN);
    FrameGeometry known = little ? littleEndianFrames : bigEndianFrames;
    if (known == null) {
      known =
          new FrameGeometry(
              LayoutAttributes.PLAIN.withOrder(
                  little
                      ? LayoutAttributes.Order.LITTLE_ENDIAN
                      : LayoutAttributes.Order.BIG_ENDIAN),
              parameters);
      if (little) {
        littleEndianFrames = known;
      } else {
        bigEndianFrames = known;
      }
    }
    return known;
  }

  private Object writeReplace() {
    return new SerialForm(parameters, null, null);
  }

  private Object readResolve() throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
