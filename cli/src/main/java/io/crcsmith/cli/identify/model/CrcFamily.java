package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.prior.CrcPrior;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.prior.Thresholds;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.math.Polynomial;
import java.util.List;

/**
 * Finds CRCs with any generator by algebra, and tries the catalogue's generators with any
 * constants.
 */
final class CrcFamily implements ChecksumFamily {
  /** The fewest relations that one damaged frame cannot spoil altogether. */
  private static final int FEW_RELATIONS = 5;

  /** The fewest sums that leave a suffix's length out of the search. */
  private static final int CROSSING_RELATIONS = 3;

  private static final int USUAL_SUFFIX = 2;

  private final GeneratorFinder generators;
  private final boolean usual;
  private final boolean damaged;

  /** Takes the usual formats of {@link CrcFormat#candidates}, or else the others. */
  CrcFamily(GeneratorFinder generators, boolean usual, boolean damaged) {
    this.generators = generators;
    this.usual = usual;
    this.damaged = damaged;
  }

  @Override
  public double cost(FieldLocation location) {
    if (location.size() > Long.BYTES
        || (damaged
            && location.cost() > (usual ? Thresholds.RARE_LOCATION : Thresholds.USUAL_LOCATION))) {
      return Double.POSITIVE_INFINITY;
    }
    return CrcPrior.CUSTOM_MODEL
        + CrcPrior.EQUAL_REFLECTION
        + (usual ? CrcPrior.width(8 * location.size()) : CrcPrior.width(1) + Prior.EITHER)
        + (damaged ? Prior.DAMAGE + Prior.log2(CodewordRelations.MAX_RELATIONS) : 0);
  }

  @Override
  public boolean assumesDamage() {
    return damaged;
  }

  @Override
  public boolean isQuick() {
    return !damaged;
  }

  @Override
  public void search(FieldLocation location, List<FieldSample> samples, SearchContext context) {
    if (samples.size() > 2
        && location.size() - FieldSample.varyingBytes(samples, FieldSample::field)
            > maxConstantBytes(location.size())) {
      return;
    }
    List<CrcFormat> shapes = CrcFormat.candidates(location, samples, usual);
    context.spend(StepCosts.formats(shapes.size()));
    generators.startLocation();
    CodewordRelations relations = new CodewordRelations(samples, sample -> 0);
    for (CrcFormat format : shapes) {
      for (CodewordRelations.StartingPair trial : CodewordRelations.StartingPair.values()) {
        if ((trial != CodewordRelations.StartingPair.CLEAN) == damaged
            && trial.needs <= relations.count()
            && context.spend(relations.takeSteps())) {
          recover(location, samples, relations, format, trial, context);
        }
      }
      // Trying each generator is for where the algebra has too little to go on, or may be spoilt.
      boolean tries = damaged ? usual && relations.count() > 0 : relations.count() < 2;
      for (int suffix = 0;
          suffix <= USUAL_SUFFIX && tries && suffixFits(suffix, location);
          suffix++) {
        tryCatalogue(location, samples, relations.count(), format.withSuffix(suffix), context);
      }
    }
    context.spend(relations.takeSteps());
  }

  private void tryCatalogue(
      FieldLocation location,
      List<FieldSample> samples,
      int relations,
      CrcFormat format,
      SearchContext context) {
    double cost = format.frameCost(location);
    // A catalogue model as it stands is another family's, and unsent bytes must be paid for.
    double least =
        format.suffix() + format.shift() == 0
            ? CrcPrior.CUSTOM_MODEL + format.modelCost() + 2 * CrcPrior.USUAL_CONSTANT
            : CrcPrior.COMMON_MODEL
                + Math.min(format.width(), 8 * (format.suffix() - format.zeroed(location)));
    if (location.cost() + cost
            <= (relations < FEW_RELATIONS ? Thresholds.RARE_LOCATION : Thresholds.USUAL_LOCATION)
        && context.couldBeShown((double) samples.size() * format.width() - cost - least)) {
      for (Polynomial known : CataloguePriors.generators(format.width())) {
        new ConstantSolver(generators.of(known), format, location, samples, context)
            .solve(
                usual
                    && format.refIn() == format.refOut()
                    && !damaged
                    && format.suffix() == 0
                    && samples.size() > 1);
      }
    }
  }

  private void recover(
      FieldLocation location,
      List<FieldSample> samples,
      CodewordRelations relations,
      CrcFormat bare,
      CodewordRelations.StartingPair trial,
      SearchContext context) {
    boolean crossing = !damaged && relations.count() >= CROSSING_RELATIONS;
    if (crossing && !relations.allowsSomeSuffix(bare, trial)) {
      return;
    }
    // One damaged frame spoils three crossed sums, so only the usual suffixes are tried then.
    int most =
        damaged
            ? (location.layout().at() == LayoutAttributes.LAST ? 0 : 1)
            : crossing ? CrcFormat.MAX_SUFFIX : USUAL_SUFFIX;
    for (int suffix = 0; suffix <= most; suffix++) {
      CrcFormat format = bare.withSuffix(suffix);
      if (suffixFits(suffix, location)) {
        for (Polynomial found :
            generators.dividing(location, samples, relations, format, trial, context)) {
          new ConstantSolver(generators.of(found), format, location, samples, context).solve(true);
        }
      }
    }
  }

  private static boolean suffixFits(int suffix, FieldLocation location) {
    return suffix == 0
        || (location.layout().gap() == 0 && suffix % location.layout().wordBytes() == 0);
  }

  /**
   * Returns how many bytes of a field may be constant. On a message of a few bytes, a sparse
   * generator such as that of CRC-64/GO-ISO does not reach all of a 64-bit register.
   */
  private static int maxConstantBytes(int size) {
    return size == Long.BYTES ? size / 2 : Math.min(1, size - 1);
  }
}
