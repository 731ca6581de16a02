package io.crcsmith.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Published values in {@code ../shared/reference}. A test that asks for them skips without them.
 */
public final class Reference {
  private static final Path FOLDER = Path.of("../../shared/reference");

  private Reference() {}

  public static List<Map<String, String>> rows(String file) {
    assumeTrue(Files.exists(FOLDER.resolve(file)), "no reference folder beside the project");
    try {
      List<String> lines = Files.readAllLines(FOLDER.resolve(file));
      String[] header = lines.get(0).split("\t");
      List<Map<String, String>> rows = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split("\t", -1);
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < header.length; i++) {
          row.put(header[i], i < cells.length ? cells[i] : "");
        }
        rows.add(row);
      }
      assertFalse(rows.isEmpty(), file);
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static BigInteger number(String hex) {
    return new BigInteger(hex.substring(2), 16);
  }

  /** Reads the six parameter columns. */
  public static Oracle parameters(Map<String, String> row) {
    return new Oracle(
        Integer.parseInt(row.get("width")),
        number(row.get("poly")),
        number(row.get("init")),
        Boolean.parseBoolean(row.get("refin")),
        Boolean.parseBoolean(row.get("refout")),
        number(row.get("xorout")));
  }

  /** Returns a row of {@code codewords.tsv} as bytes that {@code computeBits} takes. */
  public static byte[] codeword(Map<String, String> row, Oracle oracle) {
    String text = row.get("codeword");
    if (row.get("kind").equals("bits")) {
      return oracle.pack(text);
    }
    byte[] bytes = HexFormat.of().parseHex(text.length() % 2 == 0 ? text : text + "0");
    if (row.get("layout").startsWith("bytes")) {
      return bytes;
    }
    StringBuilder bits = new StringBuilder();
    for (int i = 0; i < 8 * bytes.length; i++) {
      bits.append(bytes[i / 8] >> (row.get("layout").endsWith("lsb") ? i % 8 : 7 - i % 8) & 1);
    }
    return oracle.pack(bits.toString());
  }
}
