package io.crcsmith;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crcsmith.testing.CrcContract;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Programs;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrcOfTest {
  private static final Crc ZIP = Crc.of(CrcModel.parse("CRC-32"));

  @Test
  void equalsTheOracleAtEveryWidth() throws IOException {
    Random random = new Random(1);
    for (int width = 1; width <= 64; width++) {
      for (int mix = 0; mix < 4; mix++) {
        Oracle oracle = Oracle.random(random, width).reflecting(mix % 2 == 0, mix < 2);
        CrcContract contract = new CrcContract(Crc.of(oracle.model()), oracle, 600);
        contract.checkBitsAndArguments();
        for (int length : new int[] {0, 1, 7, 8, 9, 23, 600}) {
          contract.check(length);
        }
      }
    }
  }

  @Test
  void byteOrderFollowsRefOutUnlessGiven() {
    CrcModel modbus = CrcModel.parse("MODBUS");
    assertArrayEquals(new byte[] {0x34, 0x12}, Crc.of(modbus).toBytes(0x1234));
    assertArrayEquals(
        new byte[] {0x12, 0x34}, Crc.of(modbus, ByteOrder.BIG_ENDIAN).toBytes(0x1234));
    assertEquals(ByteOrder.BIG_ENDIAN, Crc.of(CrcModel.parse("XMODEM")).byteOrder());
  }

  @Test
  void refusesAWideModel() {
    var error =
        assertThrows(IllegalArgumentException.class, () -> Crc.of(CrcModel.parse("CRC-82/DARC")));
    assertTrue(error.getMessage().contains("BigInteger"));
  }

  @Test
  void combinesAtTheLongestLength() {
    // x^8 has order 32767 modulo this generator, so only the length's remainder matters.
    Oracle oracle = Oracle.of(CrcModel.parse("CRC-16/USB"));
    int rest = (int) (Long.MAX_VALUE % 32767);
    byte[] data = Oracle.bytes(new Random(2), 5 + rest);
    long a = oracle.crc(Arrays.copyOf(data, 5)).longValue();
    long b = oracle.crc(Arrays.copyOfRange(data, 5, data.length)).longValue();
    assertEquals(
        oracle.crc(data).longValue(), Crc.of(oracle.model()).combine(a, b, Long.MAX_VALUE));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, (4 << 20) - 1, 4 << 20, (17 << 20) + 5})
  void readsFilesAndBuffersInParallel(int size, @TempDir Path folder) throws IOException {
    byte[] data = Oracle.bytes(new Random(size), size);
    Path file = Files.write(folder.resolve("data"), data);
    assertEquals(jdk(data), ZIP.compute(file));
    assertEquals(jdk(data), ZIP.computeParallel(file));
    ByteBuffer buffer = ByteBuffer.allocate(size + 3).put(3, data).position(3);
    assertEquals(jdk(data), ZIP.computeParallel(buffer));
    assertFalse(buffer.hasRemaining());
    assertThrows(NoSuchFileException.class, () -> ZIP.computeParallel(folder.resolve("absent")));
  }

  @Test
  void readsAFileThatReportsSizeZero() throws IOException {
    Path file = Path.of("/proc/version");
    assumeTrue(Files.exists(file) && Files.size(file) == 0);
    long expected = jdk(Files.readAllBytes(file));
    assertNotEquals(0, expected);
    assertEquals(expected, ZIP.compute(file));
    assertEquals(expected, ZIP.computeParallel(file));
  }

  @Test
  void readsAPipe(@TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")));
    Path pipe = folder.resolve("pipe");
    Programs.run(folder, List.of("/usr/bin/mkfifo", pipe.toString())).succeeds();
    byte[] data = Oracle.bytes(new Random(3), 300_000);
    FutureTask<Path> written = new FutureTask<>(() -> Files.write(pipe, data));
    new Thread(written).start();
    assertEquals(jdk(data), ZIP.computeParallel(pipe));
    written.get();
  }

  @Test
  void readsAFileInParallelWhileInterrupted(@TempDir Path folder) throws IOException {
    byte[] data = Oracle.bytes(new Random(4), 16 << 20);
    Path file = Files.write(folder.resolve("data"), data);
    Thread.currentThread().interrupt();
    try {
      assertEquals(jdk(data), ZIP.computeParallel(file));
    } finally {
      assertTrue(Thread.interrupted(), "the flag must stay set");
    }
  }

  private static long jdk(byte[] data) {
    CRC32 jdk = new CRC32();
    jdk.update(data);
    return jdk.getValue();
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 64})
  void staysRightOnceItHasAClassOfItsOwn(int width) throws IOException {
    Oracle oracle = Oracle.random(new Random(width), width);
    Crc crc = Crc.of(oracle.model());
    crc.compute(new byte[33 << 20]);
    new CrcContract(crc, oracle, 5000).check(4999);
    assertTrue(TableSlicingLoop.specialised(new int[0]).getClass().isHidden());
  }

  @Test
  void combinesAtLengthsOfEveryMagnitude() {
    // Modulo this generator too, the 32767th power of x^8 is 1.
    Oracle oracle = Oracle.of(CrcModel.parse("CRC-16/GENIBUS"));
    Crc crc = Crc.of(oracle.model());
    Random random = new Random(3);
    byte[] data = Oracle.bytes(random, 5 + 32767);
    IntFunction<BigInteger> wholes = oracle.prefixes(data);
    IntFunction<BigInteger> tails = oracle.prefixes(Arrays.copyOfRange(data, 5, data.length));
    for (int round = 0; round < 5000; round++) {
      long length = random.nextLong() >>> (1 + round % 63);
      int rest = (int) (length % 32767);
      assertEquals(
          wholes.apply(5 + rest).longValue(),
          crc.combine(wholes.apply(5).longValue(), tails.apply(rest).longValue(), length),
          "length " + length);
    }
  }

  @Test
  void isAValue() {
    CrcModel modbus = CrcModel.parse("MODBUS");
    Supplier<List<Crc>> each =
        () ->
            List.of(
                Crc.of(modbus),
                Crc.of(modbus, ByteOrder.BIG_ENDIAN),
                Crc.of(CrcModel.parse("ARC")),
                Crc.of(modbus, FrameLayout.parse("header=1")),
                Crc.of(modbus, FrameLayout.parse("header=2")));
    Set<Crc> both = new HashSet<>(each.get());
    both.addAll(each.get());
    assertEquals(5, both.size());
    assertEquals(
        5,
        both.stream()
            .map(Crc::toString)
            .filter(text -> text.contains("CRC-16/"))
            .distinct()
            .count());
  }

  @Test
  void knowsAvrosFingerprint() {
    assertEquals(
        0x7275d51a3f395c8fL,
        Crc.of(CrcModel.parse("CRC-64-AVRO")).compute("\"int\"".getBytes(US_ASCII)));
  }
}
