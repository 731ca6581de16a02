package io.crcsmith.analysis;

import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Counts codewords of any weight and length for a narrow generator. The dual code has only 2^degree
 * words; a Walsh-Hadamard transform gives their weights, and the MacWilliams identity turns those
 * into the count.
 */
final class DualCodeCounter {
  /** The highest degree that can be counted. Its transform takes 32 MB. */
  static final int MAX_DEGREE = 22;

  private DualCodeCounter() {}

  /**
   * Counts the multiples of a generator with a +1 term that have this weight and fit the length.
   */
  static BigInteger count(Polynomial generator, int weight, long length) {
    long[] balance = columnCounts(generator, length);
    for (int half = 1; half < balance.length; half *= 2) {
      for (int i = 0; i < balance.length; i++) {
        if ((i & half) == 0) {
          long a = balance[i];
          long b = balance[i + half];
          balance[i] = a + b;
          balance[i + half] = a - b;
        }
      }
    }
    Arrays.sort(balance);
    BigInteger sum = BigInteger.ZERO;
    int start = 0;
    for (int end = 1; end <= balance.length; end++) {
      if (end == balance.length || balance[end] != balance[start]) {
        sum =
            sum.add(
                krawtchouk(weight, length, balance[start])
                    .multiply(BigInteger.valueOf(end - start)));
        start = end;
      }
    }
    return sum.shiftRight(generator.degree());
  }

  /** Returns how often each remainder occurs among those of x^0 to x^(length - 1). */
  private static long[] columnCounts(Polynomial generator, long length) {
    int poly = generator.toBigInteger().intValueExact();
    int period = generator.period().intValueExact();
    long[] counts = new long[1 << generator.degree()];
    int remainder = 1;
    for (int i = 0; i < period; i++) {
      remainder ^= remainder >= counts.length ? poly : 0;
      counts[remainder] = length / period + (i < length % period ? 1 : 0);
      remainder <<= 1;
    }
    return counts;
  }

  /** Returns K_k at a word whose zeros outnumber its ones by {@code balance}. */
  private static BigInteger krawtchouk(int k, long length, long balance) {
    BigInteger previous = BigInteger.ZERO;
    BigInteger current = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      BigInteger next =
          current
              .multiply(BigInteger.valueOf(balance))
              .subtract(previous.multiply(BigInteger.valueOf(length - i + 1)))
              .divide(BigInteger.valueOf(i + 1L));
      previous = current;
      current = next;
    }
    return current;
  }
}
