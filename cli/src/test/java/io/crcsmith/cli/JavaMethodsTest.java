package io.crcsmith.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.testing.FrameOracle;
import io.crcsmith.testing.Oracle;
import io.crcsmith.testing.Programs;
import io.crcsmith.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Checksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The class that {@code source} writes for the user's own methods, as a reviewer sees it. */
class JavaMethodsTest extends JavaSourceFixture {
  private static final byte[] DIGITS = "123456789".getBytes(US_ASCII);
  private static final String RANGE = "int crc(byte[] data, int offset, int length)";
  private static final List<String> SIGNATURES =
      """
      CRC of(byte[] bytes)
      CRC range(byte buf[], int off, int len);
      public CRC part(final byte[] bytes, int s, @End int e)
      static CRC update(CRC crc, byte[] b, @Length int i)
      CRC step(byte b, @Previous CRC crc)
      CRC seeded(@Init CRC seed, ByteBuffer buffer, @XorOut CRC mask)
      CRC wrapped(@Prefix byte id, byte[] data, @Suffix byte[] extra)
      CRC resumed(@Register CRC value, ByteBuffer data, int offset, int length)
      CRC text(String key)
      CRC chars(CharSequence key)
      CRC stream(InputStream in) throws IOException
      CRC streamFromSeed(@Init CRC initialValue, InputStream stream) throws IOException
      CRC file(Path path) throws IOException
      CRC parts(ByteBuffer... parts)
      CRC bits(byte[] data, int offset, @BitCount long count)
      CRC low(long word, @BitCount int count)
      CRC combine(CRC first, CRC second, long secondLength)
      boolean isValid(byte[] packet)
      boolean verify(ByteBuffer frame, @Init CRC init)
      boolean verifyParts(ByteBuffer[] parts)
      void seal(byte[] frame, int offset, int length)
      void seal(ByteBuffer[] parts, @Suffix byte[] extra)
      byte[] append(byte[] payload)
      byte[] strip(byte[] received, @XorOut CRC xorOut)
      byte[] toBytes(CRC crc)
      void update(int b)
      void start(@Register CRC value)
      void reset()
      CRC getValue()
      """
          .lines()
          .toList();

  private Run methods(String model, String name, List<String> signatures, String... options) {
    return source(
        model,
        name,
        Stream.concat(
                Stream.of(options),
                signatures.stream().flatMap(text -> Stream.of("--method", text)))
            .toArray(String[]::new));
  }

