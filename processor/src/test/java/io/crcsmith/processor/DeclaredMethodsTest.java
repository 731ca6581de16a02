package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Samples;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every signature that can be declared, against the oracle. */
class DeclaredMethodsTest {
  private static final String DATA =
      """
      T empty(); T ofString(String d); T ofChars(CharSequence d); T ofAbsolute(ByteBuffer d, int o, int n);
      T ofStream(java.io.InputStream d) throws java.io.IOException;
      T plusByte(T c, byte b); T plusArray(T c, byte[] d); T plusRange(T c, byte[] d, int o, int n);
      T plusBuffer(T c, ByteBuffer d); T plusAbsolute(T c, ByteBuffer d, int o, int n);
      T plusBuffers(T c, ByteBuffer... d); T plusString(T c, String d);
      T plusStream(T c, java.io.InputStream d) throws Exception;
      T combine(T a, T b, int n); T computeBits(byte[] d, long n);
      """;

  private static final String FRAMES =
      """
      byte[] append(byte[] d); byte[] toBytes(BigInteger c); boolean ok(ByteBuffer d, int o, int n);
      void seal(ByteBuffer d, int o, int n); BigInteger computeBits(int bits, int n);
      """;

  private static String narrowest(int width) {
    return width <= 8
        ? "byte"
        : width <= 16 ? "short" : width <= 32 ? "int" : width <= 64 ? "long" : "BigInteger";
  }

  static Object as(String type, BigInteger value) {
    return switch (type) {
      case "byte", "Byte" -> value.byteValue();
      case "short", "Short" -> value.shortValue();
      case "char", "Character" -> (char) value.intValue();
      case "int", "Integer" -> value.intValue();
      case "long", "Long" -> value.longValue();
      default -> value;
    };
  }

  @ParameterizedTest
  @EnumSource
  void sumEveryKindOfData(Strategy strategy) {
    Random random = new Random(strategy.ordinal());
    List<Oracle> oracles = new ArrayList<>();
    for (int width :
        Samples.of(List.of(1, 5, 8, 12, 16, 24, 32, 40, 64, 65, 128), strategy.ordinal())) {
      boolean reflected = random.nextBoolean();
      Oracle oracle = Oracle.random(random, width);
      oracles.add(width % 3 == 1 ? oracle : oracle.reflecting(reflected, reflected));
    }
    oracles.add(Oracle.of(CrcModel.parse("CRC-32")));
    oracles.add(Oracle.of(CrcModel.parse("MODBUS")));
    List<String> types = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (Oracle oracle : oracles) {
      int width = oracle.width();
      String type =
          List.of(
                  narrowest(width),
                  narrowest(width),
                  width <= 16 ? "char" : width <= 32 ? "Integer" : "BigInteger",
                  width > 64 ? "BigInteger" : random.nextBoolean() ? "long" : "Long")
              .get(random.nextInt(4));
      source.append(
          "@CrcSpec(model = \"%s\", strategy = Strategy.%s, standalone = %b) interface S%d { %s }"
              .formatted(
                  oracle.line(),
                  strategy,
                  (types.size() + strategy.ordinal()) % 2 == 1,
                  types.size(),
                  DATA.replaceAll("\\bT\\b", type)));
      types.add(type);
    }
    Build build = Build.of(source.toString()).succeeds();
    assertTrue(
        build.warnings().stream().allMatch(text -> text.contains("poly")),
        build.warnings().toString());
    for (int i = 0; i < oracles.size(); i++) {
      for (int length : new int[] {0, 1, 23, 70_000, 300}) {
        check(build, "p.S" + i + "Impl", oracles.get(i), types.get(i), random, length);
      }
    }
  }

