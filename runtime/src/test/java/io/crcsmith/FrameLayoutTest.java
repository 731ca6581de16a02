package io.crcsmith;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameLayoutTest {
  @Test
  void randomLayoutsEqualTheReference() {
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      FrameOracle frames = FrameOracle.random(random, Oracle.random(random, 1 + i % 64));
      assertEquals(frames.layout(), FrameLayout.parse(frames.layout().toString()));
      Crc crc = Crc.of(frames.oracle().model(), frames.layout());
      frames.checkLengths(crc, random);
      IntStream.of(0, 1, 5, 40).forEach(words -> frames.check(crc, random, words));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ARC, header=1, LITTLE_ENDIAN",
    "ARC, hex=true, BIG_ENDIAN",
    "XMODEM, header=1, BIG_ENDIAN",
    "XMODEM, byteOrder=LITTLE_ENDIAN, LITTLE_ENDIAN"
  })
  void theByteOrderIsThatOfTheLayout(String model, String layout, String order) {
    assertEquals(
        order, Crc.of(CrcModel.parse(model), FrameLayout.parse(layout)).byteOrder().toString());
  }

  @Test
  void unsentBytesMayBeWrittenWithSeparators() {
    assertEquals(FrameLayout.parse("prefix=5c01ff"), FrameLayout.parse("prefix=\"0x5C, 01:ff\""));
  }

  @Test
  void unsentBytesAreLimitedTo1024() {
    CrcModel arc = CrcModel.parse("ARC");
    String most = "ab".repeat(1024);
    Oracle oracle = Oracle.of(arc);
    assertArrayEquals(
        oracle.frame(new byte[0], oracle.crc(HexFormat.of().parseHex(most)), true),
        Crc.of(arc, FrameLayout.parse("prefix=" + most)).append(new byte[0]));
    assertThrows(
        IllegalArgumentException.class, () -> Crc.of(arc, FrameLayout.parse("prefix=ab" + most)));
  }

  @Test
  void crcsAreEqualOnlyIfTheirModelsAndLayoutsAre() {
    CrcModel arc = CrcModel.parse("ARC");
    Crc crc = Crc.of(arc, FrameLayout.parse("header=1"));
    assertEquals(Crc.of(arc, FrameLayout.parse("header=1")), crc);
    assertNotEquals(Crc.of(arc, FrameLayout.parse("header=2")), crc);
    assertNotEquals(Crc.of(CrcModel.parse("MODBUS"), FrameLayout.parse("header=1")), crc);
    assertNotEquals(Crc.of(arc, ByteOrder.BIG_ENDIAN), Crc.of(arc, ByteOrder.LITTLE_ENDIAN));
  }

  @Test
  void hexVerifiesInEitherCaseAndNothingElse() {
    Crc crc = Crc.of(CrcModel.parse("ARC"), FrameLayout.parse("hex=true"));
    assertArrayEquals("BB3D".getBytes(US_ASCII), crc.toBytes(0xbb3d));
    assertTrue(crc.verify("123456789bB3d".getBytes(US_ASCII)));
    assertFalse(crc.verify("123456789BB\u0013D".getBytes(US_ASCII)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          heder=1 | no field "heder"
          header=two | decimal number
          byteOrder=middle | BIG_ENDIAN or
          header=4 at=3 | raise it to 5 or more
          header=4 at=2 zeroed=true | remove zeroed, or lower header
          header=4 at=2 blockBytes=8 | remove at or blockBytes
          prefix="1 2" | two hex digits
          suffix=0x1234 | two hex digits
          shift=1 | leaves 0
          header=268435457 | header is 268435457; it must be from 0 to 268435456
          trailer=268435457 | trailer is 268435457; it must be
          at=268435457 | at is 268435457; it must be
          blockBytes=268435457 | blockBytes is 268435457; it must be
          blockBytes=2 firstBlockBytes=268435457 | firstBlockBytes is 268435457; it must be
          wordBytes=9 | wordBytes is 9; it must be from 1 to 8
          at=0 blockBytes=8 | remove at or blockBytes
          wordBytes=4 at=2 | correct at or wordBytes
          wordBytes=4 zeroed=true | correct zeroed or wordBytes
          wordBytes=2 prefix=01 | correct prefix or wordBytes
          wordBytes=2 suffix=01 | correct suffix or wordBytes
          wordBytes=2 blockBytes=3 | correct blockBytes or wordBytes
          wordBytes=2 blockBytes=2 firstBlockBytes=3 | correct firstBlockBytes or wordBytes
          """)
  void explainsABadLayout(String text, String advice) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> Crc.of(CrcModel.parse("ARC"), FrameLayout.parse(text)))
            .getMessage();
    assertTrue(message.contains(advice), message);
  }
}
