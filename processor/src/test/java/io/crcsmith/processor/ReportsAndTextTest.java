package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameLayout;
import io.crcsmith.FrameReport;
import io.crcsmith.Strategy;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Samples;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Declared methods that report on a frame, and those that take a frame as text. */
class ReportsAndTextTest {
  private static final String PIX =
      "@CrcSpec(model = \"CRC-16/IBM-3740\", strategy = Strategy.NIBBLE_TABLE%s) @CrcFrame(%s)"
          + " interface A { %s }";

  @Test
  void everyPathGivesTheSameReportAndTheSameMessage() {
    Random random = new Random(1);
    List<FrameOracle> layouts =
        Stream.generate(() -> FrameOracle.random(random, Oracle.random(random, 32)))
            .limit(Samples.size(60))
            .toList();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < layouts.size(); i++) {
      source.append(
          FramesTest.declare(
              layouts.get(i),
              Strategy.NIBBLE_TABLE,
              ") interface S"
                  + i
                  + " extends Crc { FrameReport ofArray(byte[] f); FrameReport"
                  + " ofParts(ByteBuffer... f); byte[] strip(byte[] f); }"));
    }
    Build build = Build.of(source.toString()).isClean();
    for (int i = 0; i < layouts.size(); i++) {
      FrameOracle layout = layouts.get(i);
      Crc crc = build.crc("S" + i);
      layout.check(crc, random, 5);
      layout.checkLengths(crc, random);
      byte[] intact = layout.frame(layout.message(random, 5), 0);
      byte[] bad = layout.blank(intact);
      for (byte[] frame : List.of(intact, bad)) {
        ByteBuffer[] parts = {
          ByteBuffer.wrap(frame, 0, 3), ByteBuffer.wrap(frame, 3, frame.length - 3)
        };
        assertEquals(layout.report(frame), Build.invoke(crc, "ofArray", frame));
        assertEquals(layout.report(frame), Build.invoke(crc, "ofParts", (Object) parts));
      }
      assertEquals(
          new FrameReport(FrameReport.Outcome.WRONG_LENGTH, 0, 0, 0),
          Build.invoke(crc, "ofArray", new byte[1]));
      assertEquals(
          assertThrows(IllegalArgumentException.class, () -> Crc.strip(crc, bad))
              .getMessage()
              .replaceAll("0x0*", "0x"),
          thrownBy(() -> Build.invoke(crc, "strip", bad)).getMessage().replaceAll("0x0*", "0x"));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTextFrameIsItsBytesInUtf8(boolean standalone) {
    Object crc =
        Build.of(
                PIX.formatted(
                    ", standalone = " + standalone,
                    "hex = true, lowerCase = true, trailer = 2",
                    "boolean verify(CharSequence s); String append(String s); String strip(String"
                        + " s);"))
            .isSilent()
            .instance("p.AImpl");
    String covered = "S\u00e3o Paulo \ud83d\ude00";
    String digits =
        "%04x".formatted(Oracle.of(CrcModel.parse("CRC-16/IBM-3740")).crc(covered.getBytes(UTF_8)));
    assertEquals(covered + digits + "\u00e9", Build.invoke(crc, "append", covered + "\u00e9"));
    assertEquals(covered + "\r\n", Build.invoke(crc, "strip", covered + digits + "\r\n"));
    assertEquals(true, Build.invoke(crc, "verify", new StringBuilder("12345678929B1\r\n")));
    assertEquals(false, Build.invoke(crc, "verify", "12345678929B2\r\n"));
    assertEquals(false, Build.invoke(crc, "verify", ""));
    assertTrue(
        thrownBy(() -> Build.invoke(crc, "append", "1\u20ac"))
            .getMessage()
            .contains("split a character"));
    assertInstanceOf(
        IllegalArgumentException.class,
        thrownBy(() -> Build.invoke(crc, "strip", "12345678929B2\r\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                   | header = 1                   | boolean verify(String s);      | text cannot hold a binary CRC
          ''                                   | header = 1                   | String append(String s);       | text cannot hold a binary CRC
          , standalone = true                  | header = 1                   | FrameReport inspect(byte[] f); | strip(byte[] frame)
          , polynomial = "x^82 + x + 1"        | header = 1                   | FrameReport inspect(byte[] f); | strip(byte[] frame)
          ''                                   | masked = true                | ''                             | masked is for a width of 32
          , width = 32, poly = 0x1edc6f41      | masked = true, shift = 1     | ''                             | shift or masked
          ''                                   | gap = 1, at = 0              | ''                             | gap or at
          ''                                   | gap = 1, blockBytes = 2      | ''                             | gap or blockBytes
          ''                                   | gap = 1, firstBlockBytes = 2 | ''                             | gap or firstBlockBytes
          ''                                   | at = 0, firstBlockBytes = 2  | ''                             | at or firstBlockBytes
          ''                                   | lowerCase = true             | ''                             | add hex, or remove lowerCase
          """)
  void isRefusedWithItsCause(String model, String layout, String method, String message) {
    List<String> errors = Build.of(PIX.formatted(model, layout, method)).errors();
    assertTrue(errors.size() == 1 && errors.getFirst().contains(message), errors.toString());
  }

  @Test
  void inspectDoesNotCallAnOverriddenVerify() {
    Crc crc =
        Build.of(
                "@CrcSpec(model = \"MODBUS\") interface A extends Crc { default boolean"
                    + " verify(byte[] f) { return false; } }")
            .succeeds()
            .crc("A");
    assertEquals(
        new FrameReport(FrameReport.Outcome.INTACT, 6, 0xcdc5, 0xcdc5),
        Crc.inspect(crc, HexFormat.of().parseHex("01030000000ac5cd")));
  }

  @ParameterizedTest
  @CsvSource({
    "CRC-12/UMTS,'',ffff",
    "MODBUS,'',01",
    "MODBUS,'',010203",
    "MODBUS,hex=true,3031324a"
  })
  void fromBytesRefusesWhatNoCrcGives(String model, String layout, String bytes) {
    Crc crc = Crc.of(CrcModel.parse(model), FrameLayout.parse(layout));
    assertThrows(
        IllegalArgumentException.class, () -> Crc.fromBytes(crc, HexFormat.of().parseHex(bytes)));
  }

  private static Throwable thrownBy(Runnable call) {
    return assertThrows(AssertionError.class, call::run).getCause().getCause();
  }
}
