package io.crcsmith;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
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
          firstBlockBytes=8 | the size of the others as blockBytes
          prefix="1 2" | two hex digits
          suffix=0x1234 | two hex digits
          shift=1 | leaves 0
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
