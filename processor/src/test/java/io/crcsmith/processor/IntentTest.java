package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.JavaFileObjects;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Declarations that would not do what their names say, and ordinary ones that must stay quiet. */
class IntentTest {
  private static final String MODBUS =
      "@CrcSpec(model = \"MODBUS\", strategy = Strategy.NIBBLE_TABLE) ";

  /** Compiles the methods on line 2 of an interface. */
  private static Build declare(String methods) {
    return Build.of(MODBUS + "interface A {\n" + methods + " }");
  }

  private static void assertOne(List<String> diagnostics, String text) {
    assertTrue(
        diagnostics.size() == 1 && diagnostics.getFirst().contains(text), diagnostics.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void verify(byte[] frame) throws java.io.IOException; | boolean verify(byte[] frame)
          void validateFrame(ByteBuffer b); | boolean validateFrame(ByteBuffer b)
          void checkCRC(byte[] b, int off, int len); | overwrite the last 2 bytes
          void checksum(byte[] b); | would check nothing
          void crc_check(byte[] b); | would check nothing
          void readAndVerify(byte[] b); | would check nothing
          @SuppressWarnings("crcsmith") void assertValid(byte[] b); | would check nothing
          void appendCrc(ByteBuffer b); | byte[] append(byte[] message)
          void reset(); void verify(byte[] b); | would add its data to the running CRC
          void reset(); void seal(String s); | cannot implement
          byte[] withCrc(byte[] data); | byte[] append(byte[] message)
          byte[] appendCrc(byte[] data); | byte[] append(byte[] message)
          void clear(); | void reset();
          void update(long value); void reset(); | putLong
          long finalize(); | such as getValue
          int of(byte[] d); default long clone() { return 0; } | java.lang.Object
          void finalize(); | java.lang.Object
          <T> int of(byte[] data); | remove <T>
          void reset(); CrcChecksum copy(); | extend CrcChecksum
          void reset(); byte getValue(); | cannot hold 16 bits
          """)
  void isAnError(String methods, String text) {
    assertOne(declare(methods).errors(), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void updateCrc(byte[] frame); | overwrites the last 2 bytes
          void update(byte[] data); | void reset();
          void settle(ByteBuffer data); | overwrites
          boolean seal(byte[] frame); | void seal(byte[] frame);
          int writeCrc(byte[] frame); | writes nothing
          int verify(byte[] frame); | boolean verify(byte[] frame)
          int update(byte[] data); | int update(int crc, byte[] data)
          int of(byte[] data, int fromIndex, int toIndex); | @End int toIndex
          int of(byte[] data, int start, int end); | @End int end
          int of(byte[] data, int length, int init); | @Length int length, @Init int init
          int of(byte[] data, int len, int x); | the name len says otherwise
          boolean ok(ByteBuffer data, int offset, int bits); | the name bits says otherwise
          int of(int init, byte[] data); | reads init as a finished CRC
          int of(int length, byte[] data); | reads length as a finished CRC
          int of(long value, int bitCount); | @BitCount int bitCount
          int update(int b, int crc); | int update(int b, @Previous int crc)
          int updateWord(int crc, int w); | adds one byte
          int width(); | returns the CRC of no bytes
          long getPolynomial(); | returns the CRC of no bytes
          int getCrc(); | has no running CRC
          int reset(); | void reset();
          void setValue(int v); | sets nothing
          void updateInt(int v); | adds one byte
          void sealFrame(byte[] f); void reset(); | writes nothing
          int width(); void reset(); | what has been added so far
          int getAndReset(); void reset(); | does not reset
          java.util.zip.Checksum copy(); void reset(); | not a copy
          default Endianness byteOrder() { return null; } void seal(byte[] f); | frames do not follow it
          """)
  void isAWarningThatCanBeSilenced(String methods, String text) {
    Build build =
        Build.of(
            "%1$s interface A {\n%2$s }\n%1$s interface B { %3$s %2$s }\n%3$s %1$s interface C { %2$s }"
                .formatted(MODBUS, methods, "@SuppressWarnings({\"unused\", \"crcsmith\"})"));
    assertOne(build.succeeds().warnings(), text);
    assertTrue(build.warnings().getFirst().startsWith("2: "));
  }

  @Test
  void ordinaryDeclarationsAreQuiet() {
    declare(
            """
            long checksum(byte[] b, int start, int count); long start(); int initialValue(); int init();
            int crc(byte[] b, int from, int bytesToRead); int sum(byte[] b, int initialOffset, int dataLength);
            int update(int previousCrc, byte[] b, int crcOffset, int crcLength); int update(int crc, int b);
            int append(int value, byte data); int check(byte[] b); int sign(byte[] b); int crc();
            boolean checkCrc(byte[] f); boolean isSealed(byte[] f); boolean validate(ByteBuffer f, int off, int len);
            void seal(byte[] f); void signFrame(byte[] f); void stamp(byte[] f); void writeCRC(byte[] f);
            void putChecksum(byte[] f); void setCrc16(byte[] f); void fill_crc(byte[] f);
            int computeBits(long bits, int bitCount); int combine(int a, int b, long length);
            """)
        .isClean();
    declare(
            """
            void reset(); void update(int b); void update_checksum(int data); void accumulate(byte c);
            void write(byte[] b, int off, int len); void putBytes(byte[] b); void updateCrc(byte[] b);
            void checksum(byte[] b); int getValue(); int getCRC(); int finish(); int checksum();
            """)
        .isClean();
  }

  @ParameterizedTest
  @CsvSource({
    "trailer = 1,the 2 bytes before the trailer",
    "at = 3,the 2 bytes at offset 3",
    "'blockBytes = 4, hex = true',the 4 bytes after each block"
  })
  void theWarningNamesTheBytesOfTheLayout(String layout, String text) {
    assertOne(
        Build.of(MODBUS + "@CrcFrame(" + layout + ") interface A { void finish(byte[] f); }")
            .warnings(),
        text);
  }

  @Test
  void aLayoutThatNothingUsesIsAWarning() {
    String source = MODBUS + "@CrcFrame(header = 1) interface A { int of(byte[] f); }";
    assertOne(Build.of(source).succeeds().warnings(), "no declared method uses this @CrcFrame");
    Build.of("@SuppressWarnings(\"crcsmith\") " + source).isClean();
  }

  @Test
  void aDefaultByteOrderIsFollowedWithoutCrc() {
    Random random = new Random(1);
    List<FrameOracle> layouts = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    while (layouts.size() < 16) {
      FrameOracle layout =
          FrameOracle.random(random, Oracle.random(random, 9 + random.nextInt(100)));
      if (!layout.byteOrder().equals("AUTO")) {
        source.append(
            """
            @CrcSpec(model = "%s", strategy = Strategy.NIBBLE_TABLE) @CrcFrame(%s) interface S%d {
              byte[] append(byte[] m); boolean ok(byte[] f); void reset();
              default java.nio.ByteOrder byteOrder() { return java.nio.ByteOrder.%s; }
            }
            """
                .formatted(
                    layout.oracle().line(),
                    layout.attributes(),
                    layouts.size(),
                    layout.byteOrder()));
        layouts.add(layout);
      }
    }
    Build build = Build.of(source.toString()).succeeds();
    for (int i = 0; i < layouts.size(); i++) {
      Object crc = build.create("p.S" + i + "Impl");
      byte[] message = layouts.get(i).message(random, 7);
      assertArrayEquals(
          layouts.get(i).frame(message, 0), (byte[]) Build.invoke(crc, "append", message));
      assertEquals(true, Build.invoke(crc, "ok", layouts.get(i).frame(message, -1)));
    }
    Build modbus =
        declare(
                "byte[] toBytes(int crc); default java.nio.ByteOrder byteOrder() { return"
                    + " java.nio.ByteOrder.BIG_ENDIAN; }")
            .isClean();
    assertArrayEquals(new byte[] {0x4b, 0x37}, (byte[]) modbus.call("p.AImpl", "toBytes", 0x4b37));
  }

  @Test
  void sealNeedsToWriteOnlyToTheBuffersThatHoldACrc() {
    Build build =
        Build.of(MODBUS + "@CrcFrame(blockBytes = 6) interface A { void seal(ByteBuffer... f); }")
            .isClean();
    ByteBuffer payload =
        ByteBuffer.wrap(HexFormat.of().parseHex("01030000000a")).asReadOnlyBuffer();
    ByteBuffer first = ByteBuffer.allocate(2);
    ByteBuffer second = ByteBuffer.allocate(2);
    ByteBuffer[] locked = {
      payload, first, payload.duplicate(), second.slice(0, 1), second.slice(1, 1).asReadOnlyBuffer()
    };
    assertInstanceOf(
        ReadOnlyBufferException.class,
        assertThrows(AssertionError.class, () -> build.call("p.AImpl", "seal", (Object) locked))
            .getCause()
            .getCause());
    assertEquals(List.of(ByteBuffer.allocate(2), ByteBuffer.allocate(2)), List.of(first, second));
    ByteBuffer[] frame = {
      payload,
      first,
      payload.duplicate(),
      second.slice(0, 1),
      payload.slice(0, 0),
      second.slice(1, 1)
    };
    build.call("p.AImpl", "seal", (Object) frame);
    assertEquals(
        "c5cdc5cd",
        HexFormat.of().formatHex(first.array()) + HexFormat.of().formatHex(second.array()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"int of(byte[] d);", "void reset();"})
  void aStaleGeneratedFileIsRecognised(String method) {
    JavaFileObject declaration = Build.source("p.A", MODBUS + "interface A { " + method + " }");
    String stale = new Build(List.of(), List.of(), declaration).generated("p.AImpl");
    assertOne(
        new Build(
                List.of(),
                List.of(),
                declaration,
                JavaFileObjects.forSourceString("p.AImpl", stale))
            .errors(),
        "run a clean build");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.2.0"})
  void soIsOneFromAnEarlierRelease(String release) throws IOException {
    Path released = Path.of("src/test/resources/released", release);
    assertOne(
        new Build(
                List.of(),
                List.of(),
                JavaFileObjects.forSourceString(
                    "p.Old", Files.readString(released.resolve("Old.txt"))),
                JavaFileObjects.forSourceString(
                    "p.Old_WideImpl", Files.readString(released.resolve("Old_WideImpl.txt"))))
            .errors(),
        "run a clean build");
  }
}
