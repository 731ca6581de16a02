package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes about unknown names, and the declarations that messages offer. */
class AdviceTest {
  private static final String SPEC = "@CrcSpec(model = \"%s\", strategy = Strategy.NIBBLE_TABLE) ";
  private static final String IMPORTS =
      "import java.io.InputStream; import java.nio.file.Path; import java.util.BitSet; ";

  /**
   * Each row has a declaration, with any other members after a ~; words from the comment above one
   * of its offers; and statements that use that offer as {@code a}. {@code D} is "123456789", whose
   * CRC-16/XMODEM is published as 0x31c3, and {@code F} is its frame. From an init of 0xffff it is
   * that of CRC-16/IBM-3740, 0x29b1.
   */
  private static final String CASES =
      """
      int crc(int unitId, byte[] data); | covered before | return a.crc((byte) '1', part(1, 9)) == 0x31c3;
      int crc(int unitId, byte[] data); | finished CRC | return a.crc(a.crc(0, part(0, 4)), part(4, 9)) == 0x31c3;
      int crc(int startValue, byte[] data); | the init | return a.crc(0xffff, D) == 0x29b1;
      int crc(int crcInit, byte[] pdu); | hand-written loop | return a.crc(0xffff, D) == 0x29b1;
      int isOk(); | usual name | return a.initialValue() == 0;
      int getHighByte(); ~ void update(int b); | usual name | for (byte b : D) a.update(b); return a.getValue() == 0x31c3;
      int crc(byte[] data, int p, int q); | number of bytes | return a.crc(("x" + S).getBytes(), 1, 9) == 0x31c3;
      int of(byte[] data, int from, int to); | index after | return a.of(("x" + S).getBytes(), 1, 10) == 0x31c3;
      void reset(long seed); ~ void update(byte[] b); int getValue(); | the init | a.reset(0xffff); a.update(D); return a.getValue() == 0x29b1;
      int step(byte b, int crc); | finished CRC | int crc = 0; for (byte b : D) crc = a.step(b, crc); return crc == 0x31c3;
      int crc(byte[] data, int length); | number of bytes | return a.crc(F, 9) == 0x31c3;
      int crc(byte[] data, int offset); | to the end | return a.crc(("x" + S).getBytes(), 1) == 0x31c3;
      boolean ok(byte[] data, int crc); | compares | return a.ok(D, 0x31c3) && !a.ok(D, 0);
      byte[] addCrc(byte[] data); | with its CRC | return Arrays.equals(a.append(D), F);
      byte[] removeCrc(byte[] frame); | without its CRC | return Arrays.equals(a.strip(F), D);
      byte[] encode(byte[] data); | usual name | return Arrays.equals(a.crcBytes(D), new byte[] {0x31, (byte) 0xc3});
      ByteBuffer strip(ByteBuffer frame); | without its CRC | return Arrays.equals(a.strip(F), D);
      ByteBuffer append(ByteBuffer message); | with its CRC | return Arrays.equals(a.append(D), F);
      int storedCrc(byte[] frame); ~ boolean verify(byte[] f); | usual name | return a.compute(D) == 0x31c3;
      int verify(byte[] frame); | verifies | return a.verify(F) && !a.verify(D);
      void verify(byte[] frame); | verifies | return a.verify(F) && !a.verify(D);
      void write(byte[] frame); | writes the CRC | byte[] f = Arrays.copyOf(D, 11); a.seal(f); return Arrays.equals(f, F);
      void write(byte[] data); | adds data | a.write(D); return a.getValue() == 0x31c3;
      void appendCrc(ByteBuffer frame); | with its CRC | return Arrays.equals(a.append(D), F);
      long crc32(int value); | high byte first | return a.crc32(0x31323334) == a.compute(part(0, 4));
      int of(int[] words); | low byte first | return a.of(new int[] {0x34333231}) == a.compute(part(0, 4));
      int of(int[] words); | low 8 bits | return a.of(S.chars().toArray()) == 0x31c3;
      int of(short[] words, int offset, int length); | high byte first | return a.of(new short[] {0, 0x3132}, 1, 1) == a.compute(part(0, 2));
      int of(int crc, long[] words); | high byte first | return a.compute(a.of(0, new long[] {0x3132333435363738L}), part(8, 9)) == 0x31c3;
      void update(char[] text); ~ void reset(); int getValue(); | low 8 bits | a.update(S.toCharArray()); return a.getValue() == 0x31c3;
      void addInt(int word); ~ int getCrc(); | high byte first | a.addInt(0x31323334); a.addInt(0x35363738); a.update(part(8, 9)); return a.getCrc() == 0x31c3;
      int of(BitSet bits); | enters last | return a.of(BitSet.valueOf(new long[] {0x3132}), 16) == a.compute(D, 16);
      int of(long value, int bitCount); ~ int of(byte[] d); | number of bits | return a.of(0x3132, 16) == a.of(part(0, 2));
      int update(byte[] data); | continues | return a.update(a.update(0, part(0, 4)), part(4, 9)) == 0x31c3;
      void setValue(int v); ~ int getValue(); | finished CRC | a.setValue(0x31c3); return a.getValue() == 0x31c3;
      int getAndReset(); ~ void update(byte[] b); void reset(); | starts again | a.update(D); return a.getAndReset() == 0x31c3 && a.getAndReset() == 0;
      int getCrc(); | a running CRC | a.update(D); return a.getValue() == 0x31c3;
      void clear(); ~ void update(int b); int getValue(); | again | a.update(1); a.reset(); return a.getValue() == 0;
      """;

