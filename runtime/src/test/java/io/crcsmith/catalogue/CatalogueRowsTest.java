package io.crcsmith.catalogue;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Reference;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CatalogueRowsTest {
  @Test
  void everyModelGivesItsPublishedCheckUnderEveryName() {
    assertEquals(113, Catalogue.models().size());
    for (String row : CatalogueRows.ROWS.lines().toList()) {
      List<String> cells = List.of(row.split(" "));
      for (String name : cells.subList(6, cells.size())) {
        CrcModel model = CrcModel.parse(name);
        assertEquals(Optional.of(cells.get(6)), model.name());
        assertEquals(new BigInteger(cells.get(5), 16), model.check(), name);
        assertEquals(model.check(), Oracle.of(model).crc("123456789".getBytes(US_ASCII)), name);
      }
    }
  }

  @Test
  void matchesThePublishedCatalogue() {
    for (Map<String, String> row : Reference.rows("catalogue.tsv")) {
      CrcModel model = CrcModel.parse(row.get("name"));
      assertEquals(Reference.parameters(row), Oracle.of(model));
      assertEquals(Reference.number(row.get("check")), model.check());
      assertEquals(Reference.number(row.get("residue")), model.residue());
      assertEquals(row.get("aliases"), String.join(",", Catalogue.aliases(model)));
    }
  }
}
