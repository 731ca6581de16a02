package io.crcsmith.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.CrcModel;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ErrorAnalysisTest {
  private static final ErrorAnalysis CRC_32 = ErrorAnalysis.of(CrcModel.parse("CRC-32"));

  /** Every generator up to degree 6, with or without a +1 term, against all its multiples. */
  @Test
  void equalsExhaustiveSearch() {
    int messageBits = 9;
    for (long g = 2; g < 128; g++) {
      ErrorAnalysis analysis = ErrorAnalysis.of(Polynomial.of(g));
      long[] missed = multiples(g, messageBits);
      int[] spans =
          Arrays.stream(missed)
              .mapToInt(e -> 64 - Long.numberOfLeadingZeros(e) - Long.numberOfTrailingZeros(e))
              .toArray();
      assertEquals(
          Arrays.stream(missed).noneMatch(e -> Long.bitCount(e) == 1),
          analysis.detectsSingleBits());
      assertEquals(
          Arrays.stream(missed).noneMatch(e -> e == 3 * Long.lowestOneBit(e)),
          analysis.detectsAdjacentPairs());
      assertEquals(
          Arrays.stream(missed).noneMatch(e -> Long.bitCount(e) % 2 == 1),
          analysis.detectsOddCounts());
      assertEquals(Arrays.stream(spans).min().orElseThrow() - 1, analysis.longestBurst());
      for (int span = 1; span <= 8; span++) {
        int length = span;
        long bursts =
            Arrays.stream(missed)
                .map(e -> e >> Long.numberOfTrailingZeros(e))
                .filter(e -> e >> (length - 1) == 1)
                .distinct()
                .count();
        assertEquals(
            (double) bursts / (1 << Math.max(0, span - 2)), analysis.missedBurstShare(span));
      }
      for (int bits = 1; bits <= messageBits; bits++) {
        checkWeights(analysis, g, bits);
      }
    }
  }

  /** Past the lengths that are enumerated, and the widths that the dual code covers. */
  @Test
  void meetingInTheMiddleEqualsExhaustiveSearch() {
    Random random = new Random(1);
    for (int round = 0; round < 12; round++) {
      long g = (random.nextLong(1 << 24) | 1 << 24 | 1) << round % 2;
      checkWeights(ErrorAnalysis.of(Polynomial.of(g)), g, 21);
      // This limit rules enumeration out.
      ErrorAnalysis walking = ErrorAnalysis.of(Polynomial.of(g)).withSearchLimit(1 << 20);
      long[] missed = multiples(g, 21);
      for (int weight = 2; weight <= 9; weight++) {
        assertEquals(
            count(missed, weight), walking.missedErrors(weight, 21).orElseThrow().longValue());
      }
    }
  }

  @Test
  void matchesThePublishedCounts() {
    assertEquals(
        Optional.of(BigInteger.valueOf(84)),
        ErrorAnalysis.of(Polynomial.of(0x11021)).missedErrors(4, 48));
    assertEquals(Optional.of(BigInteger.valueOf(223059)), CRC_32.missedErrors(4, 12112));
    assertEquals(Optional.empty(), CRC_32.missedErrors(8, 12112));
  }

  @Test
  void matchesTheTextbookBoundaries() {
    ErrorAnalysis small = ErrorAnalysis.of(Polynomial.parse("1101"));
    assertEquals(
        List.of(0.0, 1.0 / 4, 1.0 / 8, 2.0 / 16),
        LongStream.of(3, 4, 5, 6).mapToObj(small::missedBurstShare).toList());
    assertFalse(small.detects(Polynomial.parse("10000001")));
    assertTrue(small.detects(Polynomial.parse("1000001")));
    assertFalse(ErrorAnalysis.of(Polynomial.parse("11111")).detects(Polynomial.parse("100001")));
    assertFalse(ErrorAnalysis.of(Polynomial.parse("11001")).detects(ErrorPattern.of(15, 0)));
    assertTrue(ErrorAnalysis.of(Polynomial.parse("11001")).detects(ErrorPattern.of(14, 0)));
    assertTrue(ErrorAnalysis.of(Polynomial.parse("11101")).detectsOddCounts());
    assertTrue(ErrorAnalysis.of(Polynomial.parse("1001")).detectsAdjacentPairs());
    ErrorAnalysis fifteen = ErrorAnalysis.of(Polynomial.parse("x^15+x^14+1"));
    assertEquals(BigInteger.valueOf(32767 - 15), fifteen.longestMessageForTwoBits());
    assertEquals(3, fifteen.hammingDistance(32767 - 15).atLeast());
    assertEquals(
        Optional.of(ErrorPattern.of(32767, 0)), fifteen.hammingDistance(32767 - 14).witness());
  }

  /** The figures are Philip Koopman's. */
  @Test
  void matchesThePublishedProfileOfCrc32() {
    List<LengthLimit> profile = CRC_32.profile(8);
    assertEquals(
        List.of(4294967263L, 91607L, 2974L, 268L, 171L, 91L),
        profile.stream().map(limit -> limit.messageBits().longValue()).toList());
    for (LengthLimit limit : profile) {
      assertTrue(limit.exact());
      assertFalse(CRC_32.detects(limit.witness()));
      assertEquals(limit.distance() - 1, limit.witness().weight());
    }
    assertEquals("5", CRC_32.hammingDistance(2974).toString());
    assertEquals("4", CRC_32.hammingDistance(2975).toString());
    assertEquals("2", CRC_32.hammingDistance(Long.MAX_VALUE).toString());
    assertEquals(Optional.of(BigInteger.ONE), CRC_32.missedErrors(2, 4294967264L));
  }

  @Test
  void saysWhenTheBoundIsReached() {
    ErrorAnalysis hurried = CRC_32.withSearchLimit(10_000);
    assertEquals("at least 4, not proved further", hurried.hammingDistance(2000).toString());
    LengthLimit limit = hurried.profile(5).get(2);
    assertFalse(limit.exact());
    assertFalse(limit.covers(2975));
    assertTrue(limit.toString().endsWith("not proved further"));
  }

  /** Stretching a generator by three interleaves three of its codes, and keeps their weights. */
  @Test
  void isExactAboveWidth64() {
    Polynomial narrow = CrcModel.parse("CRC-24/BLE").generator().multiply(Polynomial.of(0b111));
    ErrorAnalysis thin = ErrorAnalysis.of(narrow);
    ErrorAnalysis wide =
        ErrorAnalysis.of(
            Polynomial.ofExponents(narrow.exponents().stream().mapToInt(e -> 3 * e).toArray()));
    assertEquals(
        thin.profile(5).get(2).messageBits().multiply(BigInteger.valueOf(3)),
        wide.profile(5).get(2).messageBits());
    ErrorAnalysis trinomial = ErrorAnalysis.of(Polynomial.ofExponents(69, 3, 0));
    // 31 shifts of the generator, and 10 or 11 message bits in each of the three codes.
    assertEquals(Optional.of(BigInteger.valueOf(31)), trinomial.missedErrors(3, 31));
    assertEquals(
        count(multiples(0x800003, 11), 4) + 2 * count(multiples(0x800003, 10), 4),
        trinomial.missedErrors(4, 31).orElseThrow().longValue());
  }

  @Test
  void showsAMissedErrorAboveWidth64() {
    // With one bit of message, the only codeword is the generator itself.
    ErrorAnalysis analysis = ErrorAnalysis.of(Polynomial.ofExponents(90, 80, 70, 3, 2, 0));
    ErrorPattern witness = analysis.hammingDistance(1).witness().orElseThrow();
    assertEquals(ErrorPattern.of(90, 80, 70, 3, 2, 0), witness);
    assertEquals("x^70 + x + 1", ErrorPattern.of(0, 1, 70).toString());
  }

  @Test
  void refusesBadArguments() {
    assertThrows(IllegalArgumentException.class, () -> ErrorAnalysis.of(Polynomial.ONE));
    assertThrows(IllegalArgumentException.class, () -> CRC_32.hammingDistance(0));
    assertThrows(IllegalArgumentException.class, () -> CRC_32.profile(2));
    assertThrows(IllegalArgumentException.class, () -> ErrorPattern.of(3, 3));
    assertThrows(IllegalArgumentException.class, () -> ErrorPattern.of(7, 0).positions(7));
    assertEquals(List.of(2L, 9L), ErrorPattern.of(0, 7).positions(10));
  }

  private static void checkWeights(ErrorAnalysis analysis, long g, int bits) {
    long[] missed = multiples(g, bits);
    HammingDistance distance = analysis.hammingDistance(bits);
    assertEquals(
        Arrays.stream(missed).mapToInt(Long::bitCount).min().orElseThrow(),
        distance.atLeast(),
        g + " at " + bits);
    long witness =
        distance.witness().orElseThrow().exponents().stream()
            .mapToLong(e -> 1L << e.intValue())
            .sum();
    assertEquals(distance.atLeast(), Long.bitCount(witness));
    assertTrue(Arrays.stream(missed).anyMatch(e -> e == witness));
    for (int weight = 1; weight <= 8; weight++) {
      assertEquals(
          count(missed, weight), analysis.missedErrors(weight, bits).orElseThrow().longValue());
    }
  }

  private static long count(long[] missed, int weight) {
    return Arrays.stream(missed).filter(e -> Long.bitCount(e) == weight).count();
  }

  private static long[] multiples(long g, int messageBits) {
    long[] products = new long[1 << messageBits];
    for (int q = 1; q < products.length; q++) {
      products[q] = products[q & (q - 1)] ^ g << Integer.numberOfTrailingZeros(q);
    }
    return Arrays.copyOfRange(products, 1, products.length);
  }
}
