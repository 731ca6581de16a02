package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Interfaces whose instances have a running CRC, against the oracle. */
class StatefulTest {
  private static final byte[] DIGITS = "123456789".getBytes(US_ASCII);
  private static final String METHODS =
      """
      void reset(); void addByte(byte b); void addLow(int b); void addArray(byte[] d);
      void addRange(byte[] d, int o, int n); void addBuffer(ByteBuffer d); void addBuffers(ByteBuffer... d);
      void addAbsolute(ByteBuffer d, int o, int n); void addText(CharSequence d);
      void addStream(java.io.InputStream d) throws java.io.IOException;
      BigInteger value(); BigInteger of(byte[] d); BigInteger next(BigInteger crc, int b);
      """;

  @ParameterizedTest
  @EnumSource
  void anySequenceOfCallsEqualsTheOracle(Strategy strategy) {
    Random random = new Random(strategy.ordinal());
    List<Oracle> oracles = new ArrayList<>();
    Samples.of(List.of(3, 8, 17, 32, 50, 64, 100), strategy.ordinal())
        .forEach(width -> oracles.add(Oracle.random(random, width)));
    if (strategy == Strategy.AUTO) {
      // The JDK's CRCs keep a register of their own. Each is tried with and without the runtime.
      for (String model :
          List.of("CRC-32", "CRC-32C", "width=32 poly=0x04c11db7 init=0x5a refin=true")) {
        oracles.addAll(Collections.nCopies(2, Oracle.of(CrcModel.parse(model))));
      }
    }
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < oracles.size(); i++) {
      source.append(
          "@CrcSpec(model = \"%s\", strategy = Strategy.%s, standalone = %b) interface S%d { %s }"
              .formatted(
                  oracles.get(i).line(), strategy, (i + strategy.ordinal()) % 2 == 0, i, METHODS));
    }
    Build build = Build.of(source.toString()).succeeds();
    for (int i = 0; i < oracles.size(); i++) {
      checkSequence(build.create("p.S" + i + "Impl"), oracles.get(i), random);
    }
  }

  private static void checkSequence(Object crc, Oracle oracle, Random random) {
    ByteArrayOutputStream added = new ByteArrayOutputStream();
    for (int call = 0; call < 300; call++) {
      if (random.nextInt(6) == 0) {
        Build.invoke(crc, "reset");
        added.reset();
      }
      byte[] data = Oracle.bytes(random, call % 100 == 50 ? 40_000 : random.nextInt(100));
      byte[] original = data.clone();
      added.writeBytes(add(crc, data, random));
      assertArrayEquals(original, data);
      BigInteger expected = oracle.crc(added.toByteArray());
      assertEquals(oracle.crc(DIGITS), Build.invoke(crc, "of", DIGITS), oracle.line());
      assertEquals(expected, Build.invoke(crc, "value"), oracle.line() + " call " + call);
      if (added.size() < 100) {
        byte[] longer = Arrays.copyOf(added.toByteArray(), added.size() + 1);
        longer[added.size()] = (byte) 0xa5;
        assertEquals(oracle.crc(longer), Build.invoke(crc, "next", expected, 0x7a5));
      }
    }
  }

  /** Adds some of the data by a random method, and returns the bytes that it stands for. */
  private static byte[] add(Object crc, byte[] data, Random random) {
    int skip = Math.min(2, data.length);
    byte[] rest = Arrays.copyOfRange(data, skip, data.length);
    ByteBuffer buffer =
        List.of(
                ByteBuffer.wrap(data),
                ByteBuffer.wrap(data).asReadOnlyBuffer(),
                ByteBuffer.allocateDirect(data.length).put(0, data))
            .get(random.nextInt(3));
    int value = random.nextInt();
    switch (random.nextInt(9)) {
      case 0 -> {
        Build.invoke(crc, "addByte", (byte) value);
        return new byte[] {(byte) value};
      }
      case 1 -> {
        Build.invoke(crc, "addLow", value);
        return new byte[] {(byte) value};
      }
      case 2 -> {
        String text = "caf\u00e9 au lait " + value;
        Build.invoke(crc, "addText", text);
        return text.getBytes(UTF_8);
      }
      case 3 -> Build.invoke(crc, "addArray", rest);
      case 4 -> Build.invoke(crc, "addRange", data, skip, rest.length);
      case 5 -> Build.invoke(crc, "addStream", new ByteArrayInputStream(rest));
      case 6 -> {
        Build.invoke(crc, "addAbsolute", buffer, skip, rest.length);
        assertEquals(data.length, buffer.remaining());
      }
      case 7 -> {
        Build.invoke(crc, "addBuffer", buffer.position(skip));
        assertFalse(buffer.hasRemaining());
      }
      default -> {
        Build.invoke(
            crc,
            "addBuffers",
            (Object) new ByteBuffer[] {ByteBuffer.allocate(0), buffer.position(skip)});
        assertFalse(buffer.hasRemaining());
      }
    }
    return rest;
  }

  @Test
  void updateWithGetValueLeavesTheArrayAlone() {
    Build build =
        Build.of(
                "@CrcSpec(model = \"CRC-32\") interface A { void update(byte[] b, int off, int"
                    + " len); long getValue(); }")
            .isClean();
    Object crc = build.create("p.AImpl");
    byte[] data = DIGITS.clone();
    Build.invoke(crc, "update", data, 0, 9);
    assertEquals(0xcbf43926L, Build.invoke(crc, "getValue"));
    assertArrayEquals(DIGITS, data);
    assertEquals(0L, Build.invoke(build.create("p.AImpl"), "getValue"));
    assertThrows(NoSuchFieldException.class, () -> crc.getClass().getField("INSTANCE"));
  }

  @ParameterizedTest
  @CsvSource({"8,''", "21,''", "21,', Crc'"})
  void aChecksumWorksInTheJdksStreams(String release, String others) throws IOException {
    Build build =
        Build.of(
                "@CrcSpec(model = \"CRC-16/MCRF4XX\") interface A extends java.util.zip.Checksum"
                    + others
                    + " {}",
                "--release",
                release)
            .isClean();
    Checksum crc = (Checksum) build.create("p.AImpl");
    new CheckedInputStream(new ByteArrayInputStream(DIGITS, 0, 4), crc).readAllBytes();
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> crc.update(DIGITS, 4, 6));
    crc.update(ByteBuffer.allocateDirect(5).put(0, DIGITS, 4, 5));
    assertEquals(0x6f91, crc.getValue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"CRC-15/CAN", "CRC-32"})
  void aCrcChecksumTakesBitsAndIsCopied(String model) {
    Build build =
        Build.of("@CrcSpec(model = \"" + model + "\") interface A extends CrcChecksum {}")
            .isClean();
    Oracle oracle = Oracle.of(CrcModel.parse(model));
    CrcChecksum crc = (CrcChecksum) build.create("p.AImpl");
    crc.update(DIGITS[0]);
    crc.updateBits(DIGITS[1], 8);
    CrcChecksum copy = crc.copy();
    copy.updateBits(Arrays.copyOfRange(DIGITS, 2, 9), 21);
    assertEquals(oracle.crcOfBits(DIGITS, 16).longValue(), crc.getValue());
    assertEquals(oracle.crcOfBits(DIGITS, 37).longValue(), copy.getValue());
  }

  @Test
  void framesLeaveTheRunningCrcAlone() {
    Build build =
        Build.of(
                """
                @CrcSpec(model = "MODBUS") @CrcFrame(header = 1)
                interface A { void update(byte[] d); int getValue(); void seal(byte[] f); boolean verify(byte[] f); }
                """)
            .isClean();
    Object crc = build.create("p.AImpl");
    Build.invoke(crc, "update", DIGITS);
    byte[] frame = HexFormat.of().parseHex("7e01030000000a0000");
    Build.invoke(crc, "seal", frame);
    assertEquals("7e01030000000ac5cd", HexFormat.of().formatHex(frame));
    assertEquals(true, Build.invoke(crc, "verify", frame));
    assertEquals(0x4b37, Build.invoke(crc, "getValue"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"void reset();", "void put(byte b);", "void write(int b);"})
  void oneMethodMakesAnInterfaceStateful(String method) {
    Build build =
        Build.of(
                "@CrcSpec(model = \"MODBUS\") interface A { "
                    + method
                    + " void append(byte[] d); int crc(); }")
            .isClean();
    Object crc = build.create("p.AImpl");
    Build.invoke(crc, "append", DIGITS.clone());
    assertEquals(0x4b37, Build.invoke(crc, "crc"));
  }
}
