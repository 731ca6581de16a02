package io.crcsmith;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.testing.Serial;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialFormTest {
  private static final CrcModel MODBUS = CrcModel.parse("MODBUS");

  /** Written by release 1.1.0. Never regenerate it. */
  private static final Path STORED = Path.of("src/test/resources/serial-1.1.0.bin");

  private static Object[] samples() {
    Crc crc = Crc.of(MODBUS, ByteOrder.BIG_ENDIAN);
    crc.compute(new byte[1 << 16]);
    return new Object[] {
      CrcModel.parse("CRC-82/DARC"),
      crc,
      Crc.of(MODBUS, FrameLayout.parse("header=2 suffix=6b")),
      CrcPart.of(crc, 0, 9, 0x4b37)
    };
  }

  @Test
  void readsWhatItWritesAndWhatAReleaseStored() throws Exception {
    for (byte[] stream : List.of(Serial.write(samples()), Files.readAllBytes(STORED))) {
      assertTrue(stream.length < 1000, "no table belongs in it");
      Object[] read = (Object[]) Serial.read(stream);
      assertEquals(samples()[0], read[0]);
      assertArrayEquals(
          new byte[] {0x4b, 0x37},
          ((Crc) read[1]).toBytes(((Crc) read[1]).compute("123456789".getBytes(US_ASCII))));
      assertEquals("header=2 suffix=6b", ((FramedCrc) read[2]).frameLayout().toString());
      assertEquals(0x4b37, ((CrcPart) read[3]).crc(9));
    }
  }

  @ParameterizedTest
  @CsvSource({"poly=0x8005,poly=0x8007", "BIG_ENDIAN,BAD_ENDIAN", "suffix=6b,suffix=6x"})
  void refusesAChangedStream(String written, String changed) throws IOException {
    byte[] stream =
        new String(Serial.write(samples()), ISO_8859_1)
            .replace(written, changed)
            .getBytes(ISO_8859_1);
    assertThrows(InvalidObjectException.class, () -> Serial.read(stream));
  }

  @Test
  void refusesAPartThatEndsBeforeItStarts() throws IOException {
    byte[] stream = Serial.write(samples()[3]);
    stream[stream.length - 3 * Long.BYTES] = 1;
    assertThrows(InvalidObjectException.class, () -> Serial.read(stream));
  }
}
