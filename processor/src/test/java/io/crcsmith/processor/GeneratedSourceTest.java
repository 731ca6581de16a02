package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedSourceTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden");

  /** Shows a reviewer what a change does to the output; {@code -Dgolden} rewrites the files. */
  @ParameterizedTest
  @EnumSource
  void readsAsReviewed(Strategy strategy) throws IOException {
    String body = strategy == Strategy.AUTO ? "extends Crc {}" : "{ int compute(byte[] data); }";
    String source =
        Build.of(
                "@CrcSpec(width = 16, poly = 0x1021, strategy = Strategy."
                    + strategy
                    + ") interface Xmodem "
                    + body)
            .isClean()
            .generated("p.XmodemImpl");
    String withoutTables =
        source.replaceAll("(?m)^( +(\\+ )?\"\\\\.*\"\n){3,}+", "      // entries\n");
    Path golden = GOLDEN.resolve(strategy + ".txt");
    if (Boolean.getBoolean("golden")) {
      Files.writeString(
          Files.createDirectories(GOLDEN).resolve(golden.getFileName()), withoutTables);
    }
    assertEquals(Files.readString(golden), withoutTables);
  }

  @Test
  void aByteTableClassIsShort() {
    long lines =
        Build.of(
                "@CrcSpec(model = \"XMODEM\", strategy = Strategy.BYTE_TABLE) interface A { int"
                    + " of(byte[] data); }",
                "--release",
                "8")
            .generated("p.AImpl")
            .lines()
            .count();
    assertTrue(lines <= 110, lines + " lines");
  }

  @Test
  void isTheSameOnEveryBuild() {
    String spec = "@CrcSpec(width = 64, poly = 0x9b1d3a7c55e1f0d3L) interface A extends Crc {}";
    assertEquals(
        Build.of(spec).generated("p.AImpl"),
        Build.of("@CrcSpec(model = \"ARC\") interface B {}" + spec).generated("p.AImpl"));
  }

  @Test
  void neverHoldsAnAnnotationsText() {
    String hostile = "*/ $L \\\\u000a class Injected {} /* %s \\u00e9";
    String source =
        Build.of(
                "@CrcSpec(model = \"width=9 poly=0x33 name=\\\""
                    + hostile
                    + "\\\"\") interface A {}")
            .isClean()
            .generated("p.AImpl");
    assertEquals(
        Build.of("@CrcSpec(width = 9, poly = 0x33) interface A {}").generated("p.AImpl"), source);
  }

  @Test
  void statesTheMathematicsInItsJavadoc() {
    String source = Build.of("@CrcSpec(model = \"MODBUS\") interface A {}").generated("p.AImpl");
    for (String fact :
        List.of(
            "CRC-16/MODBUS",
            "x^16 + x^15 + x^2 + 1",
            "(x + 1) (x^15 + x + 1)",
            "odd number",
            "zero bytes added at the end, in every frame",
            "burst of up to 16",
            "up to 3 bits with a message of up to 32751 bits")) {
      assertTrue(source.contains(fact), fact);
    }
  }

  @ParameterizedTest
  @CsvSource({"0x1b,64", "0x9b1d3a7c55e1f0d3,64", "0x1,1", "0x700,16", "0x04c11db7,32"})
  void foldsForAnyGenerator(String poly, int width) {
    String source =
        Build.of(Build.declare("A", "width=" + width + " poly=" + poly, Strategy.AUTO, width))
            .succeeds()
            .generated("p.AImpl");
    assertTrue(source.contains("extends SparseFold"));
  }
}
