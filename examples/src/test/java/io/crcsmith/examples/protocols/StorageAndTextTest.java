package io.crcsmith.examples.protocols;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameReport;
import io.crcsmith.testing.Oracle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.record.MemoryRecords;
import org.apache.kafka.common.record.SimpleRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyFramedOutputStream;

/** The storage formats and text protocols, on published frames and on real libraries' output. */
class StorageAndTextTest {
  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }

  /**
   * Checks that each flipped bit in a range of bytes is noticed, and that the frame is built again.
   */
  private static void check(Crc crc, String hex, int guardedFrom, int guardedTo) {
    byte[] frame = bytes(hex);
    ProtocolsTest.assertGuards(frame, 8 * guardedFrom, 8 * (frame.length - guardedTo), crc::verify);
    assertArrayEquals(frame, crc.append(Crc.strip(crc, frame)));
  }

  /** From the tests of netty/netty. */
  @Test
  void snappy() {
    check(SnappyChunkImpl.INSTANCE, "010900006f982eb96e65747479", 4, 0);
  }

  @Test
  @Tag("slow")
  void snappyFromSnappyJava() throws IOException {
    for (byte[] data : List.of(Oracle.bytes(new Random(1), 3000), new byte[3000])) {
      ByteArrayOutputStream stream = new ByteArrayOutputStream();
      try (SnappyFramedOutputStream out = new SnappyFramedOutputStream(stream)) {
        out.write(data);
      }
      // The stream starts with a chunk of 10 bytes that identifies it.
      byte[] chunk = Arrays.copyOfRange(stream.toByteArray(), 10, stream.size());
      boolean compressed = chunk[0] == 0;
      assertEquals(data[0] == 0, compressed);
      assertEquals(!compressed, SnappyChunkImpl.INSTANCE.verify(chunk));
      assertTrue(
          SnappyChunkImpl.INSTANCE.matches(
              chunk,
              compressed ? Snappy.uncompress(Arrays.copyOfRange(chunk, 8, chunk.length)) : data));
    }
  }

  /** From the tests of apache/beam. The masked CRC of no bytes is the constant of the masking. */
  @Test
  void tfRecord() {
    String foo = "0300000000000000b099490e666f6f618abefe";
    check(TfRecordImpl.INSTANCE, foo, 0, 0);
    assertArrayEquals(bytes(foo), TfRecordImpl.INSTANCE.recordOf("foo".getBytes(US_ASCII)));
    byte[] empty = TfRecordImpl.INSTANCE.recordOf(new byte[0]);
    assertArrayEquals(bytes("d8ea82a2"), Arrays.copyOfRange(empty, 12, empty.length));
    check(TfRecordImpl.INSTANCE, HexFormat.of().formatHex(empty), 0, 0);
  }

  /** From the page on codecs in Teltonika's wiki. */
  @Test
  void teltonika() {
    check(
        TeltonikaImpl.INSTANCE,
        "000000000000003608010000016b40d8ea30010000000000000000000000000000000105"
            + "021503010101425e0f01f10000601a014e0000000000000000010000c7cf",
        8,
        4);
  }

  /** The command CO_RD_IDBASE and a radio telegram, as many open-source libraries quote them. */
  @Test
  void enOcean() {
    check(EnOceanImpl.INSTANCE, "5500010005700838", 1, 0);
    check(EnOceanImpl.INSTANCE, "55000707017af6000010202b2001ffffffff360021", 1, 0);
  }

  /** The example of a static code that open-source libraries quote from Banco Central do Brasil. */
  @Test
  void emvQrCode() {
    String text =
        "00020126580014br.gov.bcb.pix0136123e4567-e12b-12d1-a456-4266554400005204000053039865802BR"
            + "5913Fulano de Tal6008BRASILIA62070503***6304";
    assertEquals(text + "1D3D", EmvQrCodeImpl.INSTANCE.append(text));
    assertTrue(EmvQrCodeImpl.INSTANCE.verify(text + "1D3D"));
    assertFalse(EmvQrCodeImpl.INSTANCE.verify(text.replace("Tal", "Sal") + "1D3D"));
  }

  @Test
  void novAtel() {
    String text = "RXSTATUSA,COM1,0,80.5,FINESTEERING;00000000";
    Oracle oracle = Oracle.of(CrcModel.parse("width=32 poly=0x04c11db7 refin=true refout=true"));
    String log = "#%s*%08x".formatted(text, oracle.crc(text.getBytes(US_ASCII)));
    assertEquals(log, NovAtelLogImpl.INSTANCE.append("#" + text + "*"));
    assertTrue(NovAtelLogImpl.INSTANCE.inspect(log).isIntact());
    assertEquals(
        FrameReport.Outcome.NOT_HEX, NovAtelLogImpl.INSTANCE.inspect(log + "\r\n").outcome());
  }

  /** From the tests of IBM/sarama. */
  @Test
  void kafka() {
    check(
        KafkaBatchImpl.INSTANCE,
        "0000000000000000000000460000000002547961fd000000000000000001588dcd593800"
            + "0000000000000000000000000000000000000000000000000128000a0008010203040605"
            + "0607020608090a040b0c",
        17,
        0);
  }

  @Test
  @Tag("slow")
  void kafkaFromItsOwnClient() {
    ByteBuffer batch =
        MemoryRecords.withRecords(
                Compression.NONE, new SimpleRecord(1, Oracle.bytes(new Random(1), 500)))
            .buffer();
    byte[] frame = new byte[batch.remaining()];
    batch.get(frame);
    check(KafkaBatchImpl.INSTANCE, HexFormat.of().formatHex(frame), 17, 0);
  }

  /** From the tests of aws/aws-sdk-js-v3. */
  @Test
  void awsEventStream() {
    byte[] message = bytes("0000001d00000000fd528c5a7b27666f6f273a27626172277dc3653936");
    ProtocolsTest.assertGuards(
        message, 0, 8 * message.length, AwsEventStreamImpl.INSTANCE::isIntact);
    byte[] sealed =
        ByteBuffer.wrap(message.clone()).putInt(8, 0).putInt(message.length - 4, 0).array();
    AwsEventStreamImpl.INSTANCE.sealBoth(sealed);
    assertArrayEquals(message, sealed);
  }

  /** From the tests of junzis/pyModeS. */
  @Test
  void aModeSReplyGivesItsAddress() {
    assertEquals(0x400940, AdsBImpl.INSTANCE.addressOfReply(bytes("A0001839CA3800315800007448D9")));
  }

  /** The packet is from the tests of traccar/traccar. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 1000})
  void theReceiverFindsTheIntactPacketsInAnyPieces(int pieceBytes) {
    String good = "787812800c0000000052656c61792c312300009dee0d0a";
    byte[] stream =
        bytes(
            "00ff"
                + good
                + good.replace("9dee", "9def")
                + good
                + good.replace("787812", "787820")
                + good
                + good);
    List<String> packets = new ArrayList<>();
    List<String> log = new ArrayList<>();
    Gt06Receiver receiver =
        new Gt06Receiver(packet -> packets.add(HexFormat.of().formatHex(packet)), log::add);
    for (int at = 0; at < stream.length; at += pieceBytes) {
      receiver.receive(Arrays.copyOfRange(stream, at, Math.min(stream.length, at + pieceBytes)));
    }
    assertEquals(Collections.nCopies(4, good), packets);
    assertEquals(2, log.size());
    assertEquals(
        "dropped a packet: the CRC at offset 19 is 0x9def, but the data gives 0x9dee", log.get(0));
  }
}
