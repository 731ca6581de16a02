package io.crcsmith.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactoringTest {
  @ParameterizedTest
  @CsvSource({
    "1101,1101,7,true",
    "10011,10011,15,true",
    "11001,11001,15,true",
    "11111,11111,5,false",
    "11101,11 1011,7,false",
    "1001,11 111,3,false",
    "101,11 11,2,false",
    "10000001,11 1011 1101,7,false",
    "x^8+x^2+x+1,11 11111101,127,false",
    "x^12+x^11+x^3+x^2+x+1,11 100000000101,2047,false",
    "x^15+x^14+1,1100000000000001,32767,true",
    "x^16+x^15+x^2+1,11 1000000000000011,32767,false",
    "x^16+x^12+x^5+1,11 1111000000011111,32767,false"
  })
  void matchesTheTextbooks(String text, String factors, int period, boolean primitive) {
    Polynomial g = Polynomial.parse(text);
    assertEquals(
        factors,
        g.factors().stream().map(Polynomial::toBitString).collect(Collectors.joining(" ")));
    assertEquals(!factors.contains(" "), g.isIrreducible());
    assertEquals(BigInteger.valueOf(period), g.period());
    assertEquals(primitive, g.isPrimitive());
    assertTrue(Polynomial.ofExponents(period, 0).mod(g).isZero());
    assertFalse(Polynomial.ofExponents(period - 1, 0).mod(g).isZero());
  }

  @Test
  void equalsTrialDivisionAndCountingUpToDegree11() {
    for (int value = 2; value < 4096; value++) {
      List<Polynomial> expected = new ArrayList<>();
      int rest = value;
      for (int divisor = 2; rest > 1; divisor++) {
        for (int[] result = divide(rest, divisor); result[1] == 0; result = divide(rest, divisor)) {
          expected.add(Polynomial.of(divisor));
          rest = result[0];
        }
      }
      assertEquals(expected, Polynomial.of(value).factors());
      if (value % 2 == 1) {
        int period = 1;
        for (int power = divide(2, value)[1]; power != 1; power = divide(power << 1, value)[1]) {
          period++;
        }
        assertEquals(BigInteger.valueOf(period), Polynomial.of(value).period());
      }
    }
  }

  @Test
  void factorsEveryCatalogueGenerator() {
    for (CrcModel model : Catalogue.models()) {
      Polynomial g = model.generator();
      assertEquals(g, g.factors().stream().reduce(Polynomial.ONE, Polynomial::multiply));
      assertEquals(Polynomial.ONE, Polynomial.X.modPow(g.period(), g));
    }
    Polynomial darc = CrcModel.parse("CRC-82/DARC").generator();
    int least =
        IntStream.range(1, 1000)
            .filter(k -> Polynomial.ofExponents(k, 0).mod(darc).isZero())
            .findFirst()
            .orElseThrow();
    assertEquals(BigInteger.valueOf(least), darc.period());
  }

  @Test
  void splitsEveryMersenneNumberWithinTheLimit() {
    for (int degree = 1; degree <= 128; degree++) {
      BigInteger rest = BigInteger.ONE.shiftLeft(degree).subtract(BigInteger.ONE);
      for (BigInteger prime : Periods.mersennePrimes(degree)) {
        assertTrue(prime.isProbablePrime(50));
        while (rest.mod(prime).signum() == 0) {
          rest = rest.divide(prime);
        }
      }
      assertEquals(BigInteger.ONE, rest);
    }
  }

  private static int[] divide(int dividend, int divisor) {
    int[] result = {0, dividend};
    for (int shift = Integer.numberOfLeadingZeros(divisor) - Integer.numberOfLeadingZeros(dividend);
        shift >= 0;
        shift--) {
      if ((result[1] ^ divisor << shift) < result[1]) {
        result[0] |= 1 << shift;
        result[1] ^= divisor << shift;
      }
    }
    return result;
  }
}
