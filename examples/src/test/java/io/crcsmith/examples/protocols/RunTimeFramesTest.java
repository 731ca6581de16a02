package io.crcsmith.examples.protocols;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Reference;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The protocols that need a value at run time, or more than one CRC, on published frames. */
class RunTimeFramesTest {
  private static final Map<String, String> FRAMES =
      Map.of(
          // Bluetooth Core Specification, Vol 6, Part C, 4.3.1
          "ble-data", "2B1908AA1605010203040545D0D2",
          // the same, 4.2.1
          "ble-advertising", "D6BE898E4209A6A5A4A3A2C1010203ADB4EB",
          // zariiii9003/autosar-e2e
          "autosar-p2", "1B01000000000000",
          // the same
          "autosar-p5", "1CCA000000000000",
          // OK-DMR/ok-dmrlib
          "dmr-csbk-aloha", "99000900F6D0070000002C6D",
          // Open Metering System Specification, Vol 2, Annex N, N.2.1
          "wmbus-a",
              "2E44931578563412330333637A2A0020255923C95AAA26D1B2E7493BC2AD013EC4A6F6"
                  + "D3529B520EDFF0EA6DEFC955B29D6D69EBF3EC8A",
          // eavanvalkenburg/pysiaalarm
          "sia-dc09-null", "0A3534323330303132224E554C4C22303030304C30234141415B5D0D");

  private static byte[] frame(String id) {
    return HexFormat.of().parseHex(FRAMES.get(id));
  }

  /**
   * Checks that each flipped bit from a byte on is noticed, and that sealing mends the CRCs that
   * start at some offsets.
   */
  private static void check(
      byte[] frame, int coveredFrom, Predicate<byte[]> verify, Consumer<byte[]> seal, int... crcs) {
    ProtocolsTest.assertGuards(frame, 8 * coveredFrom, 8 * frame.length, verify);
    byte[] sealed = frame.clone();
    IntStream.of(crcs).forEach(at -> sealed[at]++);
    seal.accept(sealed);
    assertArrayEquals(frame, sealed);
  }

  @Test
  void theFramesHereAreThePublishedOnes() {
    assertEquals(
        Reference.rows("run-time-frames.tsv").stream()
            .collect(Collectors.toMap(row -> row.get("id"), row -> row.get("frame"))),
        FRAMES);
  }

  @ParameterizedTest
  @CsvSource({"ble-data,0xc4c181", "ble-advertising," + BluetoothLe.ADVERTISING_CRC_INIT})
  void bluetoothLe(String id, int crcInit) {
    BluetoothLe ble = BluetoothLeImpl.INSTANCE;
    check(
        frame(id), 4, f -> ble.verify(f, crcInit), f -> ble.seal(f, crcInit), frame(id).length - 3);
  }

  @Test
  void autosar() {
    AutosarProfile2 two = AutosarProfile2Impl.INSTANCE;
    check(frame("autosar-p2"), 0, f -> two.verify(f, (byte) 2), f -> two.seal(f, (byte) 2), 0);
    AutosarProfile5 five = AutosarProfile5Impl.INSTANCE;
    byte[] dataId = {0x34, 0x12};
    check(frame("autosar-p5"), 0, f -> five.verify(f, dataId), f -> five.seal(f, dataId), 0);
  }

  @Test
  void dmr() {
    Dmr dmr = DmrImpl.INSTANCE;
    check(frame("dmr-csbk-aloha"), 0, f -> dmr.verify(f, Dmr.CSBK), f -> dmr.seal(f, Dmr.CSBK), 10);
  }

  @Test
  void wirelessMBus() {
    WirelessMBus bus = WirelessMBusImpl.INSTANCE;
    byte[] frame = frame("wmbus-a");
    check(frame, 0, bus::verify, bus::seal, 10, 28, 46, 53);
    assertEquals(
        FRAMES
            .get("wmbus-a")
            .replaceFirst("(.{20})....(.{32})....(.{32})....(.{10})....", "$1$2$3$4"),
        HexFormat.of().withUpperCase().formatHex(bus.strip(frame)));
  }

  @Test
  void siaDc09() {
    SiaDc09 sia = SiaDc09Impl.INSTANCE;
    byte[] frame = frame("sia-dc09-null");
    ProtocolsTest.assertGuards(frame, 8 * 9, 8 * 27, sia::verify);
    byte[] message = "\n0012\"NULL\"0000L0#AAA[]\r".getBytes(US_ASCII);
    assertArrayEquals(message, Crc.strip(sia, frame));
    assertArrayEquals(frame, sia.append(message));
  }

  /**
   * The token of ASHRAE 135's Annex G, by way of bacnet-stack's tests; and a request to a Watlow
   * controller, from NI's forums.
   */
  @ParameterizedTest
  @ValueSource(strings = {"55FF00100500008C", "55FF0510000006E8010301040101E399"})
  void bacnetMstp(String hex) {
    byte[] frame = HexFormat.of().parseHex(hex);
    check(frame, 2, BacnetMstp::verify, BacnetMstp::seal, 7, frame.length - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "55FF00100500008CFF,true",
    "55FF0510000006E8010301040101E399FF,true",
    "55FF0510000006E80000,false",
    "55FF00100500008C00,false",
    "55FF00100500008CFFFF,false"
  })
  void bacnetGoesByItsLengthFieldAndAllowsOnePadByte(String frame, boolean intact) {
    assertEquals(intact, BacnetMstp.verify(HexFormat.of().parseHex(frame)));
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 126, 127, 252})
  void wirelessMBusFormatB(int bytes) {
    byte[] message = Oracle.bytes(new Random(bytes), bytes);
    Oracle oracle = Oracle.of(CrcModel.parse("CRC-16/EN-13757"));
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    frame.writeBytes(oracle.frame(Arrays.copyOf(message, Math.min(bytes, 126)), false));
    if (bytes > 126) {
      frame.writeBytes(oracle.frame(Arrays.copyOfRange(message, 126, bytes), false));
    }
    assertTrue(WirelessMBusBImpl.INSTANCE.verify(frame.toByteArray()));
  }
}
