package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SumFormatsTest {
  @TempDir Path folder;
  private String file;

  @org.junit.jupiter.api.BeforeEach
  void writeAFile() throws IOException {
    file =
        Files.write(folder.resolve("12 34 (a) = b.bin"), Oracle.bytes(new Random(1), 300_000))
            .toString();
  }

  private static Run check(String list, String... options) {
    return Run.reading(
        list.getBytes(UTF_8),
        Stream.concat(Stream.of("sum", "--check"), Stream.of(options)).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "cksum,--format cksum",
    "rhash --sfv,--format sfv",
    "rhash --bsd -C,--format bsd -m crc32",
    "rhash --bsd --crc32c,--format bsd -m crc32c",
    "rhash --simple --base64 --crc32c,--format base64 -m crc32c"
  })
  void agreesWithOtherTools(String tool, String options) throws Exception {
    String theirs = new String(Tools.run((tool + " ").split(" "), file), UTF_8);
    String ours =
        Run.of(
                Stream.concat(Stream.of(("sum " + options).split(" ")), Stream.of(file))
                    .toArray(String[]::new))
            .prints()
            .out();
    assertEquals(theirs.replaceAll("(?m)^;.*\n", ""), ours);
    check(theirs).prints(": OK");
    Files.write(Path.of(file), new byte[1], StandardOpenOption.APPEND);
    check(theirs).fails(1, "1 of 1 did not match");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "sfv", "bsd", "base64", "cksum"})
  void checksEveryFormatOfAnyModel(String format) {
    for (String model :
        List.of(
            "CRC-7",
            "CRC-24",
            "CRC-32/CKSUM",
            "CRC-64/NVME",
            "CRC-82/DARC",
            "width=13 poly=0x1cf5 init=0x7")) {
      String list = Run.of("sum", "-m", model, "--format", format, file).prints().out();
      check(list, "-m", model).prints(": OK");
    }
  }

  /** From the NVM Command Set 1.0d: 4096 zero bytes give 6482d367eb22b64e. */
  @Test
  void writesBase64AsS3Does() {
    Run.reading(new byte[4096], "sum", "-m", "CRC-64/NVME", "--format", "base64")
        .prints("ZILTZ+sitk4=  -");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [11, -16, 10, -20] | 0bf00aec | ``
          b'\\x01\\x03\\x00 \\x00,' | 01030020002c | ``
          "AB\\r\\n" | 41420d0a | ``
          b'12' | 3132 | ``
          {(byte) 0xEF, 0x5} | ef05 | ``
          10:15:00-2A | 1015002a | ``
          [179, 65, 7] | b34107 | read as decimal
          [11, 16] | 1116 | --input decimal
          00000000: 3132 33  123 | 313233 | hex dump
          """)
  void readsBytesAsTheyArePasted(String text, String bytes, String note) {
    Run run =
        Run.of("sum", "-m", "MODBUS", "--hex", text)
            .prints(
                "%04x  -"
                    .formatted(
                        Oracle.of(CrcModel.parse("MODBUS")).crc(HexFormat.of().parseHex(bytes))));
    assertTrue(note.isEmpty() ? run.err().isEmpty() : run.err().contains(note), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 3 80 | odd number",
        "0x01, 0x54C0 | more than a byte",
        "01 5O | \"5O\" is not hex",
        "[1, -300] | is not decimal",
        "RX 01 03 | \"RX\" is not hex"
      })
  void refusesBytesThatItCouldMisread(String text, String message) {
    assertEquals("", Run.of("sum", "-m", "MODBUS", "--hex", text).fails(2, message).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cksum | a | --format cksum",
        "width=16 poly=0xa001 | a | you probably mean poly=0x8005",
        "CRC-32 | :020000040800F2 | Intel HEX",
        "CRC-32 | S00600004844521B | S-records",
        "crc32b | a | CRC-32/ISO-HDLC",
        "stm32 | a | CRC-32/MPEG-2"
      })
  void notesWhatWillSurprise(String model, String data, String note) {
    String err = Run.reading((data + "\r\n").getBytes(UTF_8), "sum", "-m", model).err();
    assertTrue(err.contains(note), err);
  }

  @Test
  void sumsWordsAsAnStm32Does() {
    BigInteger expected = Oracle.of(CrcModel.parse("CRC-32/MPEG-2")).crc(new byte[] {4, 3, 2, 1});
    Run.of("sum", "-m", "CRC-32/MPEG-2", "--word-bytes", "4", "--hex", "01020304")
        .prints(expected.toString(16));
    Run.of("sum", "-m", "CRC-32/MPEG-2", "--word-bytes", "4", "--hex", "0102")
        .fails(2, "not whole words");
  }

  @Test
  void goesOnAfterAMissingListAndKeepsAMarkInsideAName() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("list"),
            "\ufeff00000000  a\ufeffb\r\n" + Run.of("sum", "-m", "CRC-32", file).out());
    String out =
        Run.of("sum", "-m", "CRC-32", "-c", "absent", list.toString())
            .fails(2, "absent: no such file")
            .out();
    assertTrue(out.startsWith("a\ufeffb: FAILED open or read") && out.contains(": OK"), out);
  }

  @Test
  void sumsALargeFileByPartsAsCksumDoes() throws Exception {
    String large =
        Files.write(folder.resolve("large"), Oracle.bytes(new Random(2), (70 << 20) + 5))
            .toString();
    assertEquals(
        new String(Tools.run(new String[] {"cksum"}, large), UTF_8),
        Run.of("sum", "--format", "cksum", large).out());
  }
}
