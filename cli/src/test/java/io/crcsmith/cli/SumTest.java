package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SumTest {
  private static final byte[] DIGITS = "123456789".getBytes(US_ASCII);

  @TempDir Path folder;

  @Test
  void takesEveryKindOfInput() {
    Run expected = new Run(0, "4b37  -\n", "");
    assertEquals(expected, Run.reading(DIGITS, "sum", "-m", "modbus"));
    assertEquals(expected, Run.of("sum", "-m", "modbus", "--text", "123456789"));
    assertEquals(expected, Run.of("sum", "-m", "modbus", "--hex", "31 32 33 343536373839"));
    // A USB token from the RevEng catalogue.
    Run.of("sum", "-m", "CRC-5/USB", "--bits", "1000 0000 100").prints("18  -");
    Run.of("sum", "-m", "CRC-32", "--text", "").prints("00000000  -");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CRC-64/NVME",
        "CRC-82/DARC",
        "width=21 poly=0x1234f init=0x77 refin=true",
        "width=100 poly=0x8001 init=0x77 refout=true"
      })
  void sumsALongStreamAtAnyWidth(String model) {
    Oracle oracle = Oracle.of(CrcModel.parse(model));
    byte[] data = Oracle.bytes(new Random(1), (1 << 20) + 77);
    assertEquals(
        oracle.crc(data),
        new BigInteger(Run.reading(data, "sum", "-m", model).out().split(" ")[0], 16));
  }

  @Test
  void checksWhatItPrinted() throws IOException {
    String plain = Files.write(folder.resolve("@a b"), DIGITS).toString();
    String odd =
        Files.write(
                folder.resolve(File.separator.equals("/") ? "line\nend\\n" : "other"), new byte[3])
            .toString();
    byte[] list =
        Run.of("sum", "-m", "CRC-32", plain, odd).prints("cbf43926  ").out().getBytes(UTF_8);
    assertEquals(
        2,
        Run.reading(list, "sum", "-m", "CRC-32", "--check")
            .prints("a b: OK")
            .out()
            .lines()
            .count());
    Files.write(Path.of(plain), new byte[1]);
    Files.delete(Path.of(odd));
    String out =
        Run.reading(list, "sum", "-m", "CRC-32", "-c")
            .fails(1, "1 of 2 did not match; 1 of 2: no such file")
            .out();
    assertTrue(out.contains("a b: FAILED\n") && out.contains("FAILED open or read"), out);
    Run.reading(list, "sum", "-m", "MODBUS", "-c").fails(2, "line 1: expected 4 hex digits");
    Run.of("sum", "-m", "MODBUS", "-c").fails(2, "no sums to check");
  }

  @Test
  void carriesOnPastABadFile() throws IOException {
    String good = Files.write(folder.resolve("good"), DIGITS).toString();
    assertTrue(
        Run.of("sum", "-m", "CRC-32", "absent", folder.toString(), good)
            .fails(2, "absent: no such file")
            .out()
            .contains("cbf43926"));
  }

  @Test
  void refusesBadUsage() {
    Run.of().fails(2, "Missing required subcommand");
    Run.of("sum").fails(2, "--model");
    Run.of("sum", "-m", "CRC-16/MODBOS").fails(2, "Did you mean CRC-16/MODBUS");
    Run.of("sum", "-m", "ARC", "--hex", "01", "--text", "a").fails(2, "one kind of input");
    Run.of("sum", "-m", "ARC", "--bits", "012").fails(2, "only 0 and 1");
    assertTrue(
        Run.of("sum", "-m", "CRC-CCITT", "--hex", "01").prints().err().contains("different CRCs"));
  }

  /** Each tool stores a CRC of the data in its output, where its format says. */
  @Test
  void agreesWithGzipXzAndBzip2() throws Exception {
    Path file = Files.write(folder.resolve("data"), Oracle.bytes(new Random(2), 300_000));
    ByteBuffer gzip = compress("gzip", file).order(ByteOrder.LITTLE_ENDIAN);
    Run.of("sum", "-m", "CRC-32", file.toString())
        .prints(HexFormat.of().toHexDigits(gzip.getInt(gzip.limit() - 8)));
    // One block, whose CRC follows the file's header and the block's magic number.
    Run.of("sum", "-m", "CRC-32/BZIP2", file.toString())
        .prints(HexFormat.of().toHexDigits(compress("bzip2", file).getInt(10)));
    // The block's check comes just before the index, whose size is in the footer.
    ByteBuffer xz = compress("xz", file).order(ByteOrder.LITTLE_ENDIAN);
    int index = xz.limit() - 12 - 4 * (xz.getInt(xz.limit() - 8) + 1);
    Run.of("sum", "-m", "CRC-64/XZ", file.toString())
        .prints(HexFormat.of().toHexDigits(xz.getLong(index - 8)));
  }

  private static ByteBuffer compress(String tool, Path file) throws Exception {
    return ByteBuffer.wrap(Tools.run(new String[] {tool, "-c"}, file.toString()));
  }

  @Test
  void followingTheAdviceForAReversedGeneratorGivesTheLoopsValue() {
    byte[] digits = "123456789".getBytes(US_ASCII);
    String warning =
        Run.reading(digits, "sum", "-m", "width=16 poly=0x8408 init=0x6363", "-")
            .fails(0, "warning: ")
            .err();
    String advice = warning.replaceFirst("(?s).*mean (.*refout=true).*", "$1");
    Run.reading(digits, "sum", "-m", "width=16 " + advice, "-").prints("bf05");
  }
}
