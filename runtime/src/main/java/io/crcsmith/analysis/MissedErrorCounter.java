package io.crcsmith.analysis;

import io.crcsmith.math.Polynomial;
import io.crcsmith.search.Subsets;
import io.crcsmith.search.SyndromeTable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Counts the missed errors of one weight, by whichever method fits the bound. */
final class MissedErrorCounter {
  private static final int SHORT_MESSAGE_BITS = 26;

  private final Syndromes syndromes;
  private final int length;
  private BigInteger total = BigInteger.ZERO;

  private MissedErrorCounter(Syndromes syndromes, int length) {
    this.syndromes = syndromes;
    this.length = length;
  }

  /** Counts for a generator that has a +1 term. */
  static Optional<BigInteger> count(
      Polynomial generator, int weight, long messageBits, long searchLimit) {
    int degree = generator.degree();
    long length = messageBits + degree;
    if (degree <= DualCodeCounter.MAX_DEGREE
        && (double) degree * (1 << degree) <= (double) searchLimit) {
      return Optional.of(DualCodeCounter.count(generator, weight, length));
    }
    if (weight == 1 || weight > length || (generator.weight() % 2 == 0 && weight % 2 == 1)) {
      return Optional.of(BigInteger.ZERO);
    }
    if (weight == 2) {
      return Optional.of(pairs(generator.period(), BigInteger.valueOf(length)));
    }
    Syndromes syndromes = new Syndromes(generator);
    boolean enumerable =
        messageBits <= ShortMessageSearch.MAX_BITS && 1L << messageBits <= searchLimit;
    // Hashed keys cannot be counted in a table, so for them every term is walked.
    int stored = syndromes.isWide() ? 0 : (weight - 1) / 2;
    while (Subsets.count(length, stored) > SyndromeTable.MAX_ENTRIES) {
      stored--;
    }
    boolean walkable =
        length <= SyndromeTable.MAX_ENTRIES
            && Subsets.count(length, weight - 1 - stored) <= (double) searchLimit;
    if (enumerable && (!walkable || messageBits <= SHORT_MESSAGE_BITS)) {
      return Optional.of(
          BigInteger.valueOf(new ShortMessageSearch(syndromes).count(weight, (int) messageBits)));
    }
    return walkable
        ? Optional.of(
            new MissedErrorCounter(syndromes, (int) length).walk(stored, weight - 2 - stored))
        : Optional.empty();
  }

  /**
   * Counts the missed errors of two bits. Two bits are missed when they lie j periods apart, which
   * they can in length - j * period ways.
   */
  private static BigInteger pairs(BigInteger period, BigInteger length) {
    BigInteger gaps = length.divide(period);
    return gaps.multiply(length)
        .subtract(period.multiply(gaps).multiply(gaps.add(BigInteger.ONE)).shiftRight(1));
  }

  /**
   * Counts each multiple with a +1 term once for each shift that fits. Its other terms are {@code
   * below} that are in the table, one pivot, and {@code above} that are walked.
   */
  private BigInteger walk(int below, int above) {
    long[] keys = syndromes.keys(length);
    SyndromeTable table = new SyndromeTable();
    table.addSubsets(keys, below, 1, 0);
    for (int pivot = 1; pivot < length; pivot++) {
      walkAbove(table, pivot, above);
      if (below > 0) {
        table.addSubsets(keys, below - 1, pivot, keys[pivot]);
      }
    }
    return total;
  }

  private void walkAbove(SyndromeTable table, int pivot, int above) {
    long[] keys = syndromes.keys(length);
    Subsets subsets = new Subsets(keys, above);
    subsets.walk(
        pivot + 1,
        length,
        1 ^ keys[pivot],
        (partial, from, to) -> {
          long found = 0;
          for (int i = from; i < to; i++) {
            long hits = table.get(partial ^ keys[i]);
            if (hits != 0 && (!syndromes.isWide() || confirmed(subsets.members(i), pivot))) {
              found += hits * (length - Math.max(i, pivot));
            }
          }
          total = found == 0 ? total : total.add(BigInteger.valueOf(found));
          return false;
        });
  }

  private boolean confirmed(List<Integer> above, int pivot) {
    above.addAll(List.of(0, pivot));
    return syndromes.cancel(above);
  }
}