  private static void check(
      Build build, String name, Oracle oracle, String type, Random random, int length) {
    String text = text(random, Math.min(length, 300));
    byte[] data = Oracle.bytes(random, length + 3);
    Object whole = as(type, oracle.crc(data));
    Object head = as(type, oracle.crc(Arrays.copyOf(data, 3)));
    byte[] rest = Arrays.copyOfRange(data, 3, data.length);
    Object tail = as(type, oracle.crc(rest));
    ByteBuffer direct = ByteBuffer.allocateDirect(data.length).put(data).position(1);
    String what = oracle.line() + " " + type;
    assertEquals(as(type, oracle.crc(new byte[0])), build.call(name, "empty"), what);
    Object ofText = as(type, oracle.crc(text.getBytes(UTF_8)));
    assertEquals(ofText, build.call(name, "ofString", text), what);
    assertEquals(ofText, build.call(name, "ofChars", new StringBuilder(text)), what);
    assertEquals(
        as(type, oracle.crc((text + "!" + text).getBytes(UTF_8))),
        build.call(name, "plusString", ofText, "!" + text),
        what);
    assertEquals(whole, build.call(name, "ofStream", new ByteArrayInputStream(data)), what);
    assertEquals(whole, build.call(name, "plusStream", head, new ByteArrayInputStream(rest)), what);
    assertEquals(tail, build.call(name, "ofAbsolute", direct, 3, length), what);
    assertEquals(whole, build.call(name, "plusAbsolute", head, direct, 3, length), what);
    assertEquals(List.of(1, data.length), List.of(direct.position(), direct.limit()));
    assertEquals(whole, build.call(name, "plusArray", head, rest), what);
    assertEquals(whole, build.call(name, "plusRange", head, data, 3, length), what);
    assertEquals(whole, build.call(name, "plusBuffer", head, direct.position(3)), what);
    assertFalse(direct.hasRemaining());
    assertEquals(
        whole,
        build.call(
            name,
            "plusBuffers",
            head,
            new ByteBuffer[] {ByteBuffer.allocate(0), direct.position(3)}),
        what);
    assertEquals(whole, build.call(name, "combine", head, tail, length), what);
    int bits = 8 * length + random.nextInt(25);
    assertEquals(
        as(type, oracle.crcOfBits(data, bits)), build.call(name, "computeBits", data, bits), what);
    if (length <= 300) {
      Object crc = head;
      for (byte value : rest) {
        crc = build.call(name, "plusByte", crc, value);
      }
      assertEquals(whole, crc, what);
    }
  }

