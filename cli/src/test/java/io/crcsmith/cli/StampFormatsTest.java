package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How {@code stamp} tells formats apart, and the options that bootloaders ask for. */
class StampFormatsTest {
  private static final String HEX = ":09100000313233343536373839" + "0A\n:00000001FF\n";
  private static final String TI_TXT = "@1000\n31 32 33 34\n35 36 37 38 39\nq\n";
  private static final Oracle CRC_32 = Oracle.of(CrcModel.parse("CRC-32"));

  @TempDir Path folder;

  private Run stamp(String arguments) {
    return Run.of(
        ("stamp -m CRC-32 " + arguments).replace("~", folder + File.separator).split(" "));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text, ISO_8859_1);
  }

  private byte[] read(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name));
  }

  static Stream<Arguments> digitsAt0x1000() {
    return Stream.of(
        Arguments.of(TI_TXT, "TI-TXT"),
        Arguments.of(TI_TXT.replace("\n", " \r\n").replace('q', 'Q'), "TI-TXT"),
        Arguments.of("; a comment\n".repeat(2000) + HEX, "Intel HEX"),
        Arguments.of("\0".repeat(5001) + HEX.replace("\n", "\r\n\0\0\0"), "Intel HEX"),
        Arguments.of("\0".repeat(30) + "S10C100031323334353637383906\n", "S-records"));
  }

  @ParameterizedTest
  @MethodSource("digitsAt0x1000")
  void readsRecordsWhateverComesBeforeThem(String text, String format) throws IOException {
    write("in", text);
    stamp("~in").prints("cbf43926  0x00001000:0x00001009").fails(0, "the format is " + format);
    stamp("~in --at end -o ~in").prints("cbf43926");
    stamp("~in --at end --check").prints("cbf43926  0x00001000:0x00001009: OK");
  }

  @Test
  void saysThatSRecordsHaveNoEnd() throws IOException {
    write("in", "S10C100031323334353637383906\n");
    stamp("~in").fails(0, "no record ends the file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in      | 31 32 33~34 35~                 | all text
          in.bin  | %1C6TEKHEX~%0781010~            | all text
          in.hex  | nothing here~                   | its extension says that it is Intel HEX
          in.elf  | ^^^^data                        | its extension says that it is an ELF file
          in      | @1000~31 32~                    | cut short
          in      | @1000~31 3G~q~                  | line 2
          in      | @1000~31~q~@2000~32~            | follows the q
          in      | ^:0100000001FE~:00000001FF~     | line 1
          in      | UF2~WQ]\236^^^^                 | does not read UF2
          """)
  void refusesWhatOnlyMayBeRawUnlessThatIsForced(String name, String written, String cause)
      throws IOException {
    write(name, written.replace('~', '\n').replace('^', '\1'));
    stamp("~" + name).fails(2, cause).fails(2, "add --raw");
    stamp("~" + name + " --raw")
        .prints("%08x".formatted(CRC_32.crc(read(name))))
        .fails(0, "a raw binary");
  }

  @Test
  void takesBinariesAsRaw() throws IOException {
    for (String content :
        List.of("123456789", "\377".repeat(99), "\0".repeat(99), "A" + "\0".repeat(98))) {
      write("in.bin", content);
      stamp("~in.bin").prints("%08x".formatted(CRC_32.crc(read("in.bin"))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-intel", "-motorola", "-ti-txt"})
  void writesALengthAndACrcAsSrecCatDoes(String type) throws Exception {
    Files.write(folder.resolve("a.bin"), Oracle.bytes(new Random(1), 1000));
    Tools.in(
        folder,
        "srec_cat a.bin -binary -offset 0x1000 -execution-start-address=0x1000 -o in " + type);
    Tools.in(
        folder,
        "srec_cat in %1$s -exclude 0x1008 0x100c -length-l-e 0x1008 4 -o sized %1$s"
            .formatted(type));

    String atEnd = " --at end --length-at 0x1008";
    stamp("~in -o ~out" + atEnd).prints("0x00001000:0x000013e8").fails(0, "the length overwrites");
    Tools.in(folder, "srec_cat sized %1$s -crc32-l-e 0x13e8 -o theirs".formatted(type));
    Tools.in(folder, "srec_cmp theirs out " + type);
    stamp("~out --check" + atEnd).prints("0x00001000:0x000013e8: OK");

    String inHeader = " --at 0x1000 --range 0x1010:end";
    stamp("~in -o ~out" + inHeader).prints("0x00001010:0x000013e8");
    Tools.in(
        folder,
        "srec_cat in %1$s -exclude 0x1000 0x1010 -crc32-l-e 0x1000 in %1$s -crop 0x1004 0x1010 -o theirs"
            .formatted(type));
    Tools.in(folder, "srec_cmp theirs out " + type);
    stamp("~out --check" + inHeader).prints(": OK");
  }

  @Test
  void checksALengthThatTheCrcDoesNotCover() throws IOException {
    write("in", "\0".repeat(8) + "123456789");
    String options = " --at 0 --length-at 4 --range 8:end --byte-order big";
    assertFalse(stamp("~in -o ~out" + options).prints("cbf43926").err().contains("overwrites"));
    assertEquals("cbf4392600000009", HexFormat.of().formatHex(read("out"), 0, 8));
    write("out", new String(read("out"), ISO_8859_1).replace('\11', '\12'));
    stamp("~out --check" + options).fails(1, "belongs, as the length");
    stamp("~in --at 2 --length-at 4 --range 8:end").fails(2, "overlap");
  }

  @Test
  void notesAnExtensionOfAnotherFormatAndDataThatIsOverwritten() throws IOException {
    write("in", HEX);
    stamp("~in --at 0x1005 -o ~out.bin")
        .fails(0, "its extension says a raw binary")
        .fails(0, "the CRC overwrites 36 37 38 39");
    assertEquals(1, stamp("~in --at end -o ~out.hex").prints().err().lines().count());
  }
}
