package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Strategy;
import io.crcsmith.testing.Golden;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedSourceTest {

  /** Shows a reviewer what a change does to the output; {@code -Dgolden} rewrites the files. */
  @ParameterizedTest
  @EnumSource
  void eachStrategyReadsAsReviewed(Strategy strategy) throws IOException {
    String body = strategy == Strategy.AUTO ? "extends Crc {}" : "{ int compute(byte[] data); }";
    assertGolden(
        strategy.name(),
        "Xmodem",
        "@CrcSpec(width = 16, poly = 0x1021, strategy = Strategy."
            + strategy
            + ") interface Xmodem "
            + body);
  }

  @Test
  void aFrameWithRolesReadsAsReviewed() throws IOException {
    assertGolden(
        "roles",
        "Mavlink",
        """
        @CrcSpec(model = "CRC-16/MCRF4XX", strategy = Strategy.BYTE_TABLE)
        @CrcFrame(header = 1)
        interface Mavlink {
          boolean verify(byte[] packet, @Suffix byte crcExtra);
          void seal(ByteBuffer packet, @Init int seed, @XorOut int mask);
          int crc(@Prefix byte[] id, byte[] data, int from, @End int to);
        }
        """);
  }

  @Test
  void blocksWithHexReadAsReviewed() throws IOException {
    assertGolden(
        "blocks",
        "Blocks",
        """
        @CrcSpec(model = "CRC-16/DNP", strategy = Strategy.NIBBLE_TABLE)
        @CrcFrame(header = 2, trailer = 1, firstBlockBytes = 8, blockBytes = 16, hex = true)
        interface Blocks {
          boolean verify(byte[] frame);
          void seal(byte[] frame);
          byte[] append(byte[] message);
          byte[] strip(byte[] frame);
        }
        """);
  }

  @Test
  void aStatefulInterfaceReadsAsReviewed() throws IOException {
    assertGolden(
        "stateful",
        "Running",
        """
        @CrcSpec(model = "CRC-24/OPENPGP", strategy = Strategy.BYTE_TABLE)
        interface Running extends java.util.zip.Checksum {
          void updateBits(long bits, int bitCount);
        }
        """);
  }

  @Test
  void aWideCrcReadsAsReviewed() throws IOException {
    assertGolden(
        "wide",
        "Darc",
        """
        @CrcSpec(model = "CRC-82/DARC")
        interface Darc {
          BigInteger compute(byte[] data);
          BigInteger combine(BigInteger crcA, BigInteger crcB, long lengthB);
          boolean verify(byte[] frame);
        }
        """);
  }

  private static void assertGolden(String file, String type, String declaration)
      throws IOException {
    String source = Build.of(declaration).isSilent().generated("p." + type + "Impl");
    Golden.assertMatches(
        file, source.replaceAll("(?m)^( +(\\+ )?\"\\\\.*\"\n){3,}+", "      // entries\n"));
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
    assertTrue(lines <= 130, lines + " lines");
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
