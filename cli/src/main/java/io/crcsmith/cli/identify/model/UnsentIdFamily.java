package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.location.IdSelector;
import io.crcsmith.cli.prior.CrcPrior;
import io.crcsmith.cli.prior.Thresholds;
import io.crcsmith.math.Polynomial;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds CRCs whose last covered byte is an ID that is not sent, and that some bits of the frame
 * select.
 */
final class UnsentIdFamily implements ChecksumFamily {
  private final GeneratorFinder generators;
  private final IdSelector selector;

  UnsentIdFamily(GeneratorFinder generators, IdSelector selector) {
    this.generators = generators;
    this.selector = selector;
  }

  @Override
  public double cost(FieldLocation location) {
    boolean possible =
        location.isSimple()
            && location.layout().gap() == 0
            && !location.layout().crcInHeader()
            && !location.layout().hex()
            && location.size() <= Long.BYTES
            && location.cost() <= Thresholds.RARE_LOCATION;
    return !possible
        ? Double.POSITIVE_INFINITY
        : CataloguePriors.isAutosar(location, selector)
            ? CrcPrior.AUTOSAR_PROFILE
            : CrcPrior.COMMON_MODEL + CrcPrior.SELECTED_ID;
  }

  @Override
  public void search(FieldLocation location, List<FieldSample> samples, SearchContext context) {
    context.spend(StepCosts.GROUPING_PER_SAMPLE * samples.size());
    if (location.fields(samples.get(0).frameBytes().length).get(selector.offset())) {
      return;
    }
    generators.startLocation();
    CodewordRelations relations =
        new CodewordRelations(samples, sample -> 1 + selector.of(sample.frameBytes()));
    for (CrcFormat bare : CrcFormat.candidates(location, samples, true)) {
      if (bare.width() % 8 != 0) {
        continue;
      }
      CrcFormat format = bare.withSuffix(1);
      Set<Polynomial> found = new LinkedHashSet<>();
      for (CodewordRelations.StartingPair trial : CodewordRelations.StartingPair.values()) {
        if (trial.needs <= relations.count() && context.spend(relations.takeSteps())) {
          found.addAll(generators.dividing(location, samples, relations, format, trial, context));
        }
      }
      found.forEach(
          each ->
              new ConstantSolver(generators.of(each), format, location, samples, context)
                  .solve(selector));
    }
  }
}
