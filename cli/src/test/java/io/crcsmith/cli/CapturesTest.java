package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import io.crcsmith.cli.read.Readings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up captures of each kind that people paste, with the truth in {@code answers.tsv}. */
class CapturesTest {
  private static final Path FOLDER = Path.of("src/test/resources/captures");
  private static final Map<String, Run> RUNS = new HashMap<>();

  /** What the output must say besides the model, where that is more than a CRC at the end. */
  private static final Map<String, String> SAYS =
      Map.ofEntries(
          Map.entry("log-run-together.txt", "@CrcFrame(header = 2, trailer = 2)"),
          Map.entry("request-reply.txt", "all 6 frames"),
          Map.entry("one-line.txt", "all 5 frames"),
          Map.entry("text-crc.txt", "@CrcFrame(hex = true)"),
          Map.entry("dump.txt", "@CrcFrame(wordBytes = 4)"),
          Map.entry("can-crc-first.txt", "@CrcFrame(at = 0)"),
          Map.entry("can-unsent-id.txt", "@CrcFrame(at = 0, suffix = \"6b\")"),
          Map.entry(
              "can-id-by-counter.txt", "low nibble of byte 1: b8ad64ccf0f332a1ac7704d282de9215"),
          Map.entry("words.txt", "@CrcFrame(blockBytes = 2)"),
          Map.entry("flag.txt", "@CrcFrame(trailer = 1)"),
          Map.entry("line-end.txt", "@CrcFrame(trailer = 2)"),
          Map.entry("one-damaged.txt", "does not fit line 3:"),
          Map.entry(
              "sum.txt",
              "No CRC: an 8-bit sum of the bytes\n"
                  + "  The check is 1 byte, at the end; it leaves out the first byte"),
          Map.entry("sum-16.txt", "No CRC: a 16-bit sum of the bytes\n"),
          Map.entry("sum-inverted.txt", "No CRC: an 8-bit sum of the bytes, inverted: XOR 0xff"),
          Map.entry(
              "xor.txt",
              "No CRC: the XOR of the bytes\n"
                  + "  The check is 1 byte, before the last byte; it leaves out the first byte"),
          Map.entry("fletcher-counter.txt", "No CRC: a Fletcher checksum of 2 bytes, modulo 256"),
          Map.entry(
              "internet.txt",
              "No CRC: the Internet checksum (RFC 1071)\n"
                  + "  The check is 2 bytes, high byte first, at 2"),
          Map.entry("lookup-table.txt", "width=16 poly=0x8005 refin=true"));

  static Stream<List<String>> answers() throws IOException {
    return Files.readAllLines(FOLDER.resolve("answers.tsv")).stream()
        .skip(1)
        .map(row -> List.of(row.split("\t")));
  }

  private static Run identify(String file) {
    return RUNS.computeIfAbsent(file, name -> Run.of("identify", FOLDER.resolve(name).toString()));
  }

  @ParameterizedTest
  @Tag("slow")
  @MethodSource("answers")
  void solvesItWithNoOptions(List<String> row) {
    Run run = identify(row.get(0));
    if (row.get(1).equals("nothing")) {
      assertEquals("", run.fails(1, "no CRC fits").out());
      return;
    }
    assertFalse(
        run.prints(SAYS.getOrDefault(row.get(0), "@CrcSpec")).out().contains("may be chance"),
        run.out());
    if (row.get(1).contains("init=")) {
      CrcModel truth = CrcModel.parse(row.get(1));
      CrcModel found = run.firstCrc().orElseThrow().model();
      assertEquals(
          row.get(2).contains("cannot tell") ? truth.generator() : truth,
          row.get(2).contains("cannot tell") ? found.generator() : found);
    }
  }

  @Test
  @Tag("processor")
  @Tag("slow")
  void everySpecCompilesAndAcceptsItsFrames(@TempDir Path folder) throws Exception {
    List<String> files =
        answers().filter(row -> row.get(1).contains("init=")).map(row -> row.get(0)).toList();
    List<Crc> crcs = Specs.compile(files.stream().map(CapturesTest::identify).toList(), folder);
    for (int i = 0; i < files.size(); i++) {
      String summary = identify(files.get(i)).err();
      Reading reading =
          Readings.of(Files.readAllLines(FOLDER.resolve(files.get(i))), null, null, 0, note -> {})
              .stream()
              .filter(each -> summary.contains(each.summary()))
              .findFirst()
              .orElseThrow();
      for (Frame frame : reading.frames()) {
        assertEquals(
            !(files.get(i).equals("one-damaged.txt") && frame.line() == 3),
            crcs.get(i).verify(frame.bytes()),
            files.get(i));
        byte[] damaged = frame.bytes().clone();
        damaged[3] ^= 1;
        assertFalse(crcs.get(i).verify(damaged), files.get(i));
      }
    }
  }
}
