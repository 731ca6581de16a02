package io.crcsmith.math;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Computes the period of a polynomial, which is the order of x modulo it, from its factors and
 * those of 2^d - 1.
 */
final class Periods {
  /**
   * The highest degree of a factor. Pollard's rho splits 2^d - 1 for every d up to here; the
   * hardest, 101, takes a second.
   */
  private static final int MAX_FACTOR_DEGREE = 128;

  private static final int PRIME_CERTAINTY = 100;
  private static final int STEPS_PER_GCD = 64;

  private Periods() {}

  static BigInteger period(Polynomial polynomial) {
    if (!polynomial.hasTerm(0)) {
      throw new ArithmeticException(
          "a polynomial without a +1 term divides no x^k + 1, so it has no period; divide out the"
              + " power of x first");
    }
    List<Polynomial> factors = polynomial.factors();
    Map<Integer, Set<BigInteger>> primes = new HashMap<>();
    BigInteger period = BigInteger.ONE;
    int mostRepeated = 1;
    for (Polynomial factor : new TreeSet<>(factors)) {
      BigInteger order =
          order(factor, primes.computeIfAbsent(factor.degree(), Periods::mersennePrimes));
      period = period.multiply(order).divide(period.gcd(order));
      mostRepeated = Math.max(mostRepeated, Collections.frequency(factors, factor));
    }
    // A factor repeated m times multiplies the period by the least power of two that reaches m.
    return period.shiftLeft(Integer.SIZE - Integer.numberOfLeadingZeros(mostRepeated - 1));
  }

  private static BigInteger order(Polynomial irreducible, Set<BigInteger> primes) {
    BigInteger order = WordArithmetic.ones(irreducible.degree());
    for (BigInteger prime : primes) {
      while (order.mod(prime).signum() == 0
          && Polynomial.X.modPow(order.divide(prime), irreducible).equals(Polynomial.ONE)) {
        order = order.divide(prime);
      }
    }
    return order;
  }

  /** Returns the primes that divide 2^d - 1. Those of 2^k - 1, for k dividing d, come out first. */
  static Set<BigInteger> mersennePrimes(int degree) {
    if (degree > MAX_FACTOR_DEGREE) {
      throw new ArithmeticException(
          "cannot find the period with an irreducible factor of degree "
              + degree
              + "; the limit is "
              + MAX_FACTOR_DEGREE);
    }
    Set<BigInteger> primes = new TreeSet<>();
    for (int k = 2; k <= degree; k++) {
      if (degree % k == 0) {
        BigInteger rest = WordArithmetic.ones(k);
        for (BigInteger prime : primes) {
          while (rest.mod(prime).signum() == 0) {
            rest = rest.divide(prime);
          }
        }
        addPrimes(rest, k, primes);
      }
    }
    return primes;
  }

  private static void addPrimes(BigInteger n, int k, Set<BigInteger> primes) {
    if (n.isProbablePrime(PRIME_CERTAINTY)) {
      primes.add(n);
    } else if (!n.equals(BigInteger.ONE)) {
      BigInteger divisor = n;
      for (int c = 1; divisor.equals(n); c++) {
        divisor = rho(n, k, BigInteger.valueOf(c));
      }
      addPrimes(divisor, k, primes);
      addPrimes(n.divide(divisor), k, primes);
    }
  }

  /**
   * Returns a divisor of n above 1, perhaps n, by Brent's form of Pollard's rho. The new primes of
   * 2^k - 1 are 1 modulo k, so the map y^2k + c cycles sooner than y^2 + c does.
   */
  private static BigInteger rho(BigInteger n, int k, BigInteger c) {
    BigInteger exponent = BigInteger.valueOf(2L * k);
    BigInteger hare = BigInteger.valueOf(3);
    BigInteger tortoise = hare;
    BigInteger product = BigInteger.ONE;
    for (long step = 1; ; step++) {
      hare = hare.modPow(exponent, n).add(c);
      product = product.multiply(hare.subtract(tortoise)).mod(n);
      // Early on, small primes would all turn up within one batch.
      if (step % STEPS_PER_GCD == 0 || step < STEPS_PER_GCD * STEPS_PER_GCD) {
        BigInteger divisor = product.gcd(n);
        if (!divisor.equals(BigInteger.ONE)) {
          return divisor;
        }
      }
      if (Long.bitCount(step) == 1) {
        tortoise = hare;
      }
    }
  }
}
