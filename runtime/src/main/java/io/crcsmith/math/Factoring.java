package io.crcsmith.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Factors a polynomial: first by the degree of its factors, then within each degree. */
final class Factoring {
  /**
   * The highest degree that is factored. The work is cubic in the degree, and takes about a second
   * at this one.
   */
  private static final int MAX_DEGREE = 4096;

  private Factoring() {}

  static List<Polynomial> factors(Polynomial polynomial) {
    if (polynomial.isZero()) {
      throw new ArithmeticException("the zero polynomial has no factorisation");
    }
    if (polynomial.degree() > MAX_DEGREE) {
      throw new ArithmeticException(
          "cannot factor degree " + polynomial.degree() + "; the limit is " + MAX_DEGREE);
    }
    List<Polynomial> factors = new ArrayList<>();
    Polynomial rest = polynomial;
    Polynomial frobenius = Polynomial.X;
    for (int degree = 1; 2 * degree <= rest.degree(); degree++) {
      // x^(2^d) + x is the product of the irreducibles whose degree divides d, each once.
      frobenius = frobenius.multiply(frobenius).mod(rest);
      for (Polynomial factor : split(rest.gcd(frobenius.add(Polynomial.X)), degree, 1)) {
        while (rest.mod(factor).isZero()) {
          rest = rest.divide(factor).quotient();
          factors.add(factor);
        }
      }
    }
    if (rest.degree() > 0) {
      factors.add(rest);
    }
    Collections.sort(factors);
    return List.copyOf(factors);
  }

  /**
   * Splits a product of distinct irreducibles of one degree. Modulo each, the trace of x^i is 0 or
   * 1, and two of them differ at some odd i below twice the degree, so no luck is involved.
   */
  private static List<Polynomial> split(Polynomial product, int degree, int firstPower) {
    if (product.degree() <= degree) {
      return product.degree() > 0 ? List.of(product) : List.of();
    }
    for (int power = firstPower; ; power += 2) {
      Polynomial term = Polynomial.ofExponents(power).mod(product);
      Polynomial trace = term;
      for (int i = 1; i < degree; i++) {
        term = term.multiply(term).mod(product);
        trace = trace.add(term);
      }
      Polynomial part = product.gcd(trace);
      if (part.degree() > 0 && part.degree() < product.degree()) {
        List<Polynomial> factors = new ArrayList<>(split(part, degree, power + 2));
        factors.addAll(split(product.divide(part).quotient(), degree, power + 2));
        return factors;
      }
    }
  }
}
