package io.crcsmith.cli.choose;

import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Tests a generator on short messages by trying each in Gray-code order, up to the first whose
 * codeword has too few bits set.
 */
final class CodewordEnumerator {
  private final DetectionGoal goal;
  private long steps;

  CodewordEnumerator(DetectionGoal goal) {
    this.goal = goal;
  }

  long steps() {
    return steps;
  }

  /** Takes a generator of up to 128 bits. */
  boolean keeps(Polynomial generator) {
    long[][] rows = new long[(int) goal.messageBits()][3];
    for (int row = 0; row < rows.length; row++) {
      BigInteger shifted = generator.toBigInteger().shiftLeft(row);
      Arrays.setAll(rows[row], word -> shifted.shiftRight(Long.SIZE * word).longValue());
    }
    steps += 20L * rows.length;
    long low = 0;
    long middle = 0;
    long high = 0;
    for (long message = 1; message < 1L << rows.length; message++, steps++) {
      long[] row = rows[Long.numberOfTrailingZeros(message)];
      low ^= row[0];
      middle ^= row[1];
      high ^= row[2];
      if (Long.bitCount(low) + Long.bitCount(middle) + Long.bitCount(high) <= goal.bitErrors()) {
        return false;
      }
    }
    return true;
  }
}
