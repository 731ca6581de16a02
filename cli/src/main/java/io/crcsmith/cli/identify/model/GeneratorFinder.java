package io.crcsmith.cli.identify.model;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.cli.prior.CrcPrior;
import io.crcsmith.math.Polynomial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds generators among the common divisors of {@link CodewordRelations}, and caches the tables of
 * those in use.
 */
public final class GeneratorFinder {
  private static final int MAX_FACTORED_DEGREE = 192;
  private static final int MAX_DIVISORS = 32;

  /**
   * The most divisors that are tried at one location. Fields with structure give large common
   * divisors at many locations; this many are pursued at each.
   */
  private static final int MAX_PER_LOCATION = 48;

  private static final int MAX_REMEMBERED = 512;

  private final Map<Polynomial, GeneratorTable> generators = new HashMap<>();
  private final Map<Polynomial, List<Polynomial>> factorings = new HashMap<>();
  private final Map<CrcModel, AnyWidthCrc> crcs = new HashMap<>();
  private int allowance;

  /** Starts with nothing remembered. */
  public GeneratorFinder() {}

  void startLocation() {
    allowance = MAX_PER_LOCATION;
  }

  AnyWidthCrc crcFor(CrcModel model) {
    return crcs.computeIfAbsent(
        model,
        each -> each.width() > Long.SIZE ? new AnyWidthCrc(each) : AnyWidthCrc.withTables(each));
  }

  /** Returns the generators that divide most of the sums. */
  List<Polynomial> dividing(
      FieldLocation location,
      List<FieldSample> samples,
      CodewordRelations relations,
      CrcFormat format,
      CodewordRelations.StartingPair trial,
      SearchContext context) {
    double ceiling = (double) samples.size() * format.width() - format.frameCost(location);
    List<Polynomial> found = new ArrayList<>();
    if (context.couldBeShown(ceiling - CrcPrior.COMMON_MODEL)) {
      relations
          .commonDivisor(format, trial)
          .ifPresent(
              common ->
                  found.addAll(
                      divisors(
                          common,
                          format.width(),
                          context.couldBeShown(
                              ceiling
                                  - format.modelCost()
                                  - format.width()
                                  - CrcPrior.COMMON_MODEL),
                          context)));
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
                    && format.width() % 8 == 0
                    && Integer.bitCount(format.width()) == 1
                    && format.refIn() == format.refOut())
                || generator.toBigInteger().getLowestSetBit()
                    > Math.min(7, format.width() - CrcFormat.MIN_WIDTH));
    return found;
  }

  private Collection<Polynomial> divisors(
      Polynomial multiple, int degree, boolean unknownToo, SearchContext context) {
    if (multiple.degree() == degree) {
      return unknownToo || CataloguePriors.isCatalogued(multiple) ? List.of(multiple) : List.of();
    }
    if (unknownToo && multiple.degree() <= MAX_FACTORED_DEGREE && allowance > 0) {
      if (factorings.size() > MAX_REMEMBERED) {
        factorings.clear();
      }
      List<Polynomial> factors =
          factorings.computeIfAbsent(
              multiple,
              unused -> {
                context.spend(StepCosts.factoring(multiple.degree()));
                return multiple.factors();
              });
      Set<Polynomial> products = products(factors, degree, context);
      allowance -= Math.max(products.size(), (multiple.degree() - degree) / 4);
      if (products.size() <= MAX_DIVISORS) {
        return products;
      }
    }
    if (unknownToo) {
      context.noteSkippedGenerators();
    }
    context.spend(
        StepCosts.trialDivisions(multiple.degree(), CataloguePriors.generators(degree).size()));
    return CataloguePriors.generators(degree).stream()
        .filter(known -> multiple.mod(known).isZero())
        .toList();
  }

  /** Returns the products of one degree; if they are too many, just some large set. */
  private static Set<Polynomial> products(
      List<Polynomial> factors, int degree, SearchContext context) {
    Set<Polynomial> products = new LinkedHashSet<>(Set.of(Polynomial.ONE));
    int left = factors.stream().mapToInt(Polynomial::degree).sum();
    for (Polynomial factor : factors) {
      products.addAll(products.stream().map(factor::multiply).toList());
      context.spend(StepCosts.PRODUCT * products.size());
      left -= factor.degree();
      int least = degree - left;
      products.removeIf(product -> product.degree() > degree || product.degree() < least);
      if (products.size() > 8 * MAX_DIVISORS) {
        break;
      }
    }
    return products;
  }

  GeneratorTable of(Polynomial polynomial) {
    if (generators.size() > MAX_REMEMBERED) {
      generators.clear();
    }
    return generators.computeIfAbsent(polynomial, GeneratorTable::new);
  }
}
