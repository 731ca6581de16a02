package io.crcsmith.search;

/**
 * Maps 64-bit syndromes to positive counts. A filter in front makes a miss cheap, since nearly
 * every look-up misses.
 */
public final class SyndromeTable {
  /** The most entries. Callers stay within this, which keeps the table at about 56 MB. */
  public static final int MAX_ENTRIES = 1 << 21;

  /** The golden ratio; syndromes are linear in their exponents, so they need mixing. */
  private static final long MIX = 0x9e3779b97f4a7c15L;

  /** The size of the filter. Sixteen filter bits a slot let through one miss in 32, or fewer. */
  private static final int FILTER_BITS_LOG = 4;

  private int slotsLog = 10;
  private long[] keys = new long[1 << slotsLog];
  private int[] sums = new int[keys.length];
  private long[] filter = new long[(keys.length << FILTER_BITS_LOG) / Long.SIZE];
  private int size;

  /** Returns the sum for a key, or 0. */
  public int get(long key) {
    int bit = filterBit(key);
    return ((filter[bit >>> 6] >>> bit) & 1) == 0 ? 0 : sums[slot(key)];
  }

  /** Adds a positive amount to the sum for a key. */
  public void add(long key, int amount) {
    int bit = filterBit(key);
    filter[bit >>> 6] |= 1L << bit;
    int slot = slot(key);
    size += sums[slot] == 0 ? 1 : 0;
    keys[slot] = key;
    sums[slot] += amount;
    if (size > keys.length / 2) {
      grow();
    }
  }

  /** Counts {@code sum} plus each subset of {@code size} of the keys from 1 to {@code end}. */
  public void addSubsets(long[] syndromes, int size, int end, long sum) {
    new Subsets(syndromes, size)
        .walk(
            1,
            end,
            sum,
            (partial, from, to) -> {
              for (int i = from; i < to; i++) {
                add(partial ^ syndromes[i], 1);
              }
              return false;
            });
  }

  private int filterBit(long key) {
    return (int) ((key * MIX) >>> (Long.SIZE - slotsLog - FILTER_BITS_LOG));
  }

  private int slot(long key) {
    int slot = filterBit(key) >>> FILTER_BITS_LOG;
    while (sums[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldSums = sums;
    slotsLog++;
    keys = new long[2 * oldKeys.length];
    sums = new int[keys.length];
    filter = new long[2 * filter.length];
    size = 0;
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldSums[i] != 0) {
        add(oldKeys[i], oldSums[i]);
      }
    }
  }
}
