package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width = 16, poly = 0x1021 | XMODEM
          width = 16, poly = 0x11021, check = 0x31c3 | XMODEM
          polynomial = "x^16 + x^12 + x^5 + 1" | XMODEM
          polynomial = "[16 12 5 0]", width = 16, poly = 0x1021 | XMODEM
          polynomial = "1011", xorOut = 7 | CRC-3/GSM
          model = "crc32c" | CRC-32/ISCSI
          model = "width=16 poly=0x1021 init=0xffff check=0x29b1" | CRC-16/IBM-3740
          model = "MODBUS", init = 0 | CRC-16/ARC
          model = "MODBUS", poly = 0x1021 | CRC-16/MCRF4XX
          model = "KERMIT", refIn = false, refOut = false | XMODEM
          model = "CRC-16/CCITT", check = 0x2189 | KERMIT
          width = 16, poly = 0x1021, init = 0xffff, augmented = true | CRC-16/SPI-FUJITSU
          width = 32, poly = 0x814141AB | CRC-32/AIXM
          width = 32, poly = 0x04C11DB7, init = 0xFFFFFFFF, xorOut = 0xFFFFFFFF, check = 0xFC891918 | CRC-32/BZIP2
          width = 5, poly = 5, init = -1, xorOut = -1, refIn = true, refOut = true | CRC-5/USB
          width = 64, poly = 0xad93d23594c935a9L, refIn = true, refOut = true | CRC-64/REDIS
          """)
  void meansTheModel(String attributes, String name) {
    Crc crc =
        Build.of(
                "@CrcSpec("
                    + attributes
                    + ", strategy = Strategy.BYTE_TABLE) interface A extends Crc {}")
            .isClean()
            .crc("A");
    CrcModel model = CrcModel.parse(name);
    assertEquals(model, crc.model());
    assertEquals(model.check().longValue(), crc.compute("123456789".getBytes(US_ASCII)));
  }

  @ParameterizedTest
  @CsvSource({
    "MODBUS,AUTO,374b",
    "MODBUS,BIG_ENDIAN,4b37",
    "XMODEM,AUTO,31c3",
    "XMODEM,LITTLE_ENDIAN,c331"
  })
  void storesTheCrcInTheByteOrder(String model, String order, String stored) {
    Crc crc =
        Build.of(
                "@CrcSpec(model = \""
                    + model
                    + "\", byteOrder = Endianness."
                    + order
                    + ") interface A {}")
            .isClean()
            .crc("A");
    byte[] frame = HexFormat.of().parseHex("313233343536373839" + stored);
    assertArrayEquals(frame, crc.append(Arrays.copyOf(frame, 9)));
    assertTrue(crc.verify(frame));
  }

  @Test
  void minusOneFillsAWideRegister() {
    Build build =
        Build.of(
                "@CrcSpec(polynomial = \"x^100 + x^37 + 1\", init = -1) interface A { BigInteger"
                    + " of(byte[] d); }")
            .isClean();
    assertEquals(
        BigInteger.TWO.pow(100).subtract(BigInteger.ONE), build.call("p.AImpl", "of", new byte[0]));
  }
}
