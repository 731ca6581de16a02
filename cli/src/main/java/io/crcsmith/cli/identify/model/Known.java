package io.crcsmith.cli.identify.model;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.cli.identify.layout.Sites;
import io.crcsmith.math.Polynomial;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the catalogue says about which CRCs are likely. */
final class Known {
  /** The models that most devices use. */
  private static final Set<CrcModel> COMMON =
      Stream.of(
              "CRC-8",
              "CRC-8/MAXIM",
              "CRC-8/AUTOSAR",
              "CRC-8/SAE-J1850",
              "CRC-8/NRSC-5",
              "MODBUS",
              "ARC",
              "XMODEM",
              "KERMIT",
              "X-25",
              "CRC-16/IBM-3740",
              "CRC-32",
              "CRC-32C",
              "CRC-32/MPEG-2")
          .map(CrcModel::parse)
          .collect(Collectors.toUnmodifiableSet());

  private static final Map<Polynomial, List<CrcModel>> BY_GENERATOR =
      Catalogue.models().stream()
          .collect(Collectors.groupingBy(CrcModel::generator, TreeMap::new, Collectors.toList()));

  private static final Map<Integer, List<Polynomial>> BY_WIDTH =
      BY_GENERATOR.keySet().stream().collect(Collectors.groupingBy(Polynomial::degree));

  private Known() {}

  static List<Polynomial> generators(int width) {
    return BY_WIDTH.getOrDefault(width, List.of());
  }

  static List<CrcModel> models(Polynomial generator, Shape shape) {
    return (isCatalogued(generator)
            ? BY_GENERATOR.getOrDefault(generator, List.of())
            : List.<CrcModel>of())
        .stream()
            .filter(model -> model.refIn() == shape.refIn() && model.refOut() == shape.refOut())
            .toList();
  }

  static boolean isCatalogued(Polynomial generator) {
    return generators(generator.degree()).contains(generator);
  }

  /** Returns the cost of a whole catalogue model. */
  static double cost(CrcModel model) {
    return COMMON.contains(model) ? 5 : 8;
  }

  /** Returns the cost of a model that the catalogue lacks, without its init and xorOut. */
  static double cost(Polynomial generator, Shape shape) {
    int width = generator.degree();
    return 2.5
        + shape.modelCost()
        + (isCatalogued(generator)
            ? 1 + Sites.log(generators(width).size())
            : generator.hasTerm(0) ? width : width + 7);
  }
}
