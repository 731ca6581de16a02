package io.crcsmith.analysis;

import io.crcsmith.math.Polynomial;
import java.util.Arrays;
import java.util.Collection;
import java.util.SplittableRandom;

/**
 * Computes and caches the syndromes of single-bit errors: the remainders of x^0, x^1 and so on by a
 * generator of degree up to 128.
 */
final class Syndromes {
  private final int degree;
  private final long polyLow;
  private final long polyHigh;

  /** A fixed random linear map from the high word into a key. */
  private final long[] highKeys = new SplittableRandom(1).longs(Long.SIZE).toArray();

  private long[] low = {1};
  private long[] high = {0};
  private long[] keys = {0};

  Syndromes(Polynomial generator) {
    this.degree = generator.degree();
    this.polyLow = generator.toBigInteger().longValue();
    this.polyHigh = isWide() ? generator.toBigInteger().shiftRight(Long.SIZE).longValue() : 0;
  }

  int degree() {
    return degree;
  }

  /** Returns whether keys are hashes, so that a match of keys must be confirmed. */
  boolean isWide() {
    return degree > Long.SIZE;
  }

  /**
   * Returns at least {@code count} keys, which add as the remainders do. Entry 0 is 0, for "no
   * term"; the key of x^0 is 1, and searches supply it themselves.
   */
  long[] keys(int count) {
    if (count > keys.length) {
      grow(Math.max(count, keys.length + keys.length / 2));
    }
    return keys;
  }

  long low(int exponent) {
    keys(exponent + 1);
    return low[exponent];
  }

  long high(int exponent) {
    keys(exponent + 1);
    return isWide() ? high[exponent] : 0;
  }

  /** Returns whether the generator divides the sum of these powers. */
  boolean cancel(Collection<Integer> exponents) {
    long sumLow = 0;
    long sumHigh = 0;
    for (int exponent : exponents) {
      sumLow ^= low(exponent);
      sumHigh ^= high(exponent);
    }
    return (sumLow | sumHigh) == 0;
  }

  private void grow(int count) {
    int known = keys.length;
    low = Arrays.copyOf(low, count);
    keys = Arrays.copyOf(keys, count);
    high = isWide() ? Arrays.copyOf(high, count) : high;
    for (int i = known; i < count; i++) {
      long top = isWide() ? high[i - 1] : low[i - 1];
      long feedback = -((top >>> (degree - 1)) & 1);
      low[i] = (low[i - 1] << 1) ^ (feedback & polyLow);
      keys[i] = low[i];
      if (isWide()) {
        high[i] = ((top << 1) | (low[i - 1] >>> 63)) ^ (feedback & polyHigh);
        for (long rest = high[i]; rest != 0; rest &= rest - 1) {
          keys[i] ^= highKeys[Long.numberOfTrailingZeros(rest)];
        }
      }
    }
  }
}
