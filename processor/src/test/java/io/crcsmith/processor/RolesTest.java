package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each role of a parameter means, against the oracle and published values. */
class RolesTest {
  private static final byte[] DIGITS = "123456789".getBytes(US_ASCII);
  private static final String XMODEM = "@CrcSpec(model = \"XMODEM\") ";

  @ParameterizedTest
  @EnumSource
  void randomRolesInAnyOrderEqualTheOracle(Strategy strategy) {
    Random random = new Random(strategy.ordinal());
    List<List<RandomCall>> interfaces = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < Samples.size(30); i++) {
      FrameOracle layout =
          FrameOracle.random(
              random,
              i < 4
                  ? Oracle.of(CrcModel.parse(i < 2 ? "CRC-32" : "CRC-32C"))
                  : Oracle.random(random, 1 + random.nextInt(i % 5 == 0 ? 128 : 64)));
      boolean augmented = i % 3 == 2;
      List<RandomCall> calls = new ArrayList<>();
      for (String action : "compute compute crcBytes compute verify seal append strip".split(" ")) {
        calls.add(new RandomCall(random, layout, augmented, action, calls.size()));
      }
      if (i % 2 == 1 && layout.oracle().width() <= 64) {
        calls.add(new RandomCall(random, layout, augmented, "inspect", calls.size()));
      }
      interfaces.add(calls);
      source.append(
          FramesTest.declare(
              layout,
              strategy,
              ", standalone = %b, augmented = %b) interface S%d { %s }"
                  .formatted(
                      i % 2 == 0,
                      augmented,
                      i,
                      calls.stream().map(RandomCall::declaration).collect(Collectors.joining()))));
    }
    Build build = Build.of(source.toString()).succeeds();
    assertEquals(List.of(), build.notes());
    for (int i = 0; i < interfaces.size(); i++) {
      Object crc = build.instance("p.S" + i + "Impl");
      for (int words : new int[] {0, 1, 9, 20_000, 70}) {
        interfaces
            .get(i)
            .forEach(
                call -> call.check((name, arguments) -> Build.invoke(crc, name, arguments), words));
      }
    }
  }

  /** The Bluetooth Core Specification's sample data. */
  @Test
  void initIsInTheNotationOfTheAttribute() {
    Build build =
        Build.of(
                "@CrcSpec(model = \"CRC-24/BLE\") interface A { int crc(@Init int crcInit, byte[]"
                    + " pdu); }")
            .isSilent();
    assertEquals(
        0xd2d045,
        build.call("p.AImpl", "crc", 0xc4c181, HexFormat.of().parseHex("16050102030405")));
  }

  @Test
  void aNumberIsTheDataWhereNothingElseIs() {
    Build build =
        Build.of(
                XMODEM
                    + "interface A { int step(byte b, @Previous int crc); int low(@BitCount int"
                    + " count, long bits); int from(@Register int start); }")
            .isSilent();
    Object crc = 0;
    for (byte digit : DIGITS) {
      crc = build.call("p.AImpl", "step", digit, crc);
    }
    assertEquals(0x31c3, crc);
    assertEquals(
        Oracle.of(CrcModel.parse("XMODEM")).crcOfBits(DIGITS, 20).intValue(),
        build.call("p.AImpl", "low", 20, 0x7731323L));
    assertEquals(0x1234, build.call("p.AImpl", "from", 0x1234));
  }

  @ParameterizedTest
  @CsvSource({"Init,0xc6c6", "Register,0x6363", "Previous,0x6363"})
  void aStartValueRestartsARunningCrc(String role, int value) {
    Build build =
        Build.of(
                "@CrcSpec(model = \"KERMIT\") interface A { void start(@%s int value); void reset(); void add(@End int end, byte[] data, int from); void bits(int bits, @BitCount int count); int getValue(); }"
                    .formatted(role))
            .isSilent();
    Object crc = build.create("p.AImpl");
    Build.invoke(crc, "add", 3, DIGITS, 1);
    Build.invoke(crc, "start", value);
    Build.invoke(crc, "bits", (int) '1', 8);
    Build.invoke(crc, "add", 9, DIGITS, 1);
    assertEquals(0xbf05, Build.invoke(crc, "getValue"), "the check of CRC-16/ISO-IEC-14443-3-A");
    assertInstanceOf(
        IllegalArgumentException.class, thrown(() -> Build.invoke(crc, "start", 0x10000)));
    assertEquals(0xbf05, Build.invoke(crc, "getValue"));
    Build.invoke(crc, "reset");
    Build.invoke(crc, "add", 9, DIGITS, 0);
    assertEquals(0x2189, Build.invoke(crc, "getValue"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBadValueThrowsBeforeAnythingIsWritten(boolean standalone) {
    Build build =
        Build.of(
                "@CrcSpec(model = \"XMODEM\", standalone = %b) @CrcFrame(blockBytes = 2, wordBytes = 2) interface A { void seal(byte[] frame, @End int end, @Init int init, @XorOut long xorOut, @Suffix byte[] suffix); }"
                    .formatted(standalone))
            .isSilent();
    Object[] good = {"12345678".getBytes(US_ASCII), 8, 1, 1L, new byte[2]};
    Object[][] bad = {
      {1, 12}, {1, -4}, {1, 7}, {2, 0x10000}, {3, 1L << 32}, {4, new byte[3]}, {4, null}
    };
    for (Object[] change : bad) {
      Object[] arguments = good.clone();
      arguments[(int) change[0]] = change[1];
      assertInstanceOf(
          RuntimeException.class, thrown(() -> build.call("p.AImpl", "seal", arguments)));
      assertEquals("12345678", new String((byte[]) good[0], US_ASCII));
    }
  }

  @Test
  void stripSaysWhereTheCrcIsAndGivesBothValues() {
    Build build =
        Build.of(XMODEM + "@CrcFrame(header = 1) interface A { byte[] strip(byte[] frame); }")
            .isSilent();
    assertEquals(
        "the CRC at offset 10 is 0x31c4, but the data gives 0x31c3",
        thrown(
                () ->
                    build.call(
                        "p.AImpl", "strip", HexFormat.of().parseHex("7e31323334353637383931c4")))
            .getMessage());
  }

  /** The parameter at fault follows the ~, on a line of its own. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A { int of(byte[] d, @XorOut int a,~@XorOut int b); } | a method has one @XorOut
          interface A { int of(byte[] d, @Init int a,~@Register int b); } | one start value
          interface A { int of(int crc, byte[] d,~@Init int b); } | crc has no annotation
          interface A { int of(byte[] d, @Length int a,~@End int b); } | one length, end or bit count
          interface A { int of(byte[] d,~@Init @XorOut int a); } | has one role
          interface A { int of(byte[] d,~@Suffix int a); } | goes on byte or byte[]
          interface A { int of(byte[] d,~@Length long a); } | goes on int
          interface A { int of(byte[] d,~@Init String a); } | goes on an integer
          interface A { int of(byte[] d,~@Init byte a); } | cannot hold 16 bits
          interface A { int of(String d,~@Length int a); } | needs data that is a byte[]
          interface A { boolean ok(byte[] d,~@Previous int a); } | cannot use @Previous
          interface A { void seal(byte[] d,~@BitCount int a); } | cannot use @BitCount
          interface A { byte[] append(byte[] d,~@Length int a); } | cannot use @Length
          interface A { byte[] append(byte[] d,~@Previous int a); } | cannot use @Previous
          interface A { byte[] strip(byte[] d,~@Previous int a); } | returns a frame without its CRC
          interface A { void reset(); void add(byte[] d,~@Suffix byte a); } | only @Length, @End, @BitCount
          interface A { void reset(); int getValue(~@XorOut int a); } | takes no role
          interface A { default int of(~@Init int a) { return a; } } | a method with a body
          @CrcFrame(suffix = "00") interface A { void seal(byte[] d,~@Suffix byte a); } | beside the suffix
          @CrcFrame(wordBytes = 2) interface A { void seal(byte[] d,~@Prefix byte a); } | whole words
          interface A extends Crc { long compute(byte[] d, int o,~@End int a); } | changes a method of io.crcsmith.Crc
          interface A extends java.util.zip.Checksum { void update(~@Init int a); } | java.util.zip.Checksum
          interface A extends B { int of(byte[] d,~@End int a); } interface B { int of(byte[] d, @Length int a); } | also declared in p.B
          """)
  void aMisuseIsAnErrorOnItsParameter(String declaration, String text) {
    List<String> errors = Build.of(XMODEM + declaration.replace('~', '\n')).errors();
    assertTrue(
        errors.size() == 1
            && errors.getFirst().startsWith("2: ")
            && errors.getFirst().contains(text),
        errors.toString());
  }

  /** The generator's period is 32767 bits, of which the CRC takes 16 and a suffix 8. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Init int a | bitErrors = 3, messageBits = 32751 |
          @Prefix byte[] a | bitErrors = 3, messageBits = 32751, burstBits = 16 |
          @Suffix byte a | bitErrors = 3, messageBits = 32736 |
          @Suffix byte a | bitErrors = 3, messageBits = 32744 | the byte of @Suffix
          @Suffix byte a | burstBits = 16 | the byte of @Suffix
          @Suffix byte[] a | oddErrors = true, bitErrors = 1 |
          @Suffix byte[] a | burstBits = 1 |
          @Suffix byte a | bitErrors = 3, messageBits = 32737 | the byte of @Suffix
          @Suffix byte[] a | bitErrors = 2, messageBits = 8 | may have any length
          @Suffix byte[] a | burstBits = 2 | may have any length
          """)
  void aPromiseHoldsForEveryValueOrIsRefused(String parameter, String promise, String error) {
    Build build =
        Build.of(
            XMODEM
                + "@Detects("
                + promise
                + ") interface A { boolean ok(byte[] f, "
                + parameter
                + "); }");
    if (error != null) {
      assertTrue(build.errors().toString().contains(error), build.errors().toString());
    } else {
      assertEquals(
          !parameter.contains("Suffix"),
          build.isSilent().generated("p.AImpl").contains("every burst of up to 16 bits"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int of(byte[] d); | 32744 | true
          int of(byte[] d); | 32752 | false
          java.util.zip.Checksum open(); | 32752 | false
          '' | 32752 | true
          """)
  void aPromiseIsCheckedWithoutTheSuffixOnlyIfAMethodHasNone(
      String other, int messageBits, boolean blamesSuffix) {
    List<String> errors =
        Build.of(
                XMODEM
                    + "@Detects(bitErrors = 3, messageBits = %d) interface A { %s int of(byte[] d, @Suffix byte a); }"
                        .formatted(messageBits, other))
            .errors();
    assertEquals(1, errors.size(), errors.toString());
    assertTrue(errors.getFirst().contains("goes unnoticed"), errors.getFirst());
    assertEquals(
        blamesSuffix, errors.getFirst().contains("the byte of @Suffix"), errors.getFirst());
  }

  @Test
  void aCompiledInterfaceKeepsItsRolesAndIsNotAskedAboutNames(@TempDir Path folder)
      throws IOException {
    Path base =
        Files.writeString(
            folder.resolve("Base.java"),
            "package q; public interface Base { int of(byte[] d, @io.crcsmith.role.End int a); void"
                + " updateCrc(byte[] f); int odd(int unit, byte[] d); }");
    String classPath = System.getProperty("java.class.path");
    assertEquals(
        0,
        javax.tools.ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "--release",
                "21",
                "-cp",
                classPath,
                "-d",
                folder.toString(),
                base.toString()));
    Build build =
        Build.of(
                XMODEM + "interface A extends q.Base {}",
                "-cp",
                classPath + File.pathSeparator + folder)
            .isSilent();
    assertTrue(build.generated("p.AImpl").contains("public int of(byte[] data, int end)"));
  }

  private static Throwable thrown(Runnable call) {
    return assertThrows(AssertionError.class, call::run).getCause().getCause();
  }
}
