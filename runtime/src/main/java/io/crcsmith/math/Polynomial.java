package io.crcsmith.math;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial over GF(2), of degree up to {@link #MAX_DEGREE}. An operation whose
 * result would pass that degree, and division by zero, throw {@link ArithmeticException}.
 *
 * <pre>{@code
 * Polynomial generator = Polynomial.parse("x^3 + x^2 + 1");
 * assert generator.isPrimitive() && generator.period().intValue() == 7;
 * }</pre>
 *
 * <p>Polynomials are ordered as the binary numbers that their coefficients spell.
 */
public final class Polynomial implements Comparable<Polynomial> {
  /** The highest degree: 2<sup>20</sup>. */
  public static final int MAX_DEGREE = 1 << 20;

  /** The polynomial 0, whose degree is -1. */
  public static final Polynomial ZERO = new Polynomial(new long[0]);

  /** The polynomial 1. */
  public static final Polynomial ONE = new Polynomial(new long[] {1});

  /** The polynomial x. */
  public static final Polynomial X = new Polynomial(new long[] {2});

  /**
   * The result of a division.
   *
   * @param quotient how often the divisor goes into the dividend
   * @param remainder what is left, of lower degree than the divisor
   */
  public record Division(Polynomial quotient, Polynomial remainder) {}

  /** Bit i is the coefficient of x^i; the last word is not zero. */
  private final long[] words;

  private Polynomial(long[] words) {
    this.words = WordArithmetic.trim(words);
    checkDegree(WordArithmetic.degree(this.words));
  }

  /**
   * Returns the polynomial whose coefficient of x<sup>i</sup> is bit i: 0b1101 is x^3 + x^2 + 1.
   */
  public static Polynomial of(long coefficients) {
    return new Polynomial(new long[] {coefficients});
  }

  /**
   * Like {@link #of(long)}, for any degree.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public static Polynomial of(BigInteger coefficients) {
    if (coefficients.signum() < 0) {
      throw new IllegalArgumentException(
          "coefficients are the bits of a number, which must not be negative");
    }
    return new Polynomial(WordArithmetic.of(coefficients));
  }

  /**
   * Returns the sum of these powers of x.
   *
   * @throws IllegalArgumentException if an exponent is negative, too large or repeated
   */
  public static Polynomial ofExponents(int... exponents) {
    BitSet terms = new BitSet();
    for (int exponent : exponents) {
      if (exponent < 0 || exponent > MAX_DEGREE) {
        throw new IllegalArgumentException(
            "exponent " + exponent + " is not from 0 to " + MAX_DEGREE);
      }
      if (terms.get(exponent)) {
        throw new IllegalArgumentException(
            "x^" + exponent + " is there twice, and the two would cancel; remove or correct one");
      }
      terms.set(exponent);
    }
    return new Polynomial(terms.toLongArray());
  }

  /**
   * Reads a bit string ({@code 1101}), an exponent list ({@code [3 2 0]}), hex with the top term
   * ({@code 0xd}) or algebra ({@code x^3 + x^2 + 1}). Algebra may use any one letter, and write a
   * power as {@code x3}, {@code x**3}, <code>x^{3}</code> or with a superscript. For hex without
   * the top term, see {@link Notation}.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static Polynomial parse(String text) {
    return PolynomialParser.parse(text);
  }

  /** Returns the highest exponent, or -1 for zero. */
  public int degree() {
    return WordArithmetic.degree(words);
  }

  /** Returns the number of terms. */
  public int weight() {
    return Arrays.stream(words).mapToInt(Long::bitCount).sum();
  }

  /** Returns whether this is the zero polynomial. */
  public boolean isZero() {
    return words.length == 0;
  }

  /** Returns whether x<sup>exponent</sup> is a term. */
  public boolean hasTerm(int exponent) {
    return exponent >= 0 && exponent <= degree() && WordArithmetic.test(words, exponent);
  }

  /** Returns the exponents of the terms, highest first. */
  public List<Integer> exponents() {
    return List.copyOf(
        BitSet.valueOf(words).stream().boxed().sorted(Comparator.reverseOrder()).toList());
  }

  /** Returns the sum, which over GF(2) is also the difference. */
  public Polynomial add(Polynomial other) {
    long[] sum = Arrays.copyOf(words, Math.max(words.length, other.words.length));
    WordArithmetic.addShifted(sum, other.words, other.words.length, 0);
    return new Polynomial(sum);
  }

  /** Returns the product. */
  public Polynomial multiply(Polynomial other) {
    checkDegree((long) degree() + other.degree());
    return new Polynomial(WordArithmetic.multiply(words, other.words));
  }

  /**
   * Returns this times x<sup>places</sup>.
   *
   * @throws IllegalArgumentException if {@code places} is negative
   */
  public Polynomial shiftLeft(int places) {
    if (places < 0) {
      throw new IllegalArgumentException("cannot shift by " + places + " places; divide instead");
    }
    if (isZero()) {
      return this;
    }
    checkDegree((long) degree() + places);
    long[] shifted = new long[words.length + places / Long.SIZE + 1];
    WordArithmetic.addShifted(shifted, words, words.length, places);
    return new Polynomial(shifted);
  }

  /** Returns the quotient and the remainder. */
  public Division divide(Polynomial divisor) {
    long[] quotient = new long[words.length];
    long[] remainder = words.clone();
    WordArithmetic.reduce(remainder, divisor.asDivisor(), quotient);
    return new Division(new Polynomial(quotient), new Polynomial(remainder));
  }

  /** Returns the remainder. */
  public Polynomial mod(Polynomial divisor) {
    return divide(divisor).remainder();
  }

  /** Returns the greatest common divisor; that of zero and zero is zero. */
  public Polynomial gcd(Polynomial other) {
    return new Polynomial(WordArithmetic.gcd(words, other.words));
  }

  /**
   * Returns this to the power of {@code exponent}, modulo {@code modulus}.
   *
   * @throws IllegalArgumentException if the exponent is negative
   */
  public Polynomial modPow(BigInteger exponent, Polynomial modulus) {
    if (exponent.signum() < 0) {
      throw new IllegalArgumentException("the exponent must not be negative");
    }
    long[] base = mod(modulus).words;
    long[] power = ONE.mod(modulus).words;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = WordArithmetic.multiplyMod(power, power, modulus.words);
      if (exponent.testBit(bit)) {
        power = WordArithmetic.multiplyMod(base, power, modulus.words);
      }
    }
    return new Polynomial(power);
  }

  /** Returns the polynomial with the coefficients in reverse order. */
  public Polynomial reciprocal() {
    return of(WordArithmetic.reverse(toBigInteger(), degree() + 1));
  }

  /**
   * Returns the irreducible factors in ascending order, each as often as it divides; none for 1.
   *
   * @throws ArithmeticException for zero, or a degree above 4096
   */
  public List<Polynomial> factors() {
    return Factoring.factors(this);
  }

  /**
   * Returns whether this has positive degree and no factor but itself.
   *
   * @throws ArithmeticException for a degree above 4096
   */
  public boolean isIrreducible() {
    return degree() > 0 && factors().size() == 1;
  }

  /**
   * Returns whether this is irreducible with the longest period, 2<sup>degree</sup> - 1.
   *
   * @throws ArithmeticException where {@link #period()} is out of its bounds
   */
  public boolean isPrimitive() {
    return hasTerm(0) && isIrreducible() && period().equals(WordArithmetic.ones(degree()));
  }

  /**
   * Returns the least k &gt; 0 for which this divides x<sup>k</sup> + 1.
   *
   * @throws ArithmeticException if there is no +1 term and so no such k, for a degree above 4096,
   *     or for an irreducible factor of degree above 128
   */
  public BigInteger period() {
    return Periods.period(this);
  }

  /** Returns the number whose bit i is the coefficient of x<sup>i</sup>. */
  public BigInteger toBigInteger() {
    return WordArithmetic.toBigInteger(words);
  }

  /** Returns the coefficients, highest power first: {@code 1101}. */
  public String toBitString() {
    StringBuilder bits = new StringBuilder();
    for (int exponent = Math.max(degree(), 0); exponent >= 0; exponent--) {
      bits.append(hasTerm(exponent) ? '1' : '0');
    }
    return bits.toString();
  }

  /** Returns the algebraic form: {@code x^3 + x^2 + 1}. */
  @Override
  public String toString() {
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("0");
    for (int exponent : exponents()) {
      terms.add(exponent == 0 ? "1" : exponent == 1 ? "x" : "x^" + exponent);
    }
    return terms.toString();
  }

  @Override
  public int compareTo(Polynomial other) {
    return toBigInteger().compareTo(other.toBigInteger());
  }

  @Override
  @SuppressWarnings("exports") // Users do not need JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }

  private long[] asDivisor() {
    if (isZero()) {
      throw new ArithmeticException(
          "division by the zero polynomial; a divisor needs at least one term");
    }
    return words;
  }

  private static void checkDegree(long degree) {
    if (degree > MAX_DEGREE) {
      throw new ArithmeticException("degree " + degree + " is above the limit of " + MAX_DEGREE);
    }
  }
}
