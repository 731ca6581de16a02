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

  /** Other members of the interface follow the ~. Each other part is in the message. */
  private static final String CASES =
      """
      int crc(int unitId, byte[] data); | reads unitId as a finished CRC | @Previous int unitId | @Prefix byte unitId
      int crc(int startValue, byte[] data); | @Init int startValue | @Register int startValue
      int crc(int crcInit, byte[] pdu); | @Init int crcInit
      int isOk(); | returns the CRC of no bytes
      int getHighByte(); ~ void reset(); | returns the whole CRC | int getValue();
      int crc(byte[] data, int a, int b); | @Length int b | @End int b
      int of(byte[] data, int from, int to); | @End int to
      void reset(long seed); | void reset(@Init long seed); | @Register long seed
      int step(byte b, int crc); | int step(byte b, @Previous int crc);
      int crc(byte[] data, int length); | @Length int length
      int crc(byte[] data, int offset); | default int crc(byte[] data, int offset)
      boolean ok(byte[] data, int crc); | compute(data) == crc
      byte[] calculateCrc16(byte[] data); | append( | toBytes(
      boolean verify(String text); | boolean verify(byte[] frame);
      int verify(String text); | boolean verify(byte[] frame);
      long crc32(int value); | only the low 8 bits | high byte first | low byte first
      int of(int[] words); | order of the bytes | asIntBuffer
      int of(short[] words, int offset, int length); | order of the bytes | asShortBuffer
      int of(int crc, long[] words); | order of the bytes | asLongBuffer
      void update(char[] text); ~ void reset(); | order of the bytes | asCharBuffer
      int of(BitSet bits); | order of the bits | @BitCount
      void update(long value); ~ void reset(); | putLong
      int of(long value, int bitCount); | @BitCount int bitCount
      void verify(byte[] frame); | boolean verify(byte[] frame);
      void appendCrc(ByteBuffer frame); | byte[] append(byte[] message);
      void update(byte[] data); | void reset();
      int update(byte[] data); | int update(int crc, byte[] data);
      void setValue(int v); ~ int getValue(); | @Previous int v
      int getAndReset(); ~ void reset(); | default int getAndReset()
      int getCrc(); | void reset();
      void clear(); | void reset();
      float of(byte[] data); | int of(byte[] data);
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
  void everyOfferCompilesWithoutAnotherMessage() {
    List<String> offers = new ArrayList<>();
    for (String line : CASES.lines().toList()) {
      String[] cells = line.split(" \\| ");
      String message = String.join("\n", messages(declare("XMODEM", cells[0].replace("~", ""))));
      Stream.of(cells).skip(1).forEach(part -> assertTrue(message.contains(part), message));
      offers.addAll(offers(message, cells[0].replaceFirst("[^~]*~?", "")));
    }
    assertSilent("XMODEM", offers);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CRC-8", "MODBUS", "CRC-64/XZ"})
  void soDoesEveryOfferForRandomSignatures(String model) {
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
    assertTrue(offers.size() > 50);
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
        "boolean ok(byte[] f, int a, int b);"
      })
  void anUnknownNameGetsANoteThatPassesWerror(String members) {
    Build build =
        Build.of(SPEC.formatted("XMODEM") + "interface A { " + members + " }", "-Werror").isClean();
    assertEquals(1, build.notes().size());
    declare("XMODEM", "@SuppressWarnings(\"crcsmith\") " + members).isSilent();
  }

  @ParameterizedTest
  @CsvSource({"boolean verify(String text);,reset", "long crc32(int value);,@"})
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
                + " initialValue();")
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
}
