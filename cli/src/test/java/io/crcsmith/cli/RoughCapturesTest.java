package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Made-up captures that lack one clean frame on each line, with the truth in {@code answers.tsv}.
 */
@Tag("slow")
class RoughCapturesTest {
  private static final Path FOLDER = Path.of("src/test/resources/captures-rough");

  private static final Map<String, String> SAYS =
      Map.ofEntries(
          Map.entry("half-noise.txt", "does not fit lines 1, 3:"),
          Map.entry("short-two.txt", "@CrcFrame(header = 2)"),
          Map.entry(
              "one-xor.txt",
              "No CRC: the XOR of the bytes, inverted: XOR 0xff\n"
                  + "  The check is 1 byte, at the end; it leaves out the first byte"),
          Map.entry("stream-bare.txt", "all 9 frames"),
          Map.entry("stream-flags.txt", "with 7e between frames"),
          Map.entry("stream-length.txt", "length is its byte 1 plus 4"),
          Map.entry("groups-some-mistyped.txt", "@CrcFrame(at = 0, suffix = \"21\")"),
          Map.entry("stuffed-hdlc.txt", "7d escapes the next byte, XOR 20"),
          Map.entry("stuffed-slip.txt", "undo SLIP"),
          Map.entry("stuffed-doubled.txt", "a 10 in the data is doubled"),
          Map.entry("stuffed-inverted.txt", "5c escapes the next byte, inverted"),
          Map.entry("stuffed-cobs.txt", "undo COBS"),
          Map.entry("bits-spare.txt", "Drop the first 3 bits"),
          Map.entry("bits-sync.txt", "sync word 2dd4"),
          Map.entry("nibble-sum.csv", "No CRC: a 4-bit sum of the nibbles, subtracted from 0x5"),
          Map.entry("sum-low-bit-first.txt", "Each byte is written low bit first"),
          Map.entry(
              "id-by-counter-few.txt", "low nibble of byte 1: cce0da009b612a465729028afc63f3da"),
          Map.entry("words-mostly-zero.txt", "@CrcFrame(header = 1, wordBytes = 4)"),
          Map.entry("first-block-shorter.txt", "@CrcFrame(blockBytes = 16, firstBlockBytes = 10)"),
          Map.entry("two-checks.txt", "second check: byte 5 is CRC-8/SMBUS, over bytes 1 to 4"));

  static Stream<List<String>> answers() throws IOException {
    return Files.readAllLines(FOLDER.resolve("answers.tsv")).stream()
        .skip(1)
        .map(row -> List.of(row.split("\t")));
  }

  @ParameterizedTest
  @MethodSource("answers")
  void solvesItWithNoOptions(List<String> row) {
    Run run =
        Run.of("identify", FOLDER.resolve(row.get(0)).toString())
            .prints(SAYS.getOrDefault(row.get(0), "@CrcSpec"));
    assertTrue(
        row.get(2).contains("doubt is right") || !run.out().contains("may be chance"), run.out());
    assertFalse(
        (run.out() + run.err()).matches("(?s).*(\\(s\\)|\\b1 (frame|byte|bit)s|bound of).*"),
        run.out() + run.err());
    if (row.get(1).startsWith("no CRC")) {
      assertTrue(run.out().split("\n\n")[1].startsWith("No CRC"), run.out());
    } else {
      assertEquals(CrcModel.parse(row.get(1)), run.firstCrc().orElseThrow().model(), run.out());
    }
  }

  @Test
  void aMissSaysWhatWasLearned() {
    Random random = new Random(1);
    int[] effects = random.ints(16, 0, 1 << 16).toArray();
    for (boolean linear : new boolean[] {true, false}) {
      List<byte[]> frames = new ArrayList<>();
      for (int i = 0; i < 24; i++) {
        int message = i << 8 | random.nextInt(4);
        int check =
            IntStream.range(0, 16)
                .filter(bit -> (message >> bit & 1) != 0)
                .map(bit -> effects[bit])
                .reduce(0, (a, b) -> a ^ b);
        frames.add(
            ByteBuffer.allocate(5)
                .put((byte) 0xa5)
                .putShort((short) message)
                .putShort((short) (linear ? check : random.nextInt()))
                .array());
      }
      Run.identify(frames)
          .fails(1, "byte 0 is constant; byte 1 counts; bytes 3 to 4 look like a check")
          .fails(1, linear ? "that check is linear" : "that check is not linear")
          .fails(1, "capture frames");
    }
  }

  @Test
  void checksAllOfALongCapture() {
    Oracle modbus = Oracle.of(CrcModel.parse("MODBUS"));
    Random random = new Random(2);
    List<byte[]> frames =
        Stream.generate(() -> modbus.frame(Oracle.bytes(random, 60), true)).limit(3000).toList();
    frames.get(2900)[5] ^= 1;
    Run.identify(frames)
        .prints("CRC-16/MODBUS", "fits 2999 of the 3000 frames", "does not fit line 2901:");
  }
}
