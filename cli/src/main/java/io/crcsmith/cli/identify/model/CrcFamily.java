package io.crcsmith.cli.identify.model;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Selector;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.models.Engine;
import io.crcsmith.frame.Framing;
import io.crcsmith.math.Polynomial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** CRCs: the catalogue's generators by trying them, and any other by algebra. */
public final class CrcFamily implements Family {
  /** With fewer sums than this, one damaged frame may be in them all. */
  private static final int FEW_RELATIONS = 5;

  /** The fewest sums that leave a suffix's length out of the search. */
  private static final int CROSSING_RELATIONS = 3;

  /** Up to this cost of a layout the catalogue is tried whatever the algebra says. */
  private static final double PLAIN_COST = 7;

  /** And up to this one where the algebra has too little to go on. */
  private static final double FEW_COST = 17;

  private static final int USUAL_SUFFIX = 2;

  /** How much later than the same shape without one an ID that varies is tried. */
  private static final double ID_DELAY = 5;

  private static final int MOST_FACTORED_DEGREE = 192;
  private static final int MOST_DIVISORS = 32;

  /**
   * Fields with structure give large common divisors at many sites; this many are pursued at each.
   */
  private static final int MOST_AT_A_SITE = 48;

  private static final int MOST_REMEMBERED = 512;

  private final List<Selector> selectors;
  private final Map<Polynomial, Generator> generators = new HashMap<>();
  private final Map<Polynomial, List<Polynomial>> factorings = new HashMap<>();

  private int allowance;

  /** Takes the bits that may pick an unsent ID. */
  public CrcFamily(List<Selector> selectors) {
    this.selectors = selectors;
  }

  @Override
  public void search(Site site, List<Sample> samples, Round round) {
    if (site.size() > Long.BYTES) {
      searchWide(site, round);
      return;
    }
    if (samples.size() > 2 && constantBytes(samples) > Math.min(1, site.size() - 1)) {
      return;
    }
    List<Shape> shapes = Shape.candidates(site, samples, round.room());
    shapes.sort(Comparator.comparingDouble(shape -> shape.turn(site)));
    round.spend(1000 + 80L * shapes.size());
    allowance = MOST_AT_A_SITE;
    Relations relations = new Relations(samples, sample -> 0);
    for (Shape shape : shapes) {
      recover(site, samples, relations, shape, round);
      for (int suffix = 0;
          suffix <= USUAL_SUFFIX && round.takes(shape.turn(site)) && fitsSite(suffix, site);
          suffix++) {
        tryCatalogue(site, samples, relations.count(), shape.withSuffix(suffix), round);
      }
    }
    if (round.room() > ID_DELAY + 2
        && site.isSimple()
        && site.gap() == 0
        && !site.framing().hex()) {
      selectors.forEach(selector -> searchIds(site, samples, shapes, selector, round));
    }
  }

  private void tryCatalogue(
      Site site, List<Sample> samples, int relations, Shape shape, Round round) {
    double cost = shape.frameCost(site);
    if (site.cost() + cost
            <= (relations < 2 || (relations < FEW_RELATIONS && round.allowsDamage())
                ? FEW_COST
                : PLAIN_COST)
        && round.isWorth((double) samples.size() * shape.width() - cost - 5)) {
      for (Polynomial known : Known.generators(shape.width())) {
        new Constants(generator(known), shape, site, samples, round).solve(relations < 2);
      }
    }
  }

  private void recover(
      Site site, List<Sample> samples, Relations relations, Shape bare, Round round) {
    boolean crossing = relations.count() >= CROSSING_RELATIONS;
    for (Relations.Trial trial : Relations.Trial.values()) {
      if (!isDue(trial, relations, bare.turn(site), round)
          || (crossing
              && trial == Relations.Trial.CLEAN
              && !relations.allowsSomeSuffix(bare, trial))) {
        continue;
      }
      // One damaged frame spoils three crossed sums, so only the usual suffixes are tried then.
      int most =
          trial != Relations.Trial.CLEAN
              ? (site.framing().at() == Framing.LAST ? 0 : 1)
              : crossing ? Shape.MOST_SUFFIX : USUAL_SUFFIX;
      for (int suffix = 0; suffix <= most; suffix++) {
        Shape shape = bare.withSuffix(suffix);
        if (fitsSite(suffix, site)) {
          generators(site, samples, relations, shape, trial, round)
              .forEach(
                  generator ->
                      new Constants(generator(generator), shape, site, samples, round).solve(true));
        }
      }
    }
  }

  private static boolean fitsSite(int suffix, Site site) {
    return suffix == 0 || (site.gap() == 0 && suffix % site.framing().wordBytes() == 0);
  }

  private static boolean isDue(
      Relations.Trial trial, Relations relations, double turn, Round round) {
    return round.takes(turn + trial.delay)
        && (trial == Relations.Trial.CLEAN || round.allowsDamage())
        && trial.needs <= relations.count()
        && round.spend(relations.takeSteps());
  }

  private void searchIds(
      Site site, List<Sample> samples, List<Shape> shapes, Selector selector, Round round) {
    round.spend(100L * samples.size());
    if (site.fields(samples.get(0).key().length).get(selector.offset())) {
      return;
    }
    Relations relations = new Relations(samples, sample -> 1 + selector.of(sample.key()));
    for (Shape shape : shapes) {
      for (Relations.Trial trial : Relations.Trial.values()) {
        if (shape.shift() == 0
            && shape.width() % 8 == 0
            && isDue(trial, relations, ID_DELAY + shape.turn(site), round)) {
          generators(site, samples, relations, shape.withSuffix(1), trial, round)
              .forEach(
                  generator ->
                      new Constants(generator(generator), shape.withSuffix(1), site, samples, round)
                          .solve(selector));
        }
      }
    }
  }

  /** Returns the generators that divide most of the sums. */
  private List<Polynomial> generators(
      Site site,
      List<Sample> samples,
      Relations relations,
      Shape shape,
      Relations.Trial trial,
      Round round) {
    double ceiling = (double) samples.size() * shape.width() - shape.frameCost(site);
    List<Polynomial> found = new ArrayList<>();
    if (round.isWorth(ceiling - 5)) {
      relations
          .commonDivisor(shape, trial)
          .ifPresent(
              common ->
                  found.addAll(
                      divisors(
                          common,
                          shape.width(),
                          round.isWorth(ceiling - shape.modelCost() - shape.width() - 5),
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

  /** The algebra stops at 64 bits, but the catalogue does not. */
  private static void searchWide(Site site, Round round) {
    if (site.cost() > FEW_COST || site.gap() > 0 || !round.takes(7)) {
      return;
    }
    for (CrcModel model : Catalogue.models()) {
      for (int order = 0; order < 2 && (model.width() + 7) / 8 == site.size(); order++) {
        Shape shape = new Shape(model.width(), 0, order == 0, model.refIn(), model.refOut(), 0);
        round.offer(
            new CrcCheck(
                model,
                shape,
                "",
                Map.of(0, ""),
                Optional.empty(),
                0,
                Known.cost(model) + shape.frameCost(site),
                new Engine(model)));
      }
    }
  }

  private Generator generator(Polynomial polynomial) {
    if (generators.size() > MOST_REMEMBERED) {
      generators.clear();
    }
    return generators.computeIfAbsent(polynomial, Generator::new);
  }

  private static long constantBytes(List<Sample> samples) {
    byte[] first = samples.get(0).field();
    return IntStream.range(0, first.length)
        .filter(i -> samples.stream().allMatch(sample -> sample.field()[i] == first[i]))
        .count();
  }
}
