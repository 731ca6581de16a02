package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.frame.Framing;
import io.crcsmith.math.Polynomial;
import java.util.List;
import java.util.stream.IntStream;

/** CRCs with any generator, by algebra; and the catalogue's generators with any constants. */
final class CrcFamily implements Family {
  /** With fewer sums than this, one damaged frame may be in them all. */
  private static final int FEW_RELATIONS = 5;

  /** The fewest sums that leave a suffix's length out of the search. */
  private static final int CROSSING_RELATIONS = 3;

  private static final int USUAL_SUFFIX = 2;

  private final Generators generators;
  private final boolean usual;
  private final boolean damaged;

  /** Takes the usual shapes of {@link Shape#candidates}, or else the others. */
  CrcFamily(Generators generators, boolean usual, boolean damaged) {
    this.generators = generators;
    this.usual = usual;
    this.damaged = damaged;
  }

  @Override
  public double cost(Site site) {
    if (site.size() > Long.BYTES
        || (damaged && site.cost() > (usual ? Prior.RARE_SITE : Prior.USUAL_SITE))) {
      return Double.POSITIVE_INFINITY;
    }
    return Prior.OWN_MODEL
        + Prior.EITHER
        + (usual ? Prior.width(8 * site.size()) : Prior.width(1) + Prior.EITHER)
        + (damaged ? Prior.DAMAGE + Prior.log(Relations.MOST) : 0);
  }

  @Override
  public boolean assumesDamage() {
    return damaged;
  }

  @Override
  public void search(Site site, List<Sample> samples, Round round) {
    if (samples.size() > 2 && constantBytes(samples) > Math.min(1, site.size() - 1)) {
      return;
    }
    List<Shape> shapes = Shape.candidates(site, samples, usual);
    round.spend(1000 + 80L * shapes.size());
    generators.startSite();
    Relations relations = new Relations(samples, sample -> 0);
    for (Shape shape : shapes) {
      for (Relations.Trial trial : Relations.Trial.values()) {
        if ((trial != Relations.Trial.CLEAN) == damaged
            && trial.needs <= relations.count()
            && round.spend(relations.takeSteps())) {
          recover(site, samples, relations, shape, trial, round);
        }
      }
      // Trying each generator is for where the algebra has too little to go on, or may be spoilt.
      boolean tries = damaged ? usual && relations.count() > 0 : relations.count() < 2;
      for (int suffix = 0; suffix <= USUAL_SUFFIX && tries && fitsSite(suffix, site); suffix++) {
        tryCatalogue(site, samples, relations.count(), shape.withSuffix(suffix), round);
      }
    }
    round.spend(relations.takeSteps());
  }

  private void tryCatalogue(
      Site site, List<Sample> samples, int relations, Shape shape, Round round) {
    double cost = shape.frameCost(site);
    // A catalogue model as it stands is another family's, and unsent bytes must be paid for.
    double least =
        shape.suffix() + shape.shift() == 0
            ? Prior.OWN_MODEL + shape.modelCost() + 2 * Prior.USUAL_CONSTANT
            : Prior.COMMON_MODEL
                + Math.min(shape.width(), 8 * (shape.suffix() - shape.zeroed(site)));
    if (site.cost() + cost <= (relations < FEW_RELATIONS ? Prior.RARE_SITE : Prior.USUAL_SITE)
        && round.isWorth((double) samples.size() * shape.width() - cost - least)) {
      for (Polynomial known : Known.generators(shape.width())) {
        new Constants(generators.of(known), shape, site, samples, round)
            .solve(
                usual
                    && shape.refIn() == shape.refOut()
                    && !damaged
                    && shape.suffix() == 0
                    && samples.size() > 1);
      }
    }
  }

  private void recover(
      Site site,
      List<Sample> samples,
      Relations relations,
      Shape bare,
      Relations.Trial trial,
      Round round) {
    boolean crossing = !damaged && relations.count() >= CROSSING_RELATIONS;
    if (crossing && !relations.allowsSomeSuffix(bare, trial)) {
      return;
    }
    // One damaged frame spoils three crossed sums, so only the usual suffixes are tried then.
    int most =
        damaged
            ? (site.framing().at() == Framing.LAST ? 0 : 1)
            : crossing ? Shape.MOST_SUFFIX : USUAL_SUFFIX;
    for (int suffix = 0; suffix <= most; suffix++) {
      Shape shape = bare.withSuffix(suffix);
      if (fitsSite(suffix, site)) {
        for (Polynomial found :
            generators.dividing(site, samples, relations, shape, trial, round)) {
          new Constants(generators.of(found), shape, site, samples, round).solve(true);
        }
      }
    }
  }

  private static boolean fitsSite(int suffix, Site site) {
    return suffix == 0 || (site.gap() == 0 && suffix % site.framing().wordBytes() == 0);
  }

  private static long constantBytes(List<Sample> samples) {
    byte[] first = samples.get(0).field();
    return IntStream.range(0, first.length)
        .filter(i -> samples.stream().allMatch(sample -> sample.field()[i] == first[i]))
        .count();
  }
}
