package io.crcsmith;

import io.crcsmith.catalogue.ModelNames;
import java.util.List;

/**
 * The 113 named models of Greg Cook's CRC RevEng catalogue, edition of 11 December 2024. {@link
 * CrcModel#parse} finds one by name.
 *
 * <pre>{@code
 * assert Catalogue.aliases(CrcModel.parse("CRC-16/MODBUS")).contains("MODBUS");
 * }</pre>
 */
public final class Catalogue {
  private Catalogue() {}

  /** Returns every model, by width and then by name. */
  public static List<CrcModel> models() {
    return List.copyOf(ModelNames.models().stream().map(CrcModel::new).toList());
  }

  /** Returns the other names of a model; none if it is not in the catalogue. */
  public static List<String> aliases(CrcModel model) {
    return ModelNames.aliasesOf(model.parameters());
  }
}
