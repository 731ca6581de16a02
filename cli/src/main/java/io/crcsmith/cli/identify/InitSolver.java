package io.crcsmith.cli.identify;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import io.crcsmith.search.Span;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Given the generator, finds init and xorOut, in which the codewords are linear. */
final class InitSolver {
  private static final int MAX_LENGTHS = 64;

  /** Says that init times the factor is the product, modulo the generator. */
  private record Equation(Polynomial factor, Polynomial product) {}

  private InitSolver() {}

  /**
   * Returns a model that fits a frame of each length. Of several, all zeros or ones are likelier.
   */
  static Optional<CrcModel> solve(Codewords codewords, Polynomial generator, List<Frame> frames) {
    int width = codewords.width();
    Set<Integer> lengths = new HashSet<>();
    List<Equation> perLength =
        frames.stream()
            .filter(frame -> lengths.add(frame.length()))
            .limit(MAX_LENGTHS)
            .map(
                frame ->
                    new Equation(
                        Polynomial.X.modPow(BigInteger.valueOf(codewords.bits(frame)), generator),
                        codewords.of(frame).mod(generator)))
            .toList();
    // Each of those still has xorOut in its product, and their differences do not.
    Equation first = perLength.get(0);
    List<Equation> differences =
        perLength.stream()
            .map(
                each ->
                    new Equation(each.factor.add(first.factor), each.product.add(first.product)))
            .toList();
    Polynomial ones = Polynomial.of(Bits.ones(width));
    Stream<Equation> guesses =
        Stream.of(
            new Equation(Polynomial.ONE, Polynomial.ZERO),
            new Equation(Polynomial.ONE, ones),
            first,
            new Equation(first.factor, first.product.add(ones)),
            new Equation(Polynomial.ZERO, Polynomial.ZERO));
    return guesses
        .flatMap(
            guess ->
                solve(Stream.concat(differences.stream(), Stream.of(guess)).toList(), generator)
                    .stream())
        .map(
            init -> {
              Polynomial offset =
                  first.product.add(Polynomial.of(init).multiply(first.factor)).mod(generator);
              return CrcModel.of(
                  width,
                  generator.toBigInteger(),
                  init,
                  codewords.refIn(),
                  codewords.refOut(),
                  codewords.orient(offset.toBigInteger()));
            })
        .min(
            Comparator.comparingLong(
                model ->
                    Stream.of(model.init(), model.xorOut())
                        .filter(value -> value.bitCount() % width != 0)
                        .count()));
  }

  private static Optional<BigInteger> solve(List<Equation> equations, Polynomial generator) {
    Span effects = new Span();
    for (int bit = 0; bit < generator.degree(); bit++) {
      int places = bit;
      effects.add(
          join(
              equations.stream()
                  .map(equation -> equation.factor.shiftLeft(places).mod(generator))));
    }
    return effects.solve(join(equations.stream().map(Equation::product)));
  }

  private static BigInteger join(Stream<Polynomial> remainders) {
    return remainders
        .map(Polynomial::toBigInteger)
        .reduce((all, next) -> all.shiftLeft(Long.SIZE).or(next))
        .orElseThrow();
  }
}
