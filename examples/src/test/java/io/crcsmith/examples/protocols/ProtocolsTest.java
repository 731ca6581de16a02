package io.crcsmith.examples.protocols;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Reference;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each protocol on real frames, intact and with each bit flipped in turn. */
class ProtocolsTest {
  /** Published frames, each with its source. */
  private static final Map<String, String> FRAMES =
      Map.ofEntries(
          // goburrow/modbus
          Map.entry("modbus-read", "01035000001854C0"),
          // dnp3/opendnp3
          Map.entry("dnp3-reset", "056405C001000004E921"),
          // ppp-project/ppp
          Map.entry("ppp-lcp", "FF03C021010100140206000000000506930F022207020802DE6C"),
          // sigrokproject/sigrok-test
          Map.entry("can-standard", "2220A00224466899B680"),
          Map.entry("usb-token", "69C3B8"),
          Map.entry("sd-cmd0", "400000000095"),
          // bluenviron/gomavlib
          Map.entry("mavlink1", "FE170BFFDC1700409A450C0D52544C5F414C54000102030000000000045149"),
          // junzis/pyModeS
          Map.entry("adsb-df17", "8D406B902015A678D4D220AA4BDA"),
          // dnp3/opendnp3
          Map.entry(
              "dnp3-data",
              "056453730004010003FCC1E3819600020128010000000102012805240100010001020128"
                  + "0100020001020128B47701000300012002280100000001000020A5250228010001000100"
                  + "00010101000003002FAC001E02010000010001000001000016ED"),
          // the first chunk of plus.png in Python's documentation
          Map.entry("png-ihdr", "0000000D494844520000000B0000000B08000000008CC728FA"),
          // rust-embedded-community/embedded-sdmmc-rs
          Map.entry("sd-csd", "002600325F5A83AEFEFBCFFF928040DF9FC5"),
          // the CRC example of STMicroelectronics/STM32CubeF4
          Map.entry(
              "stm32-words",
              "2110000063304220A5508440E770C6604AA129918CC16BB1CEE1ADD13112EFF152227332"
                  + "9442B552D662F77218833993BDD35AA3FFF39CC36224DEE320044334C774E6648554A444"
                  + "4BB56AA509952885ACC5CFF553368DD511167226D7763006B44695567AA75BB738871997"
                  + "FEE7DFF7C448BCC78668E5584008A77802286118EDD9CCC9AFF98EE9699948892BB90AA9"
                  + "B77AD44A711A966A333A500AFDDB122A9EEBBFFB588B799B1AAB3BBB877CA66C222CC55C"
                  + "600C033CAEED411CECCD8FFD0BBD2AAD499D688DB66E977EF44ED55E511E322E9FFF700E"
                  + "DDDFBEEF1BBFFCCF788F599FA9818891EBA1CAB12DC10CD180106FE1C230A1000450E320"
                  + "467025409893B983DAB3FBA31CD33DC35EF37FE3F32290123542D23277621452EAB55672"
                  + "8985A8954FE56EF50DC52CD5C324E2346674810424544764DBA705449987FAB77EF75FE7"
                  + "3CD71DC7F236D326B0169106154676764CD934560EF96DC9C8992FE9ABA98AB965484458"
                  + "27680678E108C0187DCBA3283FEB5CDBF98B1EFBBBABD89B545A754A167A376AD01AF10A"
                  + "923AB32A6CDD0FEDAABD4DCDE89D8BAD267CC98D454C645C832CA23CC10CE01C3EFF1FEF"
                  + "9BAF7CDFD98FBABF176EF89F554E367EB23E932EF01ED10E"));

  private static byte[] frame(String id) {
    return HexFormat.of().parseHex(FRAMES.get(id));
  }

  static void assertGuards(byte[] frame, int fromBit, int toBit, Predicate<byte[]> accepts) {
    assertTrue(accepts.test(frame));
    for (int bit = fromBit; bit < toBit; bit++) {
      assertFalse(accepts.test(flip(frame, bit)), "bit " + bit);
    }
  }

  private static void assertGuards(byte[] frame, Predicate<byte[]> accepts) {
    assertGuards(frame, 0, 8 * frame.length, accepts);
    assertFalse(accepts.test(new byte[0]));
  }

