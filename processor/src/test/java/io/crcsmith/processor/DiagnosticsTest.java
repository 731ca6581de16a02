package io.crcsmith.processor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Crc;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
  /** Each attribute goes on a line of its own, so that the line says which is blamed. */
  private static Build build(String attributes) {
    return Build.of(
        "@CrcSpec(\n"
            + attributes.replace(", ", ",\n")
            + ") interface A { BigInteger of(byte[] d); }");
  }

  private static void assertOne(List<String> diagnostics, int line, String text) {
    assertEquals(1, diagnostics.size(), diagnostics.toString());
    assertTrue(
        diagnostics.getFirst().startsWith(line + ": ") && diagnostics.getFirst().contains(text),
        diagnostics.getFirst());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width = 0, poly = 1 | 1 | from 1 to 128
          poly = 1, width = 129 | 2 | from 1 to 128
          width = 82, poly = 1 | 1 | polynomial or model
          width = 16 | 0 | no generator
          poly = 0x1021 | 1 | add it
          width = 8, poly = 0x1021 | 2 | does not fit in width 8
          width = 8, poly = 7, init = 0x100 | 3 | init is 0x100
          width = 8, poly = 7, xorOut = -2 | 3 | does not fit
          width = 8, poly = 7, check = 0x1f4 | 3 | does not fit
          width = 40, poly = 0x80000009 | 2 | end it with L
          width = 16, poly = 0x1021, polynomial = "x^16+x^15+x^2+1" | 2 | poly is 0x1021, but polynomial is 0x8005
          polynomial = "1011", width = 4 | 2 | degree 3
          polynomial = "1" | 1 | degree 0
          polynomial = "x^129+1" | 1 | degree 129
          polynomial = "x^2000000000" | 1 | too large
          polynomial = "x^3 +" | 1 | a term is missing
          model = "CRC-16/MODBOS" | 1 | Did you mean CRC-16/MODBUS
          model = "CCITT" | 1 | CRC-16/IBM-3740 (check 0x29b1)
          model = "%s */ $L" | 1 | no model is named "%s */ $L"
          model = "MODBUS", width = 8, poly = 7 | 2 | override init too
          model = "width=16 poly=0x1021 check=0x2189" | 1 | refIn = true, refOut = true
          model = "XMODEM", className = "a.B" | 2 | not a legal class name
          model = "XMODEM", className = "record" | 2 | not a legal class name
          model = "XMODEM", className = "X {} /*" | 2 | not a legal class name
          model = "XMODEM", className = "A" | 2 | is taken
          width = 16, poly = 0x1021, check = 0x1234 | 3 | give 0x31c3
          width = 16, poly = 0x8408, check = 0x31c3 | 3 | reversed notation (write poly = 0x1021).
          width = 16, poly = 0x8810, check = 0x31c3 | 3 | Koopman notation (write poly = 0x1021)
          width = 16, poly = 0x1021, check = 0x2189 | 3 | refIn = true, refOut = true
          width = 16, poly = 0x1021, check = 0xc331 | 3 | swapped
          width = 16, poly = 0x8408, check = 0xc331 | 3 | (write poly = 0x1021) and the bytes of check were swapped
          width = 16, poly = 0x1021, check = 0x4b37 | 3 | CRC-16/MODBUS
          width = 16, poly = 0x1021, init = 0xffff, check = 0xe5cc | 4 | augmented = true
          model = "KERMIT", init = 0x6363, check = 0xbf05 | 3 | init were reflected (write init = 0xc6c6)
          width = 16, poly = 0xa001, init = 0xffff, check = 0x4b37 | 4 | (write poly = 0x8005) and the reflection
          """)
  void blamesTheAttribute(String attributes, int position, String text) {
    assertOne(build(attributes).errors(), 1 + position, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width = 16, poly = 0x8408 | 2 | you probably mean poly = 0x1021
          width = 16, poly = 0xA001 | 2 | you probably mean poly = 0x8005
          width = 32, poly = 0xEDB88320 | 2 | you probably mean poly = 0x04c11db7
          width = 16, poly = 0x8810 | 2 | Koopman notation; you probably mean poly = 0x1021
          width = 16, poly = 0x0700 | 2 | no +1 term
          polynomial = "x^8+x^7+x^5+x" | 1 | no +1 term
          model = "CRC-16-CCITT" | 1 | CRC-16/XMODEM (check 0x31c3)
          """)
  void warnsUntilACheckMatches(String attributes, int position, String text) {
    Build build = build(attributes).succeeds();
    assertOne(build.warnings(), 1 + position, text);
    build(
            attributes
                + ", check = "
                + build.call("p.AImpl", "of", "123456789".getBytes(US_ASCII))
                + "L")
        .isClean();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Spec class A {} | 1 | make A an interface
          @Spec @interface A {} | 1 | make A an interface
          @Spec record A(int x) {} | 1 | make A an interface
          class A { @Spec private interface B {} } | 1 | remove private
          class A { private class B { @Spec interface C {} } } | 1 | remove private
          @Spec interface A<T> {} | 1 | subinterface
          @Spec sealed interface A permits B {} final class B implements A {} | 1 | permits AImpl
          @Spec interface A {} class AImpl {} | 1 | is taken
          @Spec interface A {} final class AImpl { static AImpl INSTANCE; } | 1 | is taken
          @Spec interface A {}~@CrcSpec(model = "ARC", className = "AImpl") interface B {} | 2 | is taken
          @Spec interface A {~int of(char[] text); } | 2 | int compute(byte[] data);
          @Spec interface A {~float of(byte[] data); } | 2 | cannot implement float of(byte[] data)
          @Spec interface A {~<T> int of(byte[] data); } | 2 | cannot implement
          @Spec interface A extends Runnable {} | 1 | cannot implement void run()
          @Spec interface A {~byte of(byte[] data); } | 2 | cannot hold 16 bits; return int
          @Spec interface A extends Crc {~long computeParallel(ByteBuffer d); long compute(java.nio.file.Path p); } | 2 | add throws IOException
          @Spec interface A {~default int verify(byte[] f) { return 0; } } | 2 | clashes
          @CrcSpec(model = "CRC-82/DARC") interface A extends Crc {} | 1 | BigInteger compute
          @CrcSpec(model = "CRC-82/DARC") interface A {~long of(byte[] d); } | 2 | return BigInteger
          @CrcSpec(model = "CRC-82/DARC") interface A {~java.util.zip.Checksum open(); } | 2 | cannot hold 82 bits
          @Detects(oddErrors = true) interface A {} | 1 | add one
          """)
  void blamesTheDeclaration(String source, int line, String text) {
    assertOne(
        Build.of(source.replace("@Spec", "@CrcSpec(model = \"XMODEM\")").replace('~', '\n'))
            .errors(),
        line,
        text);
  }

  @Test
  void reportsEveryFaultInOneRun() {
    List<String> errors =
        Build.of(
                """
                @CrcSpec(width = 16, poly = 0x1021,
                    init = 0x10000,
                    xorOut = 0x10000,
                    className = "1st")
                @Detects(burstBits = 17)
                interface A {
                  byte narrow(byte[] data);
                  void odd();
                }
                @CrcSpec(model = "nothing") interface B {}
                """)
            .errors();
    assertEquals(
        Set.of("2", "3", "4", "5", "7", "8", "10"),
        errors.stream().map(error -> error.split(":")[0]).collect(Collectors.toSet()),
        errors.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@CrcSpec(width = 16, poly = Missing.POLY) interface A {}",
        "@CrcSpec(model = \"ARC\") interface A extends Missing {}",
        "@CrcSpec(model = \"ARC\", strategy = Strategy.FAST) interface A {}",
        "@CrcSpec(width = \"16\", poly = {1, 2}) interface A {}"
      })
  void survivesCodeThatDoesNotCompile(String source) {
    List<String> errors = Build.of(source).errors();
    assertFalse(errors.isEmpty());
    assertFalse(errors.toString().contains("could not generate"), errors.toString());
  }

  /** The values are those of a loop that shifts right, starts at 0x6363 and XORs in 0x8408. */
  @Test
  void followingTheAdviceForAReversedGeneratorGivesTheLoopsValue() {
    String loop = "@CrcSpec(width = 16, poly = 0x8408, init = 0x6363%s) interface A {}";
    for (String message :
        List.of(
            Build.of(loop.formatted("")).warnings().get(0),
            Build.of(loop.formatted(", check = 0xbf05")).errors().get(0))) {
      String advice = message.replaceFirst("(?s).*(poly = 0x1021.*refOut = true).*", "$1");
      Crc crc = Build.of("@CrcSpec(width = 16, " + advice + ") interface A {}").isClean().crc("A");
      assertEquals(0xbf05, crc.compute("123456789".getBytes(US_ASCII)));
    }
  }
}
