package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Input that is easily misread, or about which something false is easily said. */
class MisleadingInputTest {
  private static String capture(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/captures-open", name + ".txt"));
  }

  @Test
  void aHashMayStartAFrame() throws IOException {
    String frames = capture("lines-start-with-hash");
    for (String text : List.of(frames, "# the tank\ncapture of Monday\n" + frames)) {
      Run.identify(text).prints("CRC-16/MODBUS", "header = 1", "hex = true");
    }
    Run.identify("#01035000001854C0\n#01030000000AC5CD").prints("CRC-16/MODBUS");
    Run.identify("# nothing").fails(2, "taken for comments");
  }

  @Test
  @Tag("slow")
  void findsTextFramesAmongOtherLinesOfALog() throws IOException {
    String log = capture("text-among-other-lines");
    for (String text : List.of(log, log.replaceAll("(?m)^.*Parsed.*\n", "$0$0$0$0$0"))) {
      Run.identify(text).prints("CRC-16/XMODEM", "header = 8, at = 0, hex = true");
    }
  }

  @Test
  @Tag("slow")
  void takesNoCommentOrConstantOfSourceCodeForAFrame() throws IOException {
    String code = capture("source-without-table");
    for (String text : List.of(code, code + "String fault = \"the page is too short\";\n")) {
      assertFalse(Run.identify(text).fails(2, "this is source code").err().contains("no CRC fits"));
    }
  }

  @Test
  void readsATableAsADecompilerPrintsIt() throws IOException {
    Run.identify(capture("table-as-assignments")).prints("width=16 poly=0x8005 refin=true");
    Oracle oracle = Oracle.of(CrcModel.parse("width=32 poly=0x1edc6f41"));
    String table =
        IntStream.range(1, 256)
            .mapToObj(
                i -> "this.t[%s] = %s;".formatted(i, oracle.crc(new byte[] {(byte) i}).intValue()))
            .collect(Collectors.joining("\n"));
    Run.identify(table).prints("width=32 poly=0x1edc6f41 refin=false");
  }

  @Test
  @Tag("slow")
  void doesNotCallHalfACrcNonLinear() throws IOException {
    String report = Run.identify(capture("half-a-crc")).fails(1, "byte 9 looks like a check").err();
    assertFalse(report.contains("not linear"), report);
  }

  @Test
  @Tag("slow")
  void saysWhenFramesDifferFromTheirCrcOnlyInTheSameFewBits() throws IOException {
    String out =
        Run.identify(capture("top-bits-cleared"))
            .prints("CRC-16/MODBUS", "only in the bits 0x8080")
            .out();
    assertFalse(out.contains("damaged"), out);
  }

  @Test
  void printsAGapAndLowerCaseAsAttributes() throws IOException {
    Run run =
        Run.identify(capture("lines-start-with-hash"))
            .prints("@CrcFrame(header = 1, gap = 1, hex = true, lowerCase = true)", "--frame");
    assertFalse(run.out().contains("default boolean"), run.out());
    assertTrue(run.firstCrc().orElseThrow().verify("#TANK,5,329.76,LOW*e80d".getBytes(US_ASCII)));
  }
}
