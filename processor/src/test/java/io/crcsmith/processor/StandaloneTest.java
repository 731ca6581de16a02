package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Samples;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.Checksum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StandaloneTest {
  private static final String METHODS =
      """
      BigInteger range(byte[] d, int o, int n); BigInteger buffer(ByteBuffer d);
      boolean ok(byte[] d); boolean okBuffer(ByteBuffer d);
      """;

  @ParameterizedTest
  @EnumSource
  void equalsTheOracleAtReleaseEight(Strategy strategy) {
    Random random = new Random(strategy.ordinal());
    List<Oracle> oracles = new ArrayList<>();
    Samples.of(List.of(1, 7, 8, 16, 31, 32, 33, 64, 65, 128), strategy.ordinal())
        .forEach(width -> oracles.add(Oracle.random(random, width)));
    Stream.of("CRC-32", "JAMCRC", "CRC-32C")
        .forEach(name -> oracles.add(Oracle.of(CrcModel.parse(name))));
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < oracles.size(); i++) {
      source.append(
          "@CrcSpec(model = \"%s\", strategy = Strategy.%s, standalone = true) interface S%d { %s %s }"
              .formatted(
                  oracles.get(i).line(),
                  strategy,
                  i,
                  METHODS,
                  oracles.get(i).width() > 64 ? "" : "java.util.zip.Checksum start();"));
    }
    Build build = Build.of(source.toString(), "--release", "8").succeeds();
    byte[] data = Oracle.bytes(random, 70_003);
    for (int i = 0; i < oracles.size(); i++) {
      Oracle oracle = oracles.get(i);
      String name = "p.S" + i + "Impl";
      assertFalse(build.generated(name).contains("io.crcsmith"));
      for (int length : new int[] {9, 70_000, 0, 1, 7, 8, 16, 31, 100}) {
        byte[] message = Arrays.copyOfRange(data, 3, 3 + length);
        BigInteger expected = oracle.crc(message);
        assertEquals(expected, build.call(name, "range", data, 3, length), oracle.line());
        assertEquals(
            expected,
            build.call(name, "buffer", ByteBuffer.wrap(data, 3, length).asReadOnlyBuffer()));
        byte[] frame = oracle.frame(message, expected, oracle.refOut());
        assertEquals(true, build.call(name, "okBuffer", ByteBuffer.wrap(frame)));
        frame[frame.length - 1] ^= 1;
        assertEquals(false, build.call(name, "ok", frame));
        if (oracle.width() <= 64 && length > 0) {
          Checksum running = (Checksum) build.call(name, "start");
          running.update(1);
          running.reset();
          running.update(message[0]);
          running.update(message, 1, length - 1);
          assertEquals(expected.longValue(), running.getValue());
          assertThrows(
              ArrayIndexOutOfBoundsException.class, () -> running.update(message, 1, length));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"8,true", "11,true", "16,true", "17,false"})
  void isImpliedBeforeSeventeen(String release, boolean standalone) {
    Build build =
        Build.of(
                "@CrcSpec(model = \"CRC-32\") interface A { int of(byte[] d);"
                    + " java.util.zip.Checksum start(); }",
                "--release",
                release)
            .isClean();
    assertEquals(standalone, !build.generated("p.AImpl").contains("import io.crcsmith"));
    assertTrue(build.generated("p.AImpl").contains("new CRC32()"));
    Checksum running = (Checksum) build.call("p.AImpl", "start");
    running.update("123456789".getBytes(US_ASCII));
    assertEquals(0xcbf43926L, running.getValue());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          11 | ) interface A extends Crc {} | compile for release 17
          8 | ) interface A {} | without abstract methods
          11 | ) interface A { CrcChecksum start(); } | io.crcsmith.CrcChecksum
          11 | ) interface A { int of(byte[] d); CrcModel M = null; } | io.crcsmith.CrcModel
          11 | , standalone = false) interface A { int of(byte[] d); } | remove standalone = false
          21 | , standalone = true) interface A extends Crc {} | or remove standalone
          21 | , width = 70) interface A { java.util.zip.Checksum start(); } | cannot hold 70 bits
          """)
  void refusesWhatWouldFailAtRunTime(String release, String rest, String text) {
    List<String> errors =
        Build.of("@CrcSpec(model = \"MODBUS\"" + rest, "--release", release).errors();
    assertTrue(errors.size() == 1 && errors.getFirst().contains(text), errors.toString());
  }
}
