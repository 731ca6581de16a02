package io.crcsmith;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The frame methods that any implementation of {@code Crc} inherits. */
class CrcFramesTest {
  private static final HexFormat HEX = HexFormat.of();

  /** A user's own implementation, which has only the abstract methods. */
  private record HandWritten(Crc plain, FrameLayout frameLayout, Crc verifier)
      implements FramedCrc {
    HandWritten(CrcModel model, FrameLayout layout) {
      this(Crc.of(model), layout, Crc.of(model, layout));
    }

    @Override
    public CrcModel model() {
      return plain.model();
    }

    @Override
    public ByteOrder byteOrder() {
      return verifier.byteOrder();
    }

    @Override
    public long compute(byte[] data) {
      return plain.compute(data);
    }

    @Override
    public long compute(byte[] data, int offset, int length) {
      return plain.compute(data, offset, length);
    }

    @Override
    public long compute(ByteBuffer data) {
      return plain.compute(data);
    }

    @Override
    public long extend(long crc, byte[] data, int offset, int length) {
      return plain.extend(crc, data, offset, length);
    }

    @Override
    public boolean verify(byte[] frame) {
      return verifier.verify(frame);
    }

    @Override
    public boolean verify(byte[] frame, int offset, int length) {
      return verifier.verify(frame, offset, length);
    }

    @Override
    public boolean verify(ByteBuffer frame) {
      return verifier.verify(frame);
    }

    @Override
    public CrcChecksum newChecksum() {
      return plain.newChecksum();
    }
  }

  @Test
  void aHandWrittenCrcInheritsMethodsThatFollowItsLayout() {
    Crc sensirion =
        new HandWritten(CrcModel.parse("CRC-8/NRSC-5"), FrameLayout.parse("header=2 blockBytes=2"));
    assertEquals("0010beef92", HEX.formatHex(sensirion.append(HEX.parseHex("0010beef"))));

    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      FrameOracle frames = FrameOracle.random(random, Oracle.random(random, 1 + i % 64));
      Crc crc = new HandWritten(frames.oracle().model(), frames.layout());
      frames.checkLengths(crc, random);
      IntStream.of(0, 1, 5, 1100).forEach(words -> frames.check(crc, random, words));
      BigInteger value = new BigInteger(frames.oracle().width(), random);
      assertArrayEquals(frames.field(value, 0), crc.toBytes(value.longValue()));
    }
  }

  @Test
  void oneLayoutServesSeveralModels() {
    FrameLayout layout = FrameLayout.parse("trailer=1");
    byte[] message = "123456789!".getBytes(US_ASCII);
    for (int round = 0; round < 2; round++) {
      assertTrue(
          HEX.formatHex(new HandWritten(CrcModel.parse("XMODEM"), layout).append(message))
              .endsWith("31c321"));
      assertTrue(
          HEX.formatHex(new HandWritten(CrcModel.parse("MODBUS"), layout).append(message))
              .endsWith("374b21"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CRC-8/NRSC-5 | header=2 blockBytes=2 | 0010beef92beef93 | the CRC at offset 7 is 0x93, but the data gives 0x92
          MODBUS | '' | 3132333435363738390100 | the CRC at offset 9 is 0x0001, but the data gives 0x4b37
          ARC | header=4 at=0 hex=true | 42420a44313233343536373839 | the CRC at offset 0 is not hex digits; the data gives 0xbb3d
          MODBUS | '' | 3132333435363738390102 | the CRC at offset 9 is 0x0201, but the data gives 0x4b37
          CRC-7/MMC | shift=1 | 31323334353637383903 | the CRC at offset 9 is 0x01, but the data gives 0x75
          MODBUS | '' | 00 | a frame of 1 bytes does not fit the layout; give at least 2, counting the CRC's
          """)
  void stripSaysWhatIsWrong(String model, String layout, String frame, String message) {
    Crc crc = Crc.of(CrcModel.parse(model), FrameLayout.parse(layout));
    assertEquals(
        message,
        assertThrows(IllegalArgumentException.class, () -> Crc.strip(crc, HEX.parseHex(frame)))
            .getMessage());
  }

  /**
   * A new instance method can collide with one that a user's type already has, and a default method
   * of {@code FramedCrc} with one that a generated class inherits. Both end in {@code
   * IncompatibleClassChangeError}.
   */
  @Test
  void theInterfacesGainNoInstanceMethod() {
    assertEquals(
        "append byteOrder combine compute compute compute compute compute computeBits computeBits"
            + " computeParallel computeParallel extend extend model newChecksum seal seal toBytes"
            + " verify verify verify",
        instanceMethods(Crc.class));
    assertEquals("frameLayout", instanceMethods(FramedCrc.class));
  }

  private static String instanceMethods(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> !java.lang.reflect.Modifier.isStatic(method.getModifiers()))
        .map(method -> method.getName())
        .sorted()
        .collect(Collectors.joining(" "));
  }
}
