package io.crcsmith.search;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Collects vectors over GF(2), and finds by Gaussian elimination which of them sum to a target. */
public final class LinearSpan {
  /** A vector, and which of the added ones it is the sum of. */
  private record Row(BigInteger vector, BigInteger sources) {}

  private final Map<Integer, Row> byTopBit = new HashMap<>();
  private int added;

  /** Adds a vector, which may be a sum of the others. */
  public void add(BigInteger vector) {
    Row row = reduce(new Row(vector, BigInteger.ZERO.setBit(added++)));
    if (row.vector.signum() != 0) {
      byTopBit.put(row.vector.bitLength(), row);
    }
  }

  /** Returns how many of the vectors are independent. */
  public int rank() {
    return byTopBit.size();
  }

  /** Returns vectors that sum to the target: bit i stands for the ith that was added. */
  public Optional<BigInteger> solve(BigInteger target) {
    Row row = reduce(new Row(target, BigInteger.ZERO));
    return row.vector.signum() == 0 ? Optional.of(row.sources) : Optional.empty();
  }

  private Row reduce(Row start) {
    Row row = start;
    for (Row pivot = byTopBit.get(row.vector.bitLength());
        pivot != null;
        pivot = byTopBit.get(row.vector.bitLength())) {
      row = new Row(row.vector.xor(pivot.vector), row.sources.xor(pivot.sources));
    }
    return row;
  }
}
