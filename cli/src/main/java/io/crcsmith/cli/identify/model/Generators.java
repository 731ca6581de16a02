package io.crcsmith.cli.identify.model;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.models.Engine;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.math.Polynomial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds generators among the divisors of some sums, and keeps the arithmetic of those in use. */
public final class Generators {
  private static final int MOST_FACTORED_DEGREE = 192;
  private static final int MOST_DIVISORS = 32;

  /**
   * Fields with structure give large common divisors at many sites; this many are pursued at each.
   */
  private static final int MOST_AT_A_SITE = 48;

  private static final int MOST_REMEMBERED = 512;

  private final Map<Polynomial, Generator> generators = new HashMap<>();
  private final Map<Polynomial, List<Polynomial>> factorings = new HashMap<>();
  private final Map<CrcModel, Engine> engines = new HashMap<>();
  private int allowance;

  /** Starts with nothing remembered. */
  public Generators() {}

  void startSite() {
    allowance = MOST_AT_A_SITE;
  }

  Engine engine(CrcModel model) {
    return engines.computeIfAbsent(
        model, each -> each.width() > Long.SIZE ? new Engine(each) : Engine.withTables(each));
  }

  /** Returns the generators that divide most of the sums. */
  List<Polynomial> dividing(
      Site site,
      List<Sample> samples,
      Relations relations,
      Shape shape,
      Relations.Trial trial,
      Round round) {
    double ceiling = (double) samples.size() * shape.width() - shape.frameCost(site);
    List<Polynomial> found = new ArrayList<>();
    if (round.isWorth(ceiling - Prior.COMMON_MODEL)) {
      relations
          .commonDivisor(shape, trial)
          .ifPresent(
              common ->
                  found.addAll(
                      divisors(
                          common,
                          shape.width(),
                          round.isWorth(
                              ceiling - shape.modelCost() - shape.width() - Prior.COMMON_MODEL),
                          round)));
    }
    // Each factor x^k is another way to explain constant bits, and none is a likely CRC.
    if (found.size() > 1 && found.stream().anyMatch(generator -> generator.hasTerm(0))) {
      found.removeIf(generator -> !generator.hasTerm(0));
    }
    // The XOR of words is a CRC too, but is named as what it is; a constant byte is a trailer.
    found.removeIf(
        generator ->
            (generator.weight() == 2
                    && generator.hasTerm(0)
                    && shape.width() % 8 == 0
                    && Integer.bitCount(shape.width()) == 1
                    && shape.refIn() == shape.refOut())
                || generator.toBigInteger().getLowestSetBit()
                    > Math.min(7, shape.width() - Shape.LEAST_WIDTH));
    return found;
  }

  private Collection<Polynomial> divisors(
      Polynomial multiple, int degree, boolean unknownToo, Round round) {
    if (multiple.degree() == degree) {
      return unknownToo || Known.isCatalogued(multiple) ? List.of(multiple) : List.of();
    }
    if (unknownToo && multiple.degree() <= MOST_FACTORED_DEGREE && allowance > 0) {
      if (factorings.size() > MOST_REMEMBERED) {
        factorings.clear();
      }
      List<Polynomial> factors =
          factorings.computeIfAbsent(
              multiple,
              unused -> {
                round.spend(60L * multiple.degree() * multiple.degree());
                return multiple.factors();
              });
      Set<Polynomial> products = products(factors, degree, round);
      allowance -= Math.max(products.size(), (multiple.degree() - degree) / 4);
      if (products.size() <= MOST_DIVISORS) {
        return products;
      }
    }
    if (unknownToo) {
      round.passedOver();
    }
    round.spend(20L * multiple.degree() * Known.generators(degree).size());
    return Known.generators(degree).stream().filter(known -> multiple.mod(known).isZero()).toList();
  }

  /** Returns the products of one degree; if they are too many, just some large set. */
  private static Set<Polynomial> products(List<Polynomial> factors, int degree, Round round) {
    Set<Polynomial> products = new LinkedHashSet<>(Set.of(Polynomial.ONE));
    int left = factors.stream().mapToInt(Polynomial::degree).sum();
    for (Polynomial factor : factors) {
      products.addAll(products.stream().map(factor::multiply).toList());
      round.spend(150L * products.size());
      left -= factor.degree();
      int least = degree - left;
      products.removeIf(product -> product.degree() > degree || product.degree() < least);
      if (products.size() > 8 * MOST_DIVISORS) {
        break;
      }
    }
    return products;
  }

  Generator of(Polynomial polynomial) {
    if (generators.size() > MOST_REMEMBERED) {
      generators.clear();
    }
    return generators.computeIfAbsent(polynomial, Generator::new);
  }
}
