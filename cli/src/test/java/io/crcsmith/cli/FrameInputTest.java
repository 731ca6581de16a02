package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameInputTest {
  /** From the tests of goburrow/modbus. */
  private static final String FRAME = "01 03 50 00 00 18 54 C0";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01035000001854c0",
        "0x01035000001854C0",
        "{0x01, 0x03, 0X50, 0x0, 0x00, 0x18, 0x54, 0xC0},",
        "01:03:50:00:00:18:54:c0",
        "01-03-50-00-00-18-54-C0",
        "1 3 50 0 0 18 54 C0",
        "[01][03][50][00][00][18][54][C0]",
        "01h 03h 50h 00h 00h 18h 54h 0C0h",
        "$01,$03,$50,$00,$00,$18,$54,$C0",
        "1, 3, 80, 0, 0, 24, 84, 192",
        "0000: 01 03 50 00 00 18 54 c0  ..P...T.",
        "0000000 0301 0050 1800 c054",
        "12:00:01.5 Tx: 01 03 50 00 00 18 54 C0 (8 bytes)",
        "data: 01 03 50 00 00 18\ncrc: 54 C0",
        "b'\\x01\\x03\\x50\\x00\\x00\\x18\\x54\\xc0'",
        "\n\n# a capture\r\n0103 5000\t0018\u00a054C0  # read\r\n\r\n"
      })
  void readsEveryWayOfPasting(String text) {
    assertEquals(
        Optional.of("CRC-16/MODBUS"),
        Run.identify(text)
            .prints("it covers all before it")
            .firstCrc()
            .flatMap(crc -> crc.model().name()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void readsEveryEncodingWithOrWithoutAMark(String encoding) {
    for (String mark :
        encoding.startsWith("windows")
            ? List.of("")
            : encoding.contains("32") ? List.of("\ufeff") : List.of("", "\ufeff")) {
      assertEquals(
          Run.identify(FRAME),
          Run.reading(
              (mark + "# Z\u00e4hler\r\n" + FRAME).getBytes(Charset.forName(encoding)),
              "identify",
              "-"));
    }
  }

  @Test
  void saysWhatItLeavesOut() {
    Run run =
        Run.identify("Frames from the meter\n" + FRAME + "\n" + FRAME).prints("CRC-16/MODBUS");
    assertTrue(
        run.err()
            .contains(
                "read 2 frames as hex, one frame on each line; left out line 1, and 1 repeated"),
        run.err());
  }

  @Test
  void optionsOverrideTheReading() {
    Run.identify(FRAME, "--input", "binary").fails(2, "no frames");
    Run.identify("aa bb " + FRAME, "--skip-columns", "2").prints("it covers all before it");
    Run.identify(FRAME.replace(" 00 00 ", "\n00 00\n"), "--split", "paragraph")
        .prints("CRC-16/MODBUS");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01 03 5O 00 00 18 54 C0 | line 1: "5O" is not hex
          O1 03 50 00 00 18 54 C0 | line 1: "O1" is not hex
          '# nothing' | no frames
          """)
  void refusesWhatIsAmbiguous(String text, String message) {
    assertEquals("", Run.identify(text.replace('~', '\n')).fails(2, message).out());
  }

  @Test
  void refusesWhatIsPastALimitOrNotText() {
    Run.identify("00".repeat(16 * 1024 + 1)).fails(2, "limit of 16384 bytes");
    Run.identify("0102\n".repeat(10_001)).fails(2, "limit of 10000 frames");
    Run.identify(" ".repeat((4 << 20) + 1)).fails(2, "limit of 4 MiB");
    Run.reading(new byte[] {1, 3, 0, 0, 0x54, 9}, "identify", "-").fails(2, "binary");
    Run.of("identify", "absent.txt").fails(2, "absent.txt: no such file");
    Run.identify(FRAME, "--header", "-1").fails(2, "--header is -1");
  }

  @Test
  void passesOverTheNulsThatALoggerLeaves(@TempDir Path folder) throws IOException {
    Run.identify("\0" + FRAME + "\n\0\0\0" + "01 03 00 00 00 0a c5 cd\n")
        .prints("fits both frames", "CRC-16/MODBUS");
    Files.writeString(folder.resolve("digits"), "123456789");
    Run.of(
            "sum",
            "-c",
            Files.writeString(folder.resolve("a.sfv"), "\0digits CBF43926\n\0").toString())
        .prints("OK");
    Run.reading(Oracle.bytes(new Random(1), 3000), "identify", "-").fails(2, "binary");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "crc = (crc >> 8) ^ table[(crc ^ *p++) & 0xff];",
        "uint16_t crc = 0xFFFF;\ncrc = crc16_update(crc, data[i]);",
        "CRC32 crc = new CRC32();\ncrc.update(bytes, 0, 10);\nreturn crc.getValue();"
      })
  void pointsFromAFewLinesOfCodeToTheManual(String code) {
    Run.identify(code).fails(2, "this is source code").fails(2, "docs/replacing.md");
  }
}