  /** Mostly ASCII, with the edges of each length of UTF-8, pairs, and surrogates on their own. */
  private static String text(Random random, int length) {
    int[] rare = {
      0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000, 0xffff, 0x10000,
      0x10ffff
    };
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.appendCodePoint(
          i < length / 2 || random.nextBoolean()
              ? random.nextInt(0x80)
              : rare[random.nextInt(rare.length)]);
    }
    return length == 1 ? "\ud800" : text.toString();
  }

  @Test
  void followRandomLayoutsAtReleaseEight() {
    Random random = new Random(1);
    List<FrameOracle> layouts = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      FrameOracle layout =
          FrameOracle.random(
              random, Oracle.random(random, 1 + random.nextInt(i % 4 == 0 ? 128 : 64)));
      layouts.add(layout);
      source.append(
          "@CrcSpec(model = \"%s\", byteOrder = Endianness.%s, strategy = Strategy.NIBBLE_TABLE) @CrcFrame(%s) interface S%d { %s }"
              .formatted(
                  layout.oracle().line(), layout.byteOrder(), layout.attributes(), i, FRAMES));
    }
    Build build = Build.of(source.toString(), "--release", "8").succeeds();
    for (int i = 0; i < layouts.size(); i++) {
      FrameOracle layout = layouts.get(i);
      Oracle oracle = layout.oracle();
      String name = "p.S" + i + "Impl";
      for (int words = 0; words < 12; words++) {
        byte[] message = layout.message(random, words);
        assertArrayEquals(
            layout.frame(message, 0),
            (byte[]) build.call(name, "append", message),
            layout.toString());
        byte[] frame = layout.frame(message, -1);
        ByteBuffer buffer =
            ByteBuffer.allocateDirect(frame.length + 3).put(2, layout.blank(frame)).position(1);
        build.call(name, "seal", buffer, 2, frame.length);
        assertEquals(ByteBuffer.wrap(frame), buffer.slice(2, frame.length), layout.toString());
        assertEquals(true, build.call(name, "ok", buffer, 2, frame.length));
        assertEquals(1, buffer.position());
      }
      BigInteger crc = new BigInteger(oracle.width(), random);
      assertArrayEquals(layout.field(crc, 0), (byte[]) build.call(name, "toBytes", crc));
      assertEquals(
          oracle.crcOfBits(oracle.pack(oracle.refIn() ? "01101" : "10110"), 5),
          build.call(name, "computeBits", 0xf6, 5));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void refuseBadArgumentsBeforeAnyChange(boolean standalone) {
    Build build =
        Build.of(
                "@CrcSpec(model = \"XMODEM\", standalone = %b) interface A { %s byte[] toBytes(BigInteger c); }"
                    .formatted(standalone, DATA.replaceAll("\\bT\\b", "int")))
            .isClean();
    BiFunction<String, Object[], Class<?>> thrown =
        (method, arguments) ->
            assertThrows(AssertionError.class, () -> build.call("p.AImpl", method, arguments))
                .getCause()
                .getCause()
                .getClass();
    ByteBuffer buffer = ByteBuffer.allocate(9).limit(4);
    assertEquals(
        build.call("p.AImpl", "plusByte", 0x8001, (byte) 7),
        build.call("p.AImpl", "plusByte", 0xffff8001, (byte) 7));
    for (int crc : new int[] {0x10000, 0xffff0001}) {
      assertEquals(
          IllegalArgumentException.class, thrown.apply("plusByte", new Object[] {crc, (byte) 0}));
      assertEquals(
          IllegalArgumentException.class, thrown.apply("plusBuffer", new Object[] {crc, buffer}));
      assertEquals(
          IllegalArgumentException.class,
          thrown.apply("toBytes", new Object[] {BigInteger.valueOf(crc)}));
    }
    assertEquals(0, buffer.position());
    assertEquals(
        IndexOutOfBoundsException.class, thrown.apply("ofAbsolute", new Object[] {buffer, 2, 3}));
    assertEquals(IllegalArgumentException.class, thrown.apply("combine", new Object[] {0, 0, -1}));
    assertEquals(
        ArrayIndexOutOfBoundsException.class,
        thrown.apply("computeBits", new Object[] {new byte[1], 9}));
  }

  @Test
  void workEachOnItsOwn() {
    StringBuilder source = new StringBuilder();
    List<String> methods =
        List.of((DATA.replaceAll("\\bT\\b", "long") + FRAMES).strip().split(";"));
    for (int i = 0; i < 2 * methods.size(); i++) {
      source.append(
          "@CrcSpec(model = \"%s\", standalone = %b) interface S%d { %s; }"
              .formatted(i % 3 == 0 ? "CRC-32" : "XMODEM", i % 2 == 0, i, methods.get(i / 2)));
    }
    Build build = Build.of(source.toString()).isClean();
    assertEquals(0x31c3L, build.call("p.S2Impl", "ofString", "123456789"));
    assertFalse(build.generated("p.S2Impl").contains("byte[]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int m(java.io.InputStream in) | add throws IOException
          int m(byte crc, byte[] d) | its type byte cannot hold 16 bits; take int
          byte[] withCrc(byte[] d) | byte[] append(byte[] message);
          int m(byte[] d, int n) | int m(byte[] d, @Length int n);
          int m(byte[] d, int o, int n, int crc) | @Previous int crc);
          int join(int a, int b, long n) | int combine(int crcA, int crcB, long lengthB);
          byte[] toBytes(int a, byte[] d) | byte[] toBytes(int crc)
          """)
  void areRefusedWithWhatWorks(String method, String advice) {
    List<String> errors =
        Build.of("@CrcSpec(model = \"XMODEM\") interface A { " + method + "; }").errors();
    assertTrue(errors.size() == 1 && errors.getFirst().contains(advice), errors.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "XMODEM,AUTO,20000",
    "MODBUS,BYTE_TABLE,3000",
    "CRC-32/BZIP2,AUTO,36000",
    "CRC-32,AUTO,36000",
    "CRC-32C,BYTE_TABLE,4000"
  })
  void takeLittleRoom(String model, Strategy strategy, int most) {
    long bytes =
        Build.of(
                "@CrcSpec(model = \"%s\", strategy = Strategy.%s) interface A { int of(byte[] d); }"
                    .formatted(model, strategy),
                "--release",
                "8",
                "-g")
            .classBytes();
    assertTrue(bytes <= most, bytes + " bytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@CrcFrame"})
  void framesIgnoreWhatIsOverridden(String frame) {
    Crc crc =
        Build.of(
                "@CrcSpec(model = \"XMODEM\") "
                    + frame
                    + " "
                    + """
                    interface A extends Crc {
                      default long compute(byte[] d) { return 1; }
                      default long compute(byte[] d, int o, int n) { return 2; }
                      default long compute(ByteBuffer d) { return 3; }
                      default CrcModel model() { return CrcModel.parse("CRC-32"); }
                    }\
                    """)
            .isClean()
            .crc("A");
    byte[] expected = HexFormat.of().parseHex("0102036131");
    byte[] array = {1, 2, 3, 0, 0};
    ByteBuffer buffer = ByteBuffer.wrap(array.clone());
    crc.seal(array, 0, 5);
    crc.seal(buffer);
    for (byte[] actual : List.of(crc.append(new byte[] {1, 2, 3}), array, buffer.array())) {
      assertArrayEquals(expected, actual);
    }
    assertArrayEquals(new byte[] {0x61, 0x31}, crc.toBytes(0x6131));
    assertEquals(
        0x6131,
        crc.combine(
            0x1021, Oracle.of(CrcModel.parse("XMODEM")).crc(new byte[] {2, 3}).longValue(), 2));
  }

  @ParameterizedTest
  @CsvSource({
    "Byte,8",
    "Short,16",
    "Character,16",
    "Integer,32",
    "Long,64",
    "Integer,24",
    "Long,40"
  })
  void takeABoxedCrcInEveryPosition(String type, int width) {
    Random random = new Random(width);
    Oracle oracle = Oracle.random(random, width).reflecting(false, false);
    Build build =
        Build.of(
                "@CrcSpec(model = \"%s\", strategy = Strategy.BYTE_TABLE) interface A {"
                        .formatted(oracle.line())
                    + """
                    byte[] toBytes(T crc);
                    T combine(T crcA, T crcB, long lengthB);
                    T extend(T crc, byte[] data);
                    T update(T crc, byte value);
                    }
                    """
                        .replace("T ", type + " "))
            .succeeds();
    byte[] data = Oracle.bytes(random, 2);
    Object first = as(type, oracle.crc(new byte[] {data[0]}));
    Object whole = as(type, oracle.crc(data));
    byte[] frame = oracle.frame(data, false);
    assertArrayEquals(
        Arrays.copyOfRange(frame, 2, frame.length),
        (byte[]) build.call("p.AImpl", "toBytes", whole));
    assertEquals(
        whole,
        build.call("p.AImpl", "combine", first, as(type, oracle.crc(new byte[] {data[1]})), 1L));
    assertEquals(whole, build.call("p.AImpl", "extend", first, new byte[] {data[1]}));
    assertEquals(whole, build.call("p.AImpl", "update", first, data[1]));
  }
}
