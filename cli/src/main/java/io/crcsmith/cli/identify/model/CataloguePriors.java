package io.crcsmith.cli.identify.model;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.IdSelector;
import io.crcsmith.cli.prior.CommonModels;
import io.crcsmith.cli.prior.CrcPrior;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.math.Polynomial;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Gives the prior cost of a CRC, which depends on whether the catalogue has its model or its
 * generator.
 */
final class CataloguePriors {
  private static final Map<Polynomial, List<CrcModel>> BY_GENERATOR =
      Catalogue.models().stream()
          .collect(Collectors.groupingBy(CrcModel::generator, TreeMap::new, Collectors.toList()));

  private static final Map<Integer, List<Polynomial>> BY_WIDTH =
      BY_GENERATOR.keySet().stream().collect(Collectors.groupingBy(Polynomial::degree));

  private CataloguePriors() {}

  static List<Polynomial> generators(int width) {
    return BY_WIDTH.getOrDefault(width, List.of());
  }

  static List<CrcModel> models(Polynomial generator, CrcFormat format) {
    return (isCatalogued(generator)
            ? BY_GENERATOR.getOrDefault(generator, List.of())
            : List.<CrcModel>of())
        .stream()
            .filter(model -> model.refIn() == format.refIn() && model.refOut() == format.refOut())
            .toList();
  }

  static boolean isCatalogued(Polynomial generator) {
    return generators(generator.degree()).contains(generator);
  }

  /** Returns the cost of a whole catalogue model. */
  static double cost(CrcModel model) {
    if (model.equals(CommonModels.ALL.get(0))) {
      return CrcPrior.MODBUS;
    }
    return CommonModels.ALL.contains(model)
        ? CrcPrior.COMMON_MODEL
        : model.width() % 8 == 0 ? CrcPrior.CATALOGUED : CrcPrior.CATALOGUED_ODD_WIDTH;
  }

  /** Returns the cost of a model that the catalogue lacks, without its init and xorOut. */
  static double cost(Polynomial generator, CrcFormat format) {
    int width = generator.degree();
    return CrcPrior.CUSTOM_MODEL
        + format.modelCost()
        + (isCatalogued(generator)
            ? Prior.EITHER + Prior.log2(generators(width).size())
            : generator.hasTerm(0) ? width : width + CrcPrior.EVEN_GENERATOR);
  }

  /** Returns whether a byte of CRC leads the frame, with a counter in the nibble after it. */
  static boolean isAutosar(FieldLocation location, IdSelector selector) {
    LayoutAttributes layout = location.layout();
    return location.size() == 1
        && layout.at() == layout.header()
        && layout.trailer() == 0
        && selector.equals(new IdSelector(layout.at() + 1, 0x0f));
  }
}
