package io.crcsmith.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.testing.Oracle;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialTest {
  private static final Polynomial CCITT = Polynomial.of(0x11021);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^16 + x^12 + x^5 + 1",
        "1+z^5+z^12+z^16",
        "X16+X12+X5+X0",
        "x\u00b9\u2076 + x\u00b9\u00b2 + x\u2075 + 1",
        " x ^ 16\t+\u00a0x**12 + x^{5} + 1\n",
        "[16 12 5 0]",
        "(16, 12, 5, 0)",
        "1 0001 0000 0010 0001",
        "0x11021"
      })
  void readsEveryForm(String text) {
    assertEquals(CCITT, Polynomial.parse(text));
  }

  @Test
  void printsEveryForm() {
    assertEquals("x^16 + x^12 + x^5 + 1", CCITT.toString());
    assertEquals("10001000000100001", CCITT.toBitString());
    assertEquals("[16, 12, 5, 0]", CCITT.exponents().toString());
    assertEquals("0", Polynomial.ZERO.toString());
    assertEquals(Polynomial.ZERO, Polynomial.parse("0"));
    assertEquals(Polynomial.parse("x^16 + x^11 + x^4 + 1"), CCITT.reciprocal());
  }

  @ParameterizedTest
  @CsvSource({"NORMAL,0x1021", "REVERSED,0x8408", "KOOPMAN,0x8810"})
  void convertsNotations(Notation notation, String hex) {
    assertEquals(hex, notation.format(CCITT));
    assertEquals(CCITT, notation.parse(16, hex));
    assertThrows(IllegalArgumentException.class, () -> notation.parse(12, hex));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | a term is missing
          x^3 + | a term is missing
          x^3 x + 1 | is not a term
          x^1 6 + 1 | is not a term
          x^-1 | is not a term
          1021 | is not a term
          x^3 + y | mixes the variables
          x^3 + x^3 | twice
          x^2000000000 | too large
          [99999999999999999999 0] | too large
          """)
  void explainsBadText(String text, String advice) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Polynomial.parse(text)).getMessage();
    assertTrue(message.contains(advice), message);
  }

  @Test
  void shiftsByNoPlacesButNotByFewer() {
    assertEquals(CCITT, CCITT.shiftLeft(0));
    assertThrows(IllegalArgumentException.class, () -> CCITT.shiftLeft(-1));
  }

  @Test
  void refusesWhatIsUndefinedOrPastALimit() {
    Polynomial huge = Polynomial.ofExponents(Polynomial.MAX_DEGREE, 0);
    assertThrows(ArithmeticException.class, () -> CCITT.divide(Polynomial.ZERO));
    assertThrows(ArithmeticException.class, () -> huge.multiply(Polynomial.X));
    assertThrows(ArithmeticException.class, () -> CCITT.shiftLeft(Integer.MAX_VALUE));
    assertThrows(ArithmeticException.class, huge::factors);
    assertThrows(ArithmeticException.class, Polynomial.ZERO::factors);
    assertThrows(ArithmeticException.class, Polynomial.X::period);
    assertThrows(ArithmeticException.class, Polynomial.ofExponents(521, 32, 0)::period);
    assertThrows(
        IllegalArgumentException.class, () -> Notation.KOOPMAN.format(Polynomial.of(0b110)));
    assertThrows(IllegalArgumentException.class, () -> Polynomial.parse("1".repeat(2_000_000)));
  }

  @Test
  void arithmeticEqualsSchoolbook() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      BigInteger a = new BigInteger(random.nextInt(300), random);
      BigInteger b = new BigInteger(random.nextInt(200), random).setBit(random.nextInt(130));
      BigInteger rest = new BigInteger(b.bitLength() - 1, random);
      BigInteger product = BigInteger.ZERO;
      for (int i = 0; i < a.bitLength(); i++) {
        product = a.testBit(i) ? product.xor(b.shiftLeft(i)) : product;
      }
      Polynomial p = Polynomial.of(a);
      Polynomial q = Polynomial.of(b);
      assertEquals(product, p.multiply(q).toBigInteger());
      assertEquals(a.xor(b), p.add(q).toBigInteger());
      assertEquals(
          new Polynomial.Division(p, Polynomial.of(rest)),
          Polynomial.of(product.xor(rest)).divide(q));
      // p and p + 1 are coprime.
      assertEquals(q, Polynomial.of(product).gcd(Polynomial.of(product.xor(b))));
      assertEquals(p.multiply(p).multiply(p).mod(q), p.modPow(BigInteger.valueOf(3), q));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "110010000,1101,100100,100",
    "110010100,1101,100100,000",
    "110011100,1101,100101,101",
    "000001000,1101,1,101",
    "11010110110000,10011,1100001010,1110",
    "101,11,11,0"
  })
  void dividesAsTheTextbooksDo(
      String dividend, String generator, String quotient, String remainder) {
    Polynomial g = Polynomial.parse(generator);
    Polynomial.Division division = Polynomial.parse(dividend).divide(g);
    assertEquals(quotient, division.quotient().toBitString());
    assertEquals(Polynomial.parse(remainder), division.remainder());
    assertEquals(remainder, BitStrings.syndrome(dividend, g));
    assertEquals(!remainder.contains("1"), BitStrings.check(dividend, g));
  }

  @Test
  void takesALongStringOfBits() {
    byte[] message = Oracle.bytes(new Random(1), 1500);
    message[0] |= (byte) 0x80;
    String bits = new BigInteger(1, message).toString(2);
    assertEquals(
        Oracle.of(CrcModel.parse("XMODEM")).crc(message),
        new BigInteger(BitStrings.crc(bits, CCITT), 2));
    String error =
        assertThrows(IllegalArgumentException.class, () -> BitStrings.crc(bits + "2", CCITT))
            .getMessage();
    assertTrue(error.contains("at index 12000 is not a bit"), error);
  }

  @Test
  void encodesAsTheTextbooksDo() {
    assertEquals("110010100", BitStrings.encode("110010", Polynomial.parse("1101")));
    assertEquals("11010110111110", BitStrings.encode("1101011011", Polynomial.parse("10011")));
    assertEquals(
        "110010000", Polynomial.parse("110010").multiply(Polynomial.parse("1000")).toBitString());
    assertEquals("0".repeat(16), BitStrings.crc("0".repeat(999), CCITT));
    assertEquals("1", BitStrings.crc("1".repeat(3_000_001), Polynomial.parse("11")));
    assertEquals("0", BitStrings.crc("1001", Polynomial.parse("11")));
    assertThrows(IllegalArgumentException.class, () -> BitStrings.crc("102", CCITT));
    assertThrows(IllegalArgumentException.class, () -> BitStrings.crc("1", Polynomial.ONE));
  }
}
