package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kinds of capture that mislead a search: one made-up file of each, and seeded variants. */
class HardCapturesTest {
  private static final Path FOLDER = Path.of("src/test/resources/captures-hard");
  private static final HexFormat SPACED = HexFormat.ofDelimiter(" ");
  private static final Oracle CUSTOM =
      Oracle.of(CrcModel.parse("width=16 poly=0x2f15 init=0xffff"));

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          crc4-extra-column.txt  | width=4 poly=0x9 init=0x0        | The CRC is 4 bits in 1 byte, before the last byte;
          long-header.txt        | CRC-16/IBM-3740                  | @CrcFrame(header = 21)
          nibble-sum-counter.txt | nibbles, subtracted from 0x9     | only the high half of that byte
          two-header-lengths.txt | (header = 4, trailer = 1)        | (header = 1, trailer = 1)
          xor-in-header.txt      | the XOR of the bytes             | at 3; it leaves out the first 3 bytes and the 2 bytes just after it
          hex-id-in-log.txt      | CRC-16/KERMIT                    | fits all 10 frames
          crc7-end-bit.txt       | width=7 poly=0x53 init=0x00      | 1 model fits all 12 frames
          two-checks-rivals.txt  | (header = 3, trailer = 1)        | the XOR of the bytes
          """)
  @Tag("slow")
  void solvesItWithNoOptions(String file, String model, String layout) {
    String out = Run.of("identify", FOLDER.resolve(file).toString()).prints(model, layout).out();
    assertFalse(out.matches("(?s).*(may be chance|damaged|cannot tell them apart).*"), out);
  }

  @Test
  void saysWhatToPasteInPlaceOfSourceCode() throws IOException {
    String python =
        "def crc(data):\n"
            + "  r = 0xffff\n"
            + "  for b in data:\n"
            + "    r = (r >> 8) ^ T[(r ^ b) & 0xff]\n"
            + "  return r\n";
    for (String code : List.of(Files.readString(FOLDER.resolve("source-code.txt")), python)) {
      assertEquals("", Run.identify(code).fails(2, "this is source code").out());
    }
    Run.identify(python + "frame = [0x01, 0x03, 0x50, 0x00, 0x00, 0x18, 0x54, 0xC0]")
        .prints("CRC-16/MODBUS");
  }

  @Test
  @Tag("slow")
  void takesNoColumnThatFollowsFromTheCrcForIt() {
    Oracle oracle = Oracle.of(CrcModel.parse("width=8 poly=0x4d"));
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      byte[] frame = oracle.frame(Oracle.bytes(random, 5), false);
      rows.add(SPACED.formatHex(frame) + " %02x".formatted(oracle.crc(new byte[] {frame[5]})));
    }
    Run.identify(String.join("\n", rows))
        .prints("poly=0x4d", "before the last byte; it covers all before it");
  }

  @Test
  @Tag("slow")
  void findsAnUncataloguedCrcInTwoKindsOfFrame() {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      String header = i % 2 == 0 ? "a1 " : "b2 " + SPACED.formatHex(Oracle.bytes(random, 1)) + " ";
      rows.add(header + SPACED.formatHex(CUSTOM.frame(Oracle.bytes(random, 5 + i % 3), false)));
    }
    Run.identify(String.join("\n", rows))
        .prints("all 16 frames, in 2 kinds", "poly=0x2f15", "byte 0 is a1", "byte 0 is b2");
  }

  @Test
  @Tag("processor")
  void printsAMethodForACrcOfThePayloadInTheHeader(@TempDir Path folder) throws Exception {
    List<byte[]> frames = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      byte[] payload = Oracle.bytes(random, 6 + i % 3);
      frames.add(
          ByteBuffer.allocate(6 + payload.length)
              .put((byte) i)
              .putShort(CUSTOM.crc(payload).shortValue())
              .put(Oracle.bytes(random, 3))
              .put(payload)
              .array());
    }
    Crc crc =
        Specs.compile(List.of(Run.identify(frames).prints("the 3 bytes just after it")), folder)
            .get(0);
    for (byte[] frame : frames) {
      assertTrue(crc.verify(frame));
      frame[6] ^= 1;
      assertFalse(crc.verify(frame));
    }
  }

  @Test
  @Tag("slow")
  void namesTheBoundOnAHeaderThatIsLongerStill() {
    List<String> rows =
        Stream.generate(
                () ->
                    SPACED.formatHex(Oracle.bytes(random, 70))
                        + " "
                        + SPACED.formatHex(CUSTOM.frame(Oracle.bytes(random, 8), false)))
            .limit(8)
            .toList();
    Run.identify(String.join("\n", rows)).fails(1, "no header longer than 64 bytes was tried");
    Run.identify(String.join("\n", rows), "--header", "70").prints("poly=0x2f15");
  }

  @Test
  void countsTwoFramesAsBoth() {
    Run.identify("01 03 50 00 00 18 54 C0\n01 03 00 00 00 0a c5 cd").prints("fits both frames");
  }
}
