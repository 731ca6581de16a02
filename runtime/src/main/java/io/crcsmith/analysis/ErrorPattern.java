package io.crcsmith.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A set of flipped bits in a codeword.
 *
 * @param exponents the powers of x, highest first; 0 is the codeword's last bit
 */
public record ErrorPattern(List<BigInteger> exponents) {
  /**
   * Takes the exponents in any order.
   *
   * @throws IllegalArgumentException if there are none, or one is negative or repeated
   */
  public ErrorPattern {
    exponents = exponents.stream().sorted(Comparator.reverseOrder()).toList();
    if (exponents.isEmpty()
        || exponents.get(exponents.size() - 1).signum() < 0
        || Set.copyOf(exponents).size() < exponents.size()) {
      throw new IllegalArgumentException(
          "an error pattern needs one or more exponents, all different and none negative");
    }
  }

  /** Returns the pattern with these exponents. */
  public static ErrorPattern of(long... exponents) {
    return new ErrorPattern(Arrays.stream(exponents).mapToObj(BigInteger::valueOf).toList());
  }

  /** Returns the number of flipped bits. */
  public int weight() {
    return exponents.size();
  }

  /** Returns the highest exponent: the pattern fits a codeword of one bit more. */
  public BigInteger degree() {
    return exponents.get(0);
  }

  /**
   * Returns the flipped bits in a codeword of this length, counted from 0 at the first bit that the
   * register takes.
   *
   * @throws IllegalArgumentException if the pattern does not fit
   */
  public List<Long> positions(long codewordBits) {
    if (degree().compareTo(BigInteger.valueOf(codewordBits)) >= 0) {
      throw new IllegalArgumentException(
          "the pattern needs a codeword of more than " + degree() + " bits, not " + codewordBits);
    }
    return exponents.stream().map(exponent -> codewordBits - 1 - exponent.longValue()).toList();
  }

  /** Returns the error polynomial: {@code x^7 + 1}. */
  @Override
  public String toString() {
    StringJoiner terms = new StringJoiner(" + ");
    for (BigInteger exponent : exponents) {
      terms.add(
          exponent.signum() == 0 ? "1" : exponent.equals(BigInteger.ONE) ? "x" : "x^" + exponent);
    }
    return terms.toString();
  }
}
