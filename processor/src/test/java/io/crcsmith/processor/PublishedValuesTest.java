package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Catalogue;
import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Reference;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class PublishedValuesTest {
  private static Build catalogue;

  @BeforeAll
  static void compileEveryModelWithEveryStrategy() {
    StringBuilder source = new StringBuilder();
    for (CrcModel model : Catalogue.models()) {
      for (Strategy strategy : Strategy.values()) {
        source.append(
            Build.declare(
                name(model, strategy), model.name().orElseThrow(), strategy, model.width()));
      }
    }
    catalogue = Build.of(source.toString()).isClean();
  }

  /** The runtime's tests tie the oracle to the published check values. */
  @ParameterizedTest
  @EnumSource
  void everyModelGivesItsCheckAndEqualsTheOracle(Strategy strategy) {
    byte[] data = Oracle.bytes(new Random(1), 70_001);
    for (CrcModel model : Catalogue.models()) {
      for (byte[] message :
          List.of("123456789".getBytes(US_ASCII), data, Arrays.copyOf(data, 1999))) {
        assertEquals(
            Oracle.of(model).crc(message),
            catalogue.call("p." + name(model, strategy) + "Impl", "of", message),
            model.toString());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void codewordsPass(Strategy strategy) {
    for (Map<String, String> row : Reference.rows("codewords.tsv")) {
      CrcModel model = CrcModel.parse(row.get("model"));
      byte[] codeword = Reference.codeword(row, Oracle.of(model));
      if (model.width() > 64) {
        // A wide class takes whole bytes, and with init 0 leading zeros change nothing.
        int bits = Integer.parseInt(row.get("message_bits"));
        String message =
            IntStream.range(0, bits)
                .mapToObj(i -> "" + (codeword[i / 8] >> i % 8 & 1))
                .collect(Collectors.joining());
        byte[] padded = Oracle.of(model).pack("0".repeat(-bits & 7) + message);
        assertEquals(
            Reference.number(row.get("crc")),
            catalogue.call("p." + name(model, strategy) + "Impl", "of", padded));
        continue;
      }
      Crc crc = catalogue.crc(name(model, strategy));
      assertEquals(
          Reference.number(row.get("crc")).longValue(),
          crc.computeBits(codeword, Long.parseLong(row.get("message_bits"))),
          row.toString());
      if (row.get("layout").equals(model.refOut() ? "bytes-le" : "bytes-be")) {
        assertTrue(crc.verify(codeword), row.toString());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void pitfallsPass(Strategy strategy) {
    List<Map<String, String>> rows = Reference.rows("pitfalls.tsv");
    List<Oracle> oracles = rows.stream().map(Reference::parameters).toList();
    Build build =
        Build.of(
                IntStream.range(0, rows.size())
                    .mapToObj(i -> Build.declare("P" + i, oracles.get(i).line(), strategy, 64))
                    .collect(Collectors.joining()))
            .succeeds();
    for (int i = 0; i < rows.size(); i++) {
      String message = rows.get(i).get("message");
      Crc crc = build.crc("P" + i);
      long actual =
          rows.get(i).get("kind").equals("bits")
              ? crc.computeBits(oracles.get(i).pack(message), message.length())
              : crc.compute(HexFormat.of().parseHex(message));
      assertEquals(
          Reference.number(rows.get(i).get("crc")).longValue(), actual, rows.get(i).get("pitfall"));
    }
  }

  private static String name(CrcModel model, Strategy strategy) {
    return model.name().orElseThrow().replaceAll("\\W", "_") + "_" + strategy;
  }
}
