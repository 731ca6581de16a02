package io.crcsmith.cli.identify.model;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.cli.prior.CrcPrior;
import io.crcsmith.cli.prior.Thresholds;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Tries the catalogue's models exactly as they are. With nothing to fit, one good frame among many
 * can reveal one.
 */
final class CatalogueFamily implements ChecksumFamily {
  private static final Map<Integer, List<CrcModel>> BY_SIZE =
      Catalogue.models().stream()
          .collect(Collectors.groupingBy(model -> Bits.bytesFor(model.width())));

  private final GeneratorFinder generators;

  CatalogueFamily(GeneratorFinder generators) {
    this.generators = generators;
  }

  @Override
  public double cost(FieldLocation location) {
    return location.cost() > Thresholds.RARE_LOCATION || !BY_SIZE.containsKey(location.size())
        ? Double.POSITIVE_INFINITY
        : location.size() == 2
            ? CrcPrior.MODBUS
            : location.size() == 1 || location.size() == 4
                ? CrcPrior.COMMON_MODEL
                : CrcPrior.CATALOGUED;
  }

  @Override
  public void search(FieldLocation location, List<FieldSample> samples, SearchContext context) {
    for (CrcModel model : BY_SIZE.getOrDefault(location.size(), List.of())) {
      if (!context.couldBeShown(
          (double) model.width() * samples.size() - CataloguePriors.cost(model))) {
        continue;
      }
      AnyWidthCrc calculator = generators.crcFor(model);
      int[] fitting = new int[2];
      for (FieldSample sample : samples) {
        long crc = calculator.computeLow64(sample.covered());
        fitting[0] += crc == sample.stored(false) ? 1 : 0;
        fitting[1] += crc == sample.stored(true) ? 1 : 0;
        context.spend(StepCosts.tableCrc(sample.covered().length));
      }
      for (int order = 0; order < Math.min(2, location.size()); order++) {
        CrcFormat format =
            new CrcFormat(model.width(), 0, order == 1, model.refIn(), model.refOut(), 0);
        double cost = CataloguePriors.cost(model) + format.frameCost(location);
        if (model.width() > Long.SIZE
            || (fitting[order] > 0
                && context.couldBeShown(
                    SearchContext.maxEvidence(model.width(), fitting[order], samples.size())
                        - cost))) {
          context.offer(
              new CrcRule(model, format, "", Map.of(0, ""), Optional.empty(), 0, cost, calculator));
        }
      }
    }
  }
}
