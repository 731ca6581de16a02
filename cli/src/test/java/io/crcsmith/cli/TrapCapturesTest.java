package io.crcsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameLayout;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up captures on which a plausible answer is wrong, or claims more than the frames show. */
class TrapCapturesTest {
  private static final Path TRAPS = Path.of("src/test/resources/captures-traps");

  private static Run identify(String name) {
    return Run.of("identify", TRAPS.resolve(name + ".txt").toString());
  }

  static Stream<Path> withoutACheck() throws IOException {
    try (Stream<Path> files = Files.list(TRAPS)) {
      return files.filter(file -> file.toString().contains("no-check")).toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("withoutACheck")
  @Tag("slow")
  void isNotMisledByStructure(Path file) {
    Run run = Run.of("identify", file.toString());
    assertFalse(run.isConfident(), run.out());
  }

  /** The answer must accept new frames of the device that sent the capture. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fixed-offset-that-ends-the-shortest-frames | width=32 poly=0x74a732d7 init=0x74b7fa12 xorout=0x98b8cbd4 | at=8 wordBytes=4
          blocks-that-pass-for-a-narrower-crc | CRC-64/GO-ISO | header=2 trailer=1 zeroed=true suffix=98d3 blockBytes=4 byteOrder=BIG_ENDIAN
          factor-found-just-before-the-bound | width=20 poly=0x23d49 init=0xdd4aa refin=true refout=true xorout=0x7093f | header=2 at=6 prefix=9dc25c47 shift=4 wordBytes=4 byteOrder=BIG_ENDIAN
          wide-generator-with-the-xor-as-a-factor | width=64 poly=0x7b5410a9b3199ca1 init=0xa891b9ec6f254501 xorout=0xfca547318a7435b6 | header=2 trailer=1 at=10 prefix=5e4aea0e6a72fb62 suffix=1e39a9459a198768 wordBytes=4
          """)
  void findsTheModelWhereAnotherAlsoFits(String name, String model, String layout)
      throws IOException {
    Crc device = Crc.of(CrcModel.parse(model), FrameLayout.parse(layout));
    Crc found = identify(name).firstCrc().orElseThrow();
    assertEquals(device.model().generator(), found.model().generator());
    Random random = new Random(1);
    for (String line : Files.readAllLines(TRAPS.resolve(name + ".txt"))) {
      byte[] frame = Oracle.bytes(random, line.split(" ").length);
      device.seal(frame, 0, frame.length);
      assertTrue(found.verify(frame), line);
    }
  }

  /** A CRC with the generator x^8 + 1 is the XOR of the bytes. */
  @ParameterizedTest
  @CsvSource({"generator-that-is-the-xor,0x1b", "generator-that-is-the-xor-in-hex,0x21"})
  @Tag("slow")
  void namesAnXorAsOne(String name, String constant) {
    identify(name).prints("No CRC: the XOR of the bytes, XOR " + constant);
  }

  @Test
  @Tag("slow")
  void findsAHexCrcInTheHeaderOfLoggedText() {
    identify("text-crc-in-header")
        .prints(
            "fits all 10 frames",
            "CRC-16/XMODEM",
            "@CrcFrame(header = 8, at = 0, hex = true)",
            "extends Crc {}");
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"'10:11:12.345 RX %s',header = 8", "'10:11:12 recv <LF>%s<CR>',header = 9"})
  void findsItAfterABareLabelToo(String form, String header) throws IOException {
    Run.identify(
            Files.readAllLines(TRAPS.resolve("text-crc-in-header.txt")).stream()
                .filter(line -> line.contains("received: "))
                .map(line -> form.formatted(line.split("received: ")[1]))
                .collect(Collectors.joining("\n")))
        .prints("fits all 10 frames", "CRC-16/XMODEM", header);
  }

  /** Most DNP3 frames end within their second block. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"CRC-16/DNP,0,8,16,13", "CRC-16/EN-13757,2,10,16,40", "CRC-16/MODBUS,0,5,8,30"})
  void printsALayoutForAShorterFirstBlock(
      String model, int header, int first, int later, int most) {
    Oracle oracle = Oracle.of(CrcModel.parse(model));
    FrameOracle device =
        new FrameOracle(oracle, header, 0, -1, false, "", "", false, 0, 1, later, first, "AUTO");
    Random random = new Random(1);
    Run run =
        Run.identify(
                Stream.generate(() -> Oracle.bytes(random, header + first + random.nextInt(most)))
                    .map(message -> device.frame(message, 0))
                    .limit(10)
                    .toList())
            .prints("fits all 10 frames");
    assertEquals(most < later, run.out().contains("No frame has a full later block"), run.out());
    assertTrue(run.firstCrc().orElseThrow().verify(device.frame(Oracle.bytes(random, 99), 0)));
  }

  @Test
  void saysThatOneLengthCannotTellTheEndFromAnOffset() {
    identify("one-length").prints("CRC-8/MAXIM-DOW", "the fixed offset 11");
  }

  @Test
  @Tag("slow")
  void takesNoEvidenceFromALineThatAnyGeneratorFits() {
    identify("no-check-one-accident").fails(1, "no CRC fits");
  }

  @Test
  void keepsAReadOfOneByte() {
    assertFalse(
        identify("one-byte-reads")
            .prints("fits all 10 frames", "CRC-16/MODBUS")
            .out()
            .contains("damaged"));
  }
}
