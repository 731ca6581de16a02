package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetectsTest {
  private static Build build(String model, String detects, String... options) {
    return Build.of(
        "@CrcSpec(model = \""
            + model
            + "\", strategy = Strategy.SHIFT_REGISTER)\n"
            + detects
            + "\ninterface A { BigInteger of(byte[] d); }",
        options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CRC-32 | @Detects(bitErrors = 4, messageBits = 2974)
          CRC-32 | @Detects(bitErrors = 2, messageBits = 4294967263L)
          CRC-32 | @Detects(bitErrors = 1, burstBits = 32)
          XMODEM | @Detects(bitErrors = 3, messageBits = 32751) @Detects(burstBits = 16, oddErrors = true)
          CRC-64/NVME | @Detects(bitErrors = 2, messageBits = Long.MAX_VALUE)
          CRC-82/DARC | @Detects(bitErrors = 4, messageBits = 190, burstBits = 82)
          """)
  void compilesWhatIsTrue(String model, String detects) {
    assertTrue(build(model, detects).isClean().generated("p.AImpl").contains("It detects"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CRC-32 | @Detects(bitErrors = 4, messageBits = 2975) | up to messageBits = 2974. The generator of model = "CRC-32/
          CRC-32 | @Detects(bitErrors = 5, messageBits = 12000) | up to messageBits = 268. The generator of model = "CRC-32/AUTOSAR"
          XMODEM | @Detects(oddErrors = true, bitErrors = 2, messageBits = 32752) | up to messageBits = 32751
          XMODEM | @Detects(bitErrors = 100, messageBits = 8) | for no message
          XMODEM | @Detects(bitErrors = 4, messageBits = 241) | crcsmith choose --message-bits 241 --bit-errors 4
          CRC-32 | @Detects(oddErrors = true) | x + 1 does not divide
          CRC-12/UMTS | @Detects(bitErrors = 4, messageBits = 40) | goes unnoticed
          width=8 poly=0x00 | @Detects(bitErrors = 1) | for no message
          """)
  void showsAnErrorThatReallySlipsThrough(String model, String detects, String text) {
    List<String> errors = build(model, detects).errors();
    assertEquals(1, errors.size(), errors.toString());
    assertTrue(
        errors.getFirst().startsWith("2: ") && errors.getFirst().contains(text), errors.getFirst());
    Matcher witness = Pattern.compile("bits \\[(.*)] of a (\\d+)-bit").matcher(errors.getFirst());
    assertTrue(witness.find());
    char[] flips = "0".repeat(Integer.parseInt(witness.group(2))).toCharArray();
    Arrays.stream(witness.group(1).split(", "))
        .forEach(position -> flips[Integer.parseInt(position)] = '1');
    // By linearity, the flips are missed if they are a codeword of the bare generator.
    CrcModel known = CrcModel.parse(model);
    Oracle bare =
        new Oracle(known.width(), known.poly(), BigInteger.ZERO, false, false, BigInteger.ZERO);
    int messageBits = flips.length - known.width();
    assertEquals(
        new BigInteger(new String(flips).substring(messageBits), 2),
        bare.crcOfBits(bare.pack(new String(flips)), messageBits));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Detects | promises nothing
          @Detects(bitErrors = 3) | add messageBits
          @Detects(messageBits = 8) | add bitErrors
          @Detects(bitErrors = -1, messageBits = 8) | from 1 to 128
          @Detects(bitErrors = 2, messageBits = 0) | 1 or more
          @Detects(burstBits = -4) | 1 or more
          """)
  void refusesAMalformedPromise(String detects, String text) {
    List<String> errors = build("XMODEM", detects).errors();
    assertTrue(errors.size() == 1 && errors.getFirst().contains(text), errors.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CRC-32 | oddErrors = true | --bit-errors 1 --odd-errors
          CRC-32 | oddErrors = true, burstBits = 32 | --bit-errors 1 --burst-bits 32 --odd-errors
          width=16 poly=0x1022 | burstBits = 16 | --bit-errors 1 --burst-bits 16
          """)
  void theGeneratorThatItOffersKeepsThePromise(String model, String promise, String flags) {
    String detects = "@Detects(" + promise + ")";
    String error = build(model, detects).errors().getFirst();
    assertTrue(error.contains(flags), error);
    Matcher offer = Pattern.compile("generator of model = \"(.*?)\"").matcher(error);
    assertTrue(offer.find(), error);
    build(offer.group(1), detects).isClean();
  }

  @Test
  void statesTheProvedPromiseInTheJavadoc() {
    String source =
        build("CRC-32", "@Detects(bitErrors = 4, messageBits = 2000)")
            .isClean()
            .generated("p.AImpl")
            .replaceAll("\\s+\\*? *", " ");
    assertTrue(source.contains("up to 4 bits with a message of up to 2000 bits"), source);
  }

  /** Without init and xorOut, a frame of zeros is intact, and so is one with a missed error. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width=16 poly=0x1021 | @Detects(bitErrors = 4, messageBits = 241)
          width=16 poly=0x1021 | @Detects(bitErrors = 4, messageBits = 64) @CrcFrame(header = 0)
          width=16 poly=0x0589 | @Detects(bitErrors = 6, messageBits = 61)
          width=16 poly=0x002d | @Detects(oddErrors = true) @CrcFrame(header = 0)
          """)
  void showsWhereAMissedErrorLiesInAFrame(String model, String detects) {
    String error = build(model, detects).errors().getFirst();
    Matcher size = Pattern.compile("(?:frame of |of a )(\\d+)(?: bytes|-byte)").matcher(error);
    Matcher bits = Pattern.compile(".*bits \\[(.*?)]").matcher(error);
    assertTrue(size.find() && bits.find(), error);
    List<Integer> flips = Arrays.stream(bits.group(1).split(", ")).map(Integer::valueOf).toList();
    byte[] frame = Oracle.flip(new byte[Integer.parseInt(size.group(1))], flips, false);
    assertArrayEquals(
        Oracle.of(CrcModel.parse(model)).frame(Arrays.copyOf(frame, frame.length - 2), false),
        frame,
        error);
  }

  @Test
  void offersNoGeneratorForABurstLongerThanTheWidth() {
    String error = build("XMODEM", "@Detects(burstBits = 17)").errors().getFirst();
    assertFalse(error.contains("generator of model"), error);
  }

  @Test
  void checksEachRepeatedPromise() {
    List<String> errors =
        build(
                "CRC-32",
                "@Detects(oddErrors = true) @Detects(burstBits = 32) @Detects(burstBits = 33)")
            .errors();
    assertTrue(
        errors.size() == 2
            && errors.getFirst().contains("odd number")
            && errors.getLast().contains("burst of 33"),
        errors.toString());
  }

  @Test
  void saysWhenItCannotDecide() {
    String detects = "@Detects(bitErrors = 4, messageBits = 2974)";
    String errors = build("CRC-32", detects, "-Acrcsmith.searchLimit=10000").errors().toString();
    assertTrue(errors.contains("cannot decide within the search bound of 10000 steps"), errors);
    assertTrue(
        build("CRC-32", detects, "-Acrcsmith.searchLimit=lots")
            .errors()
            .toString()
            .contains("positive number"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "XMODEM") @CrcFrame(blockBytes = 64 | bitErrors = 4, messageBits = 8000 | for no message. | --message-bits 512
          "CRC-16/DNP") @CrcFrame(blockBytes = 64 | bitErrors = 4, messageBits = 8000 | up to messageBits = 128, and so at any length with blockBytes = 16 | --message-bits 512
          "CRC-16/DNP") @CrcFrame(header = 1 | bitErrors = 4, messageBits = 800 | up to messageBits = 128. | --message-bits 800
          "MODBUS", byteOrder = Endianness.BIG_ENDIAN | burstBits = 16 | with byteOrder = Endianness.LITTLE_ENDIAN |
          "CRC-12/UMTS" | burstBits = 12 | The layout is the cause |
          """)
  void givesTheTrueLimitOfALayoutAndAFix(String spec, String promise, String text, String choose) {
    String errors =
        Build.of(
                "@CrcSpec(model = "
                    + spec
                    + ") @Detects("
                    + promise
                    + ") interface A { int of(byte[] d); }")
            .errors()
            .toString();
    assertTrue(errors.contains(text), errors);
    assertTrue(choose == null ? !errors.contains("choose") : errors.contains(choose), errors);
  }
}
