package io.crcsmith.cli.choose;

import io.crcsmith.math.Polynomial;
import io.crcsmith.search.LinearSpan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * Builds BCH generators, whose Hamming distance follows from their construction and needs no
 * search.
 */
final class BchGenerators {
  private static final Polynomial PARITY = Polynomial.of(3);

  private BchGenerators() {}

  /**
   * Returns the narrowest BCH generator for a goal. With α of order 2^m - 1, the roots α to α^2t
   * give distance 2t + 1 up to that length, and x + 1 adds one. For t = 1 it is a primitive one.
   */
  static Optional<Polynomial> bch(DetectionGoal goal) {
    List<Polynomial> found = new ArrayList<>();
    int least = Math.max(2, Long.SIZE - Long.numberOfLeadingZeros(goal.messageBits()));
    for (int m = least;
        m <= Math.min(Long.SIZE, least + Byte.SIZE) && (found.isEmpty() || m <= least + 1);
        m++) {
      Polynomial field = primitive(m);
      Set<Polynomial> factors = new TreeSet<>();
      for (int power = 1; power < goal.bitErrors(); power += 2) {
        factors.add(minimal(Polynomial.X.modPow(BigInteger.valueOf(power), field), field));
      }
      if (goal.bitErrors() % 2 == 1 || goal.oddErrors()) {
        factors.add(PARITY);
      }
      Polynomial generator = factors.stream().reduce(Polynomial.ONE, Polynomial::multiply);
      if (goal.bitErrors() == 1
          || BigInteger.valueOf(goal.messageBits() + generator.degree()).bitLength() <= m) {
        found.add(generator);
      }
    }
    return found.stream().min(Comparator.comparingInt(Polynomial::degree));
  }

  /** Returns a multiple with a higher degree, which misses no error that the generator catches. */
  static Polynomial widened(Polynomial generator, int width) {
    return width == generator.degree()
        ? generator
        : generator.multiply(primitive(width - generator.degree()));
  }

  /**
   * Returns the least primitive polynomial of a degree. About one in every {@code degree}
   * candidates is primitive.
   */
  static Polynomial primitive(int degree) {
    return LongStream.iterate(1, low -> low + 2)
        .mapToObj(low -> Polynomial.of(BigInteger.valueOf(low).setBit(degree)))
        .filter(Polynomial::isPrimitive)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the least polynomial with this root: the first dependence among its powers. */
  private static Polynomial minimal(Polynomial root, Polynomial field) {
    LinearSpan powers = new LinearSpan();
    Polynomial power = Polynomial.ONE;
    while (powers.solve(power.toBigInteger()).isEmpty()) {
      powers.add(power.toBigInteger());
      power = power.multiply(root).mod(field);
    }
    return Polynomial.of(powers.solve(power.toBigInteger()).orElseThrow().setBit(powers.rank()));
  }
}