  private static byte[] flip(byte[] frame, int bit) {
    byte[] flipped = frame.clone();
    flipped[bit / 8] ^= (byte) (0x80 >> bit % 8);
    return flipped;
  }

  @Test
  void theFramesHereAreThePublishedOnes() {
    Map<String, String> published = new HashMap<>();
    Reference.rows("frames.tsv").forEach(row -> published.put(row.get("id"), row.get("frame")));
    published.keySet().retainAll(FRAMES.keySet());
    assertEquals(published, FRAMES);
  }

  @Test
  void modbus() {
    ModbusRtu modbus = ModbusRtuImpl.INSTANCE;
    assertArrayEquals(frame("modbus-read"), modbus.readRegisters(1, 0x5000, 24));
    assertArrayEquals(
        new byte[] {3, 0x50, 0, 0, 24}, modbus.pdu(frame("modbus-read")).orElseThrow());
    assertGuards(frame("modbus-read"), frame -> modbus.pdu(frame).isPresent());
  }

  @Test
  void hdlc() {
    assertGuards(frame("ppp-lcp"), HdlcImpl.INSTANCE::isGood);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dnp3-reset", "dnp3-data"})
  void dnp3(String id) {
    Dnp3 dnp3 = Dnp3Impl.INSTANCE;
    assertGuards(frame(id), frame -> dnp3.message(frame).isPresent());
    assertArrayEquals(frame(id), dnp3.append(dnp3.message(frame(id)).orElseThrow()));
    assertEquals(Optional.empty(), dnp3.message(Arrays.copyOf(frame(id), 28)));
    assertEquals(
        Optional.empty(), dnp3.message(HexFormat.of().parseHex("056405C001000004E921FFFF")));
  }

  @Test
  void can() {
    assertEquals(
        0x66da, CanImpl.INSTANCE.ofDataFrame(0x222, new byte[] {0, 0x11, 0x22, 0x33, 0x44}));
    assertGuards(frame("can-standard"), 0, 74, bits -> CanImpl.INSTANCE.isIntact(bits, 74));
  }

  @Test
  void usbToken() {
    assertEquals(0xb8c3, UsbTokenImpl.INSTANCE.token(0x43, 1));
    assertGuards(
        frame("usb-token"),
        8,
        24,
        frame -> UsbTokenImpl.INSTANCE.isIntact(frame[1] & 0xff | (frame[2] & 0xff) << 8));
  }

  @Test
  void sdCommand() {
    assertArrayEquals(frame("sd-cmd0"), SdCommandImpl.INSTANCE.command(0, 0));
    assertGuards(frame("sd-cmd0"), 0, 47, SdCommandImpl.INSTANCE::isIntact);
  }

  @Test
  void sdRegister() {
    assertGuards(Arrays.copyOf(frame("sd-csd"), 16), 0, 127, SdCommandImpl.INSTANCE::isIntact);
  }

  @Test
  void mavlink() {
    Mavlink mavlink = MavlinkImpl.INSTANCE;
    byte[] frame = frame("mavlink1");
    byte paramSet = (byte) 0xa8;
    assertFalse(mavlink.verify(frame, (byte) 0));
    assertGuards(frame, 8, 8 * frame.length, bytes -> mavlink.verify(bytes, paramSet));
    assertTrue(mavlink.verify(Arrays.copyOf(frame, frame.length + 13), frame.length, paramSet));
    byte[] sealed = flip(frame, 8 * frame.length - 1);
    mavlink.seal(sealed, paramSet);
    assertArrayEquals(frame, sealed);
    byte[] signed = Arrays.copyOf(flip(frame, 8 * frame.length - 1), frame.length + 13);
    mavlink.seal(signed, frame.length, paramSet);
    assertArrayEquals(Arrays.copyOf(frame, frame.length + 13), signed);
  }

  @Test
  void stm32() {
    assertArrayEquals(
        Oracle.of(CrcModel.parse("CRC-32/MPEG-2")).frame(new byte[] {4, 3, 2, 1}, true),
        ByteBuffer.wrap(Stm32Impl.INSTANCE.append(new byte[] {1, 2, 3, 4}))
            .putInt(0, 0x04030201)
            .array());
    assertThrows(IllegalArgumentException.class, () -> Stm32Impl.INSTANCE.append(new byte[5]));
  }

  @Test
  void stm32Vector() {
    byte[] image = frame("stm32-words");
    assertGuards(
        ByteBuffer.allocate(image.length + 4)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(image)
            .putInt(0x379e9f06)
            .array(),
        Stm32Impl.INSTANCE::verify);
  }

  /** The examples of AUTOSAR's E2E protocol specification, with counters 0 and 1. */
  @ParameterizedTest
  @ValueSource(strings = {"cc00000000000000", "9101000000000000"})
  void autosarProfile1(String frame) {
    assertGuards(HexFormat.of().parseHex(frame), AutosarProfile1Impl.INSTANCE::verify);
  }

  /** The first page of a file that oggenc 1.4.2 wrote. */
  @Test
  void ogg() {
    assertGuards(
        HexFormat.of()
            .parseHex(
                "4f676753000200000000000000000700000000000000f2a7ae25011e01"
                    + "766f72626973000000000244ac00000000000080b5010000000000b801"),
        OggImpl.INSTANCE::verify);
  }

  /** From the tests of Sensirion/python-i2c-driver. */
  @Test
  void sensirion() {
    byte[] frame = HexFormat.of().parseHex("1337DEAD98BEEF92");
    assertArrayEquals(
        frame, SensirionImpl.INSTANCE.append(HexFormat.of().parseHex("1337DEADBEEF")));
    assertGuards(frame, 16, 64, SensirionImpl.INSTANCE::verify);
    assertGuards(HexFormat.of().parseHex("BEEF92"), SensirionReadingImpl.INSTANCE::verify);
  }

  @Test
  void adsB() {
    byte[] intact = frame("adsb-df17");
    assertTrue(AdsBImpl.INSTANCE.verify(intact));
    for (int bit = 2; bit < 112; bit++) {
      byte[] twoFlips = flip(flip(intact, 1), bit);
      assertEquals(OptionalInt.empty(), AdsBImpl.INSTANCE.address(flip(twoFlips, 0)));
      assertEquals(OptionalInt.of(0x406b90), AdsBImpl.INSTANCE.address(twoFlips));
      assertArrayEquals(intact, twoFlips);
    }
  }

  @Test
  void pngFromImageIo() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertTrue(
        javax.imageio.ImageIO.write(
            new java.awt.image.BufferedImage(9, 9, java.awt.image.BufferedImage.TYPE_INT_RGB),
            "png",
            out));
    byte[] file = out.toByteArray();
    assertEquals(List.of("IHDR", "IDAT", "IEND"), PngImpl.INSTANCE.chunkTypes(file));
    for (byte[] other :
        List.of("not png!".getBytes(US_ASCII), new byte[0], Arrays.copyOf(file, 33))) {
      assertThrows(IOException.class, () -> PngImpl.INSTANCE.chunkTypes(other));
    }
    for (int bit = 0; bit < 8 * file.length; bit++) {
      byte[] damaged = flip(file, bit);
      assertThrows(IOException.class, () -> PngImpl.INSTANCE.chunkTypes(damaged));
    }
  }

  @Test
  void pngChunk() {
    assertArrayEquals(
        frame("png-ihdr"), PngImpl.INSTANCE.append(Arrays.copyOf(frame("png-ihdr"), 21)));
  }

  /** The vector is from the NVM Command Set 1.0d. */
  @Test
  void s3Multipart() {
    byte[] object = new byte[4096];
    for (int i = 0; i < object.length; i++) {
      object[i] = (byte) i;
    }
    String expected =
        Base64.getEncoder().encodeToString(HexFormat.of().parseHex("3e729f5f6750449c"));
    S3Multipart s3 = S3MultipartImpl.INSTANCE;
    int[] cuts = {0, 1000, 1000, 3001, 4096};
    assertGuards(
        object,
        8000,
        8016,
        data ->
            s3.header(
                    IntStream.range(1, cuts.length)
                        .mapToObj(
                            i ->
                                s3.part(
                                    cuts[i - 1], Arrays.copyOfRange(data, cuts[i - 1], cuts[i])))
                        .toList()
                        .reversed(),
                    data.length)
                .equals(expected));
  }
}
