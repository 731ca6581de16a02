package io.crcsmith.cli.identify.model;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.models.Engine;
import io.crcsmith.cli.prior.Prior;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The catalogue's models, exactly. With nothing to fit, one good frame among many can show one. */
final class CatalogueFamily implements Family {
  private static final Map<Integer, List<CrcModel>> BY_SIZE =
      Catalogue.models().stream().collect(Collectors.groupingBy(model -> (model.width() + 7) / 8));

  private final Generators generators;

  CatalogueFamily(Generators generators) {
    this.generators = generators;
  }

  @Override
  public double cost(Site site) {
    return site.cost() > Prior.RARE_SITE || !BY_SIZE.containsKey(site.size())
        ? Double.POSITIVE_INFINITY
        : site.size() == 2
            ? Prior.MODBUS
            : site.size() == 1 || site.size() == 4 ? Prior.COMMON_MODEL : Prior.CATALOGUED;
  }

  @Override
  public void search(Site site, List<Sample> samples, Round round) {
    for (CrcModel model : BY_SIZE.getOrDefault(site.size(), List.of())) {
      if (!round.isWorth((double) model.width() * samples.size() - Known.cost(model))) {
        continue;
      }
      Engine engine = generators.engine(model);
      int[] fitting = new int[2];
      for (Sample sample : samples) {
        long crc = engine.low(sample.covered());
        fitting[0] += crc == sample.stored(false) ? 1 : 0;
        fitting[1] += crc == sample.stored(true) ? 1 : 0;
        round.spend(40 + sample.covered().length);
      }
      for (int order = 0; order < Math.min(2, site.size()); order++) {
        Shape shape = new Shape(model.width(), 0, order == 1, model.refIn(), model.refOut(), 0);
        double cost = Known.cost(model) + shape.frameCost(site);
        if (model.width() > Long.SIZE
            || (fitting[order] > 0
                && round.isWorth(
                    Round.mostFor(model.width(), fitting[order], samples.size()) - cost))) {
          round.offer(
              new CrcCheck(model, shape, "", Map.of(0, ""), Optional.empty(), 0, cost, engine));
        }
      }
    }
  }
}
