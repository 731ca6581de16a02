package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
  @Test
  void explainsAModel() {
    Run.of("explain", "x-25")
        .prints(
            "CRC-16/IBM-SDLC",
            "check       0x906e",
            "residue     0xf0b8",
            "normal      0x1021",
            "reversed    0x8408",
            "Koopman     0x8810",
            "period      32767",
            "factors     (x + 1) (x^15 + x^14",
            "odd number of bits",
            "burst of up to 16",
            "HD 4        32751");
    Run.of("explain", "CRC-32")
        .prints("HD 5        2974", "HD 8        91", "irreducible and primitive");
  }

  @Test
  void drawsATapBeforeEachStageWithATerm() {
    Run.of("explain", "1101")
        .prints(
            """
                     +--------------+--------+ feedback
                     v              v        |
              in -->(+)->[0]->[1]->(+)->[2]--+
            """);
  }

  @Test
  void explainsAwkwardGenerators() {
    Run.of("explain", "x^8+x^2").prints("no +1 term", "burst of up to 6");
    Run.of("explain", "x").prints("no error in the message");
    Run.of("explain", "0x8408", "--width", "16", "--notation", "reversed")
        .prints("x^16 + x^12 + x^5 + 1");
    assertTrue(Run.of("explain", "0x1021").prints().err().contains("add --width"));
    Run.of("explain", "CRC-64/XZ", "--search-limit", "1000")
        .prints("not proved further", "reached its bound");
    Run.of("explain", "x^2000000000").fails(2, "too large");
    Run.of("explain", "x^200+1").fails(2, "from 1 to 128");
    Run.of("explain").fails(2, "needs a model");
  }

  @ParameterizedTest
  @CsvSource({"MODBUS,16,3", "CRC-32,32,14", "11,1,1"})
  void drawsAWellFormedPicture(String subject, int stages, int taps, @TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("circuit.svg");
    Run.of("explain", subject, "--svg", file.toString(), "--search-limit", "100")
        .prints("Generator");
    assertEquals(Files.readString(file), Run.of("explain", "--svg", subject).out());
    var picture =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile());
    assertEquals(1 + stages, picture.getElementsByTagName("rect").getLength());
    assertEquals(taps, picture.getElementsByTagName("circle").getLength());
  }

  @Test
  void listsTheCatalogue() {
    assertEquals(114, Run.of("list").out().lines().count());
    assertEquals(
        2, Run.of("list", "castagnoli").prints("CRC-32/ISCSI", "0xe3069283").out().lines().count());
    Run.of("list", "adler").fails(1, "no name or alias");
  }

  @Test
  void tellsTheTruthOfTheFrameAsItIsSent() {
    Run.of("explain", "CRC-12/UMTS").prints("every burst of up to 8 bits", "not bits [");
    Run.of("explain", "MODBUS", "--frame", "byteOrder=BIG_ENDIAN")
        .prints("every burst of up to 8 bits");
    Run.of("explain", "CRC-8", "--frame", "at=0 suffix=6b")
        .prints("no burst is proved", "HD 4        111");
    Run.of("explain", "ARC", "--frame", "hex=true").prints("Nothing is guaranteed");
    Run.of("explain", "ARC", "--frame", "shift=3").fails(2, "shift is 3");
  }

  /** The scale has 16 octaves over 674 pixels, and XMODEM has distance 4 up to 32751 bits. */
  @Test
  void chartsSeveralGenerators() throws Exception {
    String svg =
        Run.of("explain", "XMODEM", "x^8+x^2+x+1", "--chart", "-")
            .prints("CRC-16/XMODEM", "0x07, width 8", "H687.8")
            .out();
    assertEquals(
        "svg",
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getDocumentElement()
            .getTagName());
  }

  @Test
  void printsAsciiDigitsInEveryLocale() {
    String usual = Run.of("explain", "MODBUS").prints().out();
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag("ar-EG"));
    try {
      assertEquals(usual, Run.of("explain", "MODBUS").out());
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }
}
