package io.crcsmith.math;

import java.math.BigInteger;

/**
 * The ways to write a generator of degree w in w bits, by leaving one term implicit. The examples
 * are x^16 + x^12 + x^5 + 1.
 */
public enum Notation {
  /** Without the top term: 0x1021. */
  NORMAL,
  /** Normal notation with its bits reversed, as code that shifts right uses it: 0x8408. */
  REVERSED,
  /** Without the +1 term, as Philip Koopman's tables have it: 0x8810. */
  KOOPMAN;

  /**
   * Returns the generator that a value stands for.
   *
   * @throws IllegalArgumentException if it stands for none of this width
   */
  public Polynomial toPolynomial(int width, BigInteger value) {
    if (width < 1 || width > Polynomial.MAX_DEGREE) {
      throw new IllegalArgumentException(
          "width is " + width + "; it must be from 1 to " + Polynomial.MAX_DEGREE);
    }
    if (value.signum() < 0 || value.bitLength() > width) {
      throw new IllegalArgumentException(
          "the value does not fit in " + width + " bits; leave out the implicit term");
    }
    if (this == KOOPMAN && value.bitLength() < width) {
      throw new IllegalArgumentException(
          "a Koopman value has its top bit set, so this one is for width "
              + value.bitLength()
              + ", not "
              + width);
    }
    return Polynomial.of(
        switch (this) {
          case NORMAL -> value.setBit(width);
          case REVERSED -> WordArithmetic.reverse(value, width).setBit(width);
          case KOOPMAN -> value.shiftLeft(1).setBit(0);
        });
  }

  /**
   * Returns the value that stands for a generator.
   *
   * @throws IllegalArgumentException if its degree is below 1, or it lacks the implicit term
   */
  public BigInteger toValue(Polynomial generator) {
    int width = generator.degree();
    if (width < 1) {
      throw new IllegalArgumentException("a generator has degree 1 or more");
    }
    if (this == KOOPMAN && !generator.hasTerm(0)) {
      throw new IllegalArgumentException(
          "Koopman notation cannot write a generator without a +1 term; use normal notation");
    }
    BigInteger full = generator.toBigInteger();
    return switch (this) {
      case NORMAL -> full.clearBit(width);
      case REVERSED -> WordArithmetic.reverse(full, width);
      case KOOPMAN -> full.shiftRight(1);
    };
  }

  /** Like {@link #toPolynomial}, from hex digits with or without {@code 0x}. */
  public Polynomial parse(int width, String hex) {
    String digits = hex.strip().replaceFirst("^0[xX]", "");
    if (!digits.matches("\\p{XDigit}+")) {
      throw new IllegalArgumentException(
          PolynomialParser.quote(hex) + " is not hex; write it as 0x1021");
    }
    return toPolynomial(width, Polynomial.parse("0x" + digits).toBigInteger());
  }

  /** Like {@link #toValue}, as {@code 0x} and the hex digits that the width needs. */
  public String format(Polynomial generator) {
    return "0x" + WordArithmetic.digits(toValue(generator), 4, (generator.degree() + 3) / 4);
  }
}