  private static final String TRIAL =
      """
      @CrcSpec(model = "XMODEM", strategy = Strategy.NIBBLE_TABLE) interface A%1$s { %2$s }
      final class Trial%1$s {
        public static final Object INSTANCE = new Trial%1$s();
        static final String S = "123456789";
        static final byte[] D = S.getBytes();
        static final byte[] F = java.util.HexFormat.of().parseHex("31323334353637383931c3");
        static byte[] part(int from, int to) { return Arrays.copyOfRange(D, from, to); }
        public boolean run() { A%1$s a = %3$s; %4$s }
      }
      """;

  private static Build declare(String model, String members) {
    return Build.of(IMPORTS + SPEC.formatted(model) + "interface A { " + members + " }");
  }

  private static List<String> messages(Build build) {
    return Stream.of(build.errors(), build.warnings(), build.notes())
        .flatMap(List::stream)
        .toList();
  }

  @Test
  void eachOfferCompilesSilentlyAndDoesWhatItSays() {
    List<String[]> cases = CASES.lines().map(line -> line.split(" \\| ")).toList();
    StringBuilder trials = new StringBuilder(IMPORTS + "import java.util.Arrays; ");
    List<String> allOffers = new ArrayList<>();
    for (String[] cells : cases) {
      String message = String.join("\n", messages(declare("XMODEM", cells[0].replace("~", ""))));
      String others = cells[0].replaceFirst("[^~]*~?", "");
      allOffers.addAll(offers(message, others));
      int comment =
          Stream.of(message.split("\n +// "))
              .skip(1)
              .takeWhile(offer -> !offer.lines().findFirst().orElseThrow().contains(cells[1]))
              .toList()
              .size();
      assertTrue(comment < offers(message, others).size(), cells[1] + " is not in " + message);
      String members = offers(message, others).get(comment);
      String name = "A" + cases.indexOf(cells) + "Impl";
      boolean stateful = members.matches(".*void (reset|setValue|update\\(int).*");
      trials.append(
          TRIAL.formatted(
              cases.indexOf(cells),
              members,
              stateful ? "new " + name + "()" : name + ".INSTANCE",
              cells[2]));
    }
    assertSilent("XMODEM", allOffers);
    Build build = Build.of(trials.toString()).succeeds();
    for (int i = 0; i < cases.size(); i++) {
      assertEquals(true, build.call("p.Trial" + i, "run"), String.join(" | ", cases.get(i)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"CRC-8", "MODBUS", "CRC-64/XZ"})
  void everyOfferForRandomSignaturesCompilesSilently(String model) {
    Random random = new Random(model.length());
    Function<String, String> any =
        choices -> choices.split(" ")[random.nextInt(choices.split(" ").length)];
    List<String> others = new ArrayList<>();
    StringBuilder source = new StringBuilder(IMPORTS);
    for (int i = 0; i < Samples.size(150); i++) {
      String parameters =
          Stream.generate(() -> any.apply("crc data offset length end seed bits unit value mask x"))
              .distinct()
              .limit(random.nextInt(4))
              .map(
                  name ->
                      any.apply(
                              "byte[] byte[] int int int long byte short String ByteBuffer int[]"
                                  + " BitSet")
                          + " "
                          + name)
              .collect(Collectors.joining(", "));
      others.add(random.nextInt(4) == 0 ? "void reset();" : "");
      source
          .append(SPEC.formatted(model))
          .append(
              "interface A%d { %s %s(%s); %s }\n"
                  .formatted(
                      i,
                      any.apply("long long long void boolean byte[]"),
                      any.apply("crc update verify seal append setSeed updateInt getLow digest"),
                      parameters,
                      others.get(i)));
    }
    List<String> offers =
        messages(Build.of(source.toString())).stream()
            .flatMap(
                message ->
                    offers(message, others.get(Integer.parseInt(message.split(":")[0]) - 1))
                        .stream())
            .distinct()
            .toList();
    assertTrue(offers.size() > 10, offers.toString());
    assertSilent(model, offers);
  }

  private static List<String> offers(String message, String others) {
    return Stream.of(message.split("\n +// .*"))
        .skip(1)
        .map(offer -> offer.replace('\n', ' ') + others)
        .toList();
  }

  private static void assertSilent(String model, List<String> offers) {
    Build build =
        Build.of(
            IMPORTS
                + IntStream.range(0, offers.size())
                    .mapToObj(
                        i ->
                            SPEC.formatted(model)
                                + "interface A"
                                + i
                                + " {"
                                + offers.get(i)
                                + "}\n")
                    .collect(Collectors.joining()));
    assertEquals(
        List.of(),
        messages(build).stream()
            .map(message -> offers.get(Integer.parseInt(message.split(":")[0]) - 1) + message)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int crc(int unitId, byte[] data);",
        "int crc(int startValue, byte[] data);",
        "int isOk();",
        "int getHighByte(); void reset();",
        "boolean ok(byte[] f, int a, int b);",
        "void write(byte[] data);",
        "void put(byte[] data);",
        "void fill(ByteBuffer data);",
        "byte[] encode(byte[] data);",
        "byte[] protect(byte[] data);",
        "int storedCrc(byte[] frame); void seal(byte[] frame);",
        "int expectedCrc(byte[] frame); void seal(byte[] frame);",
        "int frameLength(byte[] frame); byte[] strip(byte[] frame);",
        "int fromBytes(byte[] field); boolean verify(byte[] frame);"
      })
  void anUnknownNameGetsANoteThatPassesWerror(String members) {
    Build build =
        Build.of(SPEC.formatted("XMODEM") + "interface A { " + members + " }", "-Werror").isClean();
    assertEquals(1, build.notes().size());
    declare("XMODEM", "@SuppressWarnings(\"crcsmith\") " + members).isSilent();
  }

  @ParameterizedTest
  @CsvSource({
    "boolean verify(String text);,reset",
    "long crc32(int value);,@",
    "ByteBuffer strip(ByteBuffer frame);,int strip",
    "String append(String text);,reset",
    "ByteBuffer encode(ByteBuffer data);,//",
    "void of(int[] words);,//"
  })
  void offersNothingThatDoesAnotherJob(String declared, String unwanted) {
    String error = declare("CRC-32", declared).errors().getFirst();
    assertFalse(error.contains(unwanted), error);
  }

  @Test
  void usualNamesAreSilent() {
    declare(
            "XMODEM",
            "int update(int crc, byte[] b, int off, int len); int update(int crc, int b); int"
                + " crc(byte[] buf, int start, int count); int of(byte[] data, int anything,"
                + " @Length int other); long of(Path file) throws java.io.IOException; int"
                + " initialValue(); int storedCrc(byte[] data);")
        .isSilent();
    declare(
            "XMODEM",
            """
            void seal(byte[] f); void stamp(byte[] f); void writeCrc(byte[] f); void putChecksum(byte[] f);
            int compute(byte[] d); int crc(byte[] d); int crc16(byte[] d); int calculateChecksum(byte[] d);
            int of(byte[] d); int update(int crc, byte[] d);
            byte[] crc(ByteBuffer d); byte[] calculateCrc16(byte[] d); byte[] crcBytes(byte[] d);
            """)
        .isSilent();
  }

  @Test
  void aFileIsSummed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("digits"), "123456789");
    assertEquals(
        0x31c3,
        declare("XMODEM", "int of(Path file) throws java.io.IOException;")
            .call("p.AImpl", "of", file));
  }

  @Test
  void theAdviceForAnStm32AcceptsItsFrame() {
    String error = declare("CRC-32/STM32", "").errors().getFirst();
    Matcher advice =
        Pattern.compile("computes (\\S+), .*(@CrcFrame\\(.*?\\)), and (byteOrder = \\S+)")
            .matcher(error);
    assertTrue(advice.find(), error);
    assertTrue(
        Build.of(
                "@CrcSpec(model = \"%s\", %s) %s interface A {}"
                    .formatted(advice.group(1), advice.group(3), advice.group(2)))
            .isSilent()
            .crc("A")
            .verify(HexFormat.of().parseHex("02070200188AD023252B090098E2D7AC")));
  }

  @Test
  void theNameFromGnssDocumentsLeadsToItsModel() {
    assertTrue(declare("CRC-24Q", "").errors().toString().contains("CRC-24/LTE-A"));
  }

  @Test
  void aNoteAboutTheMethodDoesNotHideAWarningAboutAParameter() {
    Build build = declare("XMODEM", "void write(byte[] frame, int from, int to);").succeeds();
    assertEquals(List.of(1, 1), List.of(build.notes().size(), build.warnings().size()));
  }
}
