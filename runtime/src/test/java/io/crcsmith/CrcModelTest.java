package io.crcsmith;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.testing.Oracle;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrcModelTest {
  @ParameterizedTest
  @CsvSource({
    "crc32c,CRC-32/ISCSI",
    "crc_16 modbus,CRC-16/MODBUS",
    "CRC-16-CCITT,CRC-16/KERMIT",
    "x25,CRC-16/IBM-SDLC",
    "'width=16, POLY = 0x11021',CRC-16/XMODEM"
  })
  void findsNames(String text, String name) {
    assertEquals(Optional.of(name), CrcModel.parse(text).name());
  }

  @Test
  void printsARevEngLineThatItReads() {
    assertEquals(
        "width=16 poly=0x8005 init=0xffff refin=true refout=true xorout=0x0000 check=0x4b37"
            + " residue=0x0000 name=\"CRC-16/MODBUS\"",
        CrcModel.parse("modbus").toString());
    Random random = new Random(1);
    for (int width = 1; width <= 128; width++) {
      Oracle oracle = Oracle.random(random, width);
      assertEquals(oracle.model(), CrcModel.parse(oracle.model().toString()));
      assertEquals(oracle.crc("123456789".getBytes(US_ASCII)), oracle.model().check());
    }
  }

  @Test
  void readsJavaLiteralsAsMeant() {
    assertEquals(CrcModel.parse("CRC-32/AIXM"), CrcModel.of(32, 0x814141AB, 0, false, false, 0));
    assertEquals(CrcModel.parse("CRC-5/USB"), CrcModel.of(5, 5, -1, true, true, -1));
    assertThrows(
        IllegalArgumentException.class, () -> CrcModel.of(16, 0x1021, 0x10000, false, false, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CRC-16/MODBSU | Did you mean CRC-16/MODBUS
          ccitt | CRC-16/XMODEM (check 0x31c3)
          '' | Give a catalogue name
          width=16 | needs width and poly
          width=0 poly=0x1 | from 1 to 128
          width=999999999 poly=0x1 | from 1 to 128
          width=16 poly=1021 | hex after 0x
          width=8 poly=0x1021 | 8 bits
          width=8 poly=0x07 init=0x100 | init is 0x100
          width=8 poly=0x07 xorout=0x100 | xorOut is 0x100
          width=16 poly=0x1021 refin=yes | true or false
          width=16 poly=0x1021 seed=0x1 | no field "seed"
          width=16 poly=0x1021 poly=0x8005 | twice
          width=16 poly=0x1021 junk | cannot read "junk"
          width=16 poly=0x1021 check=0x1234 | give 0x31c3
          width=16 poly=0x1021 residue=0x1 | give 0x0000
          """)
  void explainsBadText(String text, String advice) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> CrcModel.parse(text)).getMessage();
    assertTrue(message.contains(advice), message);
  }

  /** The register holds 0x1d0f after any intact codeword with this generator and xorOut. */
  @ParameterizedTest
  @CsvSource({"false,true,0x1d0f,0xf0b8", "true,false,0xf0b8,0x1d0f"})
  void reflectsTheResidueByRefInAndReadsOlderLines(
      boolean refIn, boolean refOut, String residue, String older) {
    CrcModel model = CrcModel.of(16, 0x1021, -1, refIn, refOut, -1);
    assertTrue(model.toString().endsWith("residue=" + residue), model.toString());
    assertEquals(model, CrcModel.parse(model.toString().replace(residue, older)));
    assertThrows(
        IllegalArgumentException.class,
        () -> CrcModel.parse(model.toString().replace(residue, "0x1")));
  }

  @ParameterizedTest
  @CsvSource({
    "ISO/IEC 13239,CRC-16/IBM-SDLC",
    "ISO 15693,CRC-16/IBM-SDLC",
    "ISO 14443,CRC-16/ISO-IEC-14443-3-A",
    "J1850 bus,CRC-8/SAE-J1850"
  })
  void suggestsTheModelOfAStandard(String standard, String model) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> CrcModel.parse(standard)).getMessage();
    assertTrue(message.contains(model), message);
  }
}