  /** Formats files in place. The formatter needs the access to javac that its own jar declares. */
  private void googleJavaFormat(Set<Path> files) throws Exception {
    String jar =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.contains("google-java-format"))
            .findFirst()
            .orElseThrow();
    Programs.run(
            folder,
            Stream.concat(
                    Stream.of(Programs.ofThisJdk("java"), "-jar", jar, "-i"),
                    files.stream().map(Path::toString))
                .toList())
        .succeeds();
  }

  @Test
  void randomClassesAreFormattedAndHaveNothingUnused() throws Exception {
    Random random = new Random(Long.getLong("seed", 1));
    for (int i = 0; i < Integer.getInteger("classes", Samples.size(40)); i++) {
      Oracle oracle =
          i % 9 == 0
              ? Oracle.of(CrcModel.parse(i % 2 == 0 ? "CRC-32" : "CRC-32C"))
              : Oracle.random(random, 1 + random.nextInt(i % 7 == 0 ? 128 : i % 2 == 0 ? 32 : 64));
      FrameOracle layout = FrameOracle.random(random, oracle).with(oracle, "", "");
      List<String> signatures = new ArrayList<>(SIGNATURES);
      Collections.shuffle(signatures, random);
      String crc = oracle.width() <= 32 ? "int" : oracle.width() <= 64 ? "long" : "BigInteger";
      methods(
              oracle.line(),
              "a.C" + i,
              signatures.stream()
                  .limit(i % 8 == 3 && oracle.width() <= 64 ? 0 : 1 + random.nextInt(4))
                  .filter(text -> layout.wordBytes() == 1 || !text.contains("@Prefix"))
                  .map(text -> text.replace("CRC", crc))
                  .toList(),
              "--frame",
              layout.layout().toString(),
              "--strategy",
              Strategy.values()[i % 5].name())
          .prints();
    }
    compile().close();
    List<String> faults = new ArrayList<>();
    Map<Path, String> written = new TreeMap<>();
    for (Path file : files(".java")) {
      written.put(file, Files.readString(file));
    }
    googleJavaFormat(written.keySet());
    for (Path file : written.keySet()) {
      String source = written.get(file);
      String formatted = Files.readString(file);
      if (!formatted.equals(source)) {
        int at =
            source.lastIndexOf(
                '\n', Arrays.mismatch(source.toCharArray(), formatted.toCharArray()));
        faults.add(
            Stream.of(source, formatted)
                .map(text -> text.substring(at).lines().limit(5).collect(Collectors.joining("\n")))
                .collect(Collectors.joining("\nbecomes")));
      }
      String code = source.replaceAll("(?s)/\\*.*?\\*/", "");
      Pattern.compile("private static (?:final )?\\S+ (\\w+)")
          .matcher(code)
          .results()
          .map(member -> member.group(1))
          .filter(name -> code.split("\\b" + name + "\\b").length < 3)
          .forEach(name -> faults.add(name + " is unused in " + source));
      Pattern.compile(
              ".*(\\^ 0(x0+)?L?\\b|(<<|>>>?|[+-]) 0\\b|\\(int\\) \\(long\\)|int start = offset).*")
          .matcher(code)
          .results()
          .forEach(line -> faults.add(line.group()));
    }
    assertEquals(List.of(), faults);
  }

  @ParameterizedTest
  @CsvSource({"BYTE_TABLE,true,110", "SHIFT_REGISTER,true,80", "BYTE_TABLE,false,320"})
  void isShort(String strategy, boolean oneMethod, int most) throws IOException {
    methods(
            "XMODEM",
            "com.acme.Crc16",
            oneMethod ? List.of(RANGE) : List.of(),
            "--strategy",
            strategy)
        .prints();
    String source = Files.readString(folder.resolve("com/acme/Crc16.java"));
    assertTrue(source.lines().count() <= most, source.lines().count() + " lines:\n" + source);
    assertEquals(strategy.equals("BYTE_TABLE"), source.contains("0x0000, 0x1021, 0x2042, 0x3063"));
  }

  @ParameterizedTest
  @EnumSource
  void everyWidthEqualsTheOracle(Strategy strategy) throws Exception {
    Random random = new Random(strategy.ordinal());
    List<Oracle> oracles =
        Samples.of(
                List.of(1, 3, 7, 8, 9, 16, 24, 31, 32, 33, 63, 64, 65, 72, 128), strategy.ordinal())
            .stream()
            .flatMap(
                width ->
                    Stream.of(true, false)
                        .map(
                            in ->
                                Oracle.random(random, width).reflecting(in, random.nextBoolean())))
            .toList();
    for (int i = 0; i < oracles.size(); i++) {
      methods(
              oracles.get(i).line(),
              "C" + i,
              List.of(
                      "BigInteger of(String crc)",
                      "BigInteger next(byte[] i, @Previous BigInteger data)")
                  .subList(0, 1 + i % 3 % 2),
              "--strategy",
              strategy.name())
          .prints();
    }
    try (URLClassLoader loader = compile()) {
      for (int i = 0; i < oracles.size(); i++) {
        Class<?> type = loader.loadClass("C" + i);
        Object crc = type.getMethod("of", String.class).invoke(null, "123456789");
        assertEquals(oracles.get(i).crc(DIGITS), crc);
        if (i % 3 == 1) {
          assertEquals(
              oracles.get(i).crc("123456789123456789".getBytes(US_ASCII)),
              type.getMethod("next", byte[].class, BigInteger.class).invoke(null, DIGITS, crc));
        }
      }
    }
  }

  @Test
  void keepsTheSignaturesAndWritesTheSameFileAgain() throws Exception {
    methods(
            "MODBUS",
            "a.Crc",
            List.of(
                "@Override public final int crc(byte... d);",
                "static short part(byte buf[], int at, @End int stop) throws IOException",
                "void update(int b)",
                "int getValue()"),
            "--package-private")
        .prints();
    Path file = folder.resolve("a/Crc.java");
    String source = Files.readString(file);
    for (String part :
        List.of(
            "\nfinal class Crc {",
            "  public Crc() {}",
            "  public int crc(byte... d) {",
            "  static short part(byte[] buf, int at, int stop) throws IOException {",
            "  public void update(int b) {")) {
      assertTrue(source.contains(part), part);
    }
    compile().close();
    Files.delete(file);
    Run.ofJavadoc(source, folder).prints();
    assertEquals(source, Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          private int crc(byte[] d) | cannot be private
          static void reset() | remove static
          int crc(byte[] data, int length) | @Length int length
          int crc(byte[] d) { return 0; } | where the end should be
          int crc(byte[] d) */ class X {} /* | where the end should be
          int crc(byte[] \\u0064) | a parameter's name
          int crc(@Seed int s, byte[] d) | one of @Previous
          int crc(byte[] d, int d, int n) | two parameters have one name
          byte crc(byte[] d) | cannot hold 16 bits
          int hashCode() | java.lang.Object
          crc | it ends where
          """)
  void aRefusedSignatureIsQuotedAndNothingIsWritten(String signature, String advice) {
    methods("XMODEM", "a.Crc", List.of(RANGE, signature))
        .fails(2, '"' + signature + '"')
        .fails(2, advice);
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void replacesAFileThatAnEarlierReleaseWroteForOwnMethods() throws Exception {
    Path file = Files.createDirectories(folder.resolve("com/acme")).resolve("Own.java");
    Files.copy(Path.of("src/test/resources/released/1.4.0/Own.java.txt"), file);
    byte[] frame = HexFormat.of().parseHex("ff01030000000ac5cd");
    for (int pass = 0; pass < 2; pass++) {
      try (URLClassLoader loader = compile()) {
        Class<?> type = loader.loadClass("com.acme.Own");
        assertEquals(
            0xcdc5,
            type.getMethod("crc", byte[].class, int.class, int.class).invoke(null, frame, 1, 7));
        assertEquals(
            true, type.getMethod("verify", byte[].class, int.class).invoke(null, frame, 0xffff));
      }
      Run.ofJavadoc(Files.readString(file), folder).prints();
    }
  }

  @Test
  void whatItOffersForARefusedMethodIsAccepted() {
    String error =
        methods("MODBUS", "a.Crc", List.of("int crc(int[] words)")).fails(2, "error: ").err();
    assertFalse(error.contains("default ") || error.contains("a body"), error);
    List<String> offers = error.lines().filter(line -> line.endsWith(";")).toList();
    assertFalse(offers.isEmpty(), error);
    offers.forEach(
        offer -> assertEquals("", methods("MODBUS", "a.Crc", List.of(offer)).prints().err()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int crc(byte[] data, int offset, int end) | 0 | crcsmith: warning: --method
          int crc(byte[] data, int offset, int q)   | 0 | crcsmith: note: --method
          byte crc(byte[] data)                     | 2 | crcsmith: error: --method
          crc                                       | 2 | crcsmith: error: --method
          """)
  void labelsEachMessage(String signature, int status, String label) {
    methods("MODBUS", "a.Crc", List.of(signature)).fails(status, label);
  }

  @ParameterizedTest
  @CsvSource({
    "int crc(byte[] data),true",
    "void update(byte[] data),true",
    "int update(ByteBuffer data),false"
  })
  void implementsChecksumIfItHasItsMethodsAndNoneThatClashes(String other, boolean expected)
      throws Exception {
    methods(
            "MODBUS",
            "a.Crc",
            List.of(
                "public void update(int b)",
                "void update(byte[] b, int off, int len)",
                "@Override public long getValue()",
                "void reset()",
                other))
        .prints();
    String source = Files.readString(folder.resolve("a/Crc.java"));
    try (URLClassLoader loader = compile()) {
      Object crc = loader.loadClass("a.Crc").getConstructor().newInstance();
      assertEquals(expected, crc instanceof Checksum);
      if (crc instanceof Checksum running) {
        running.update(DIGITS);
        assertEquals(0x4b37, running.getValue());
      }
    }
    Run.ofJavadoc(source, folder).prints();
    assertEquals(source, Files.readString(folder.resolve("a/Crc.java")));
  }

  @Test
  void keepsADeprecation() throws Exception {
    methods("MODBUS", "a.Crc", List.of("@Deprecated(since = \"2\") int old(byte[] data)")).prints();
    Run.ofJavadoc(Files.readString(folder.resolve("a/Crc.java")), folder).prints();
    try (URLClassLoader loader = compile()) {
      assertTrue(
          loader
              .loadClass("a.Crc")
              .getMethod("old", byte[].class)
              .isAnnotationPresent(Deprecated.class));
    }
  }

  @Test
  void aClassWithoutAPackageLosesItsOldJavadocWhenItGainsAnImport() throws IOException {
    methods("MODBUS", "DeviceCrc", List.of("int crc(byte[] data)")).prints();
    methods("XMODEM", "DeviceCrc", List.of("int crc(ByteBuffer data)")).prints();
    String source = Files.readString(folder.resolve("DeviceCrc.java"));
    assertTrue(source.startsWith("import ") && !source.contains("MODBUS"), source);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLongCommandIsBrokenSoThatAShellReadsIt() throws Exception {
    String longest =
        "long crc(@Prefix byte[] leadingBytes, byte[] data, int firstIndex, @End int endIndex,"
            + " @Init long startValue, @XorOut long finalMask)";
    methods(
            Oracle.random(new Random(1), 64).line(),
            "a.Crc",
            List.of(RANGE.replaceFirst("int", "long"), longest))
        .prints();
    String source = Files.readString(folder.resolve("a/Crc.java"));
    assertEquals(List.of(), source.lines().filter(line -> line.length() > 100).toList());
    compile().close();
    String pasted =
        source.replaceFirst("(?s).*<pre>\n(.*?) \\* </pre>.*", "$1").replaceAll("(?m)^ \\*", "");
    String words =
        Programs.run(
                folder, List.of("sh", "-c", "crcsmith() { printf '%s\\n' \"$@\"; }\n" + pasted))
            .succeeds();
    Files.delete(folder.resolve("a/Crc.java"));
    Run.of(words.replace("src/main/java", folder.toString()).lines().toArray(String[]::new))
        .prints();
    assertEquals(source, Files.readString(folder.resolve("a/Crc.java")));
  }
}
