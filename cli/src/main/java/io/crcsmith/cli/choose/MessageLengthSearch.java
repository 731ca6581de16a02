package io.crcsmith.cli.choose;

import java.util.Arrays;

/**
 * Finds how long a message a generator protects, quickly enough to try every one of 16 bits.
 *
 * <p>All errors of up to 2t bits are caught while those of up to t have different syndromes. The
 * codeword grows a bit at a time until two collide. For 2t + 1, an error that is missed can be slid
 * to start at the first bit and must end at the newest, so those two are looked up with t - 1 more.
 */
final class MessageLengthSearch {
  private static final int MAX_SLOTS_LOG = 22;
  private static final long MIX = 0x9e3779b97f4a7c15L;

  private final int width;
  private final int bitErrors;
  private final int slotsLog;
  private final long[] keys;

  /** A slot is in use if it has the current trial's number. */
  private final int[] trials;

  /** The syndromes of the errors of each weight. */
  private final long[][] byWeight;

  private final int[] counts;
  private int trial;
  private long steps;

  /** Takes a width below 64. */
  MessageLengthSearch(int width, int bitErrors) {
    this.width = width;
    this.bitErrors = bitErrors;
    this.slotsLog = Math.min(width + 1, MAX_SLOTS_LOG);
    this.keys = new long[1 << slotsLog];
    this.trials = new int[keys.length];
    this.byWeight = new long[bitErrors / 2 + 1][16];
    this.counts = new int[byWeight.length];
  }

  long steps() {
    return steps;
  }

  /** Returns the longest message, looking no further than {@code most} or than memory allows. */
  long longestMessage(long generator, long most) {
    trial++;
    Arrays.fill(counts, 0);
    add(0, 0);
    int top = byWeight.length - 1;
    int stored = 1;
    long syndrome = 1;
    for (long bits = 0; bits - width < most; bits++) {
      for (int i = 0; bitErrors % 2 == 1 && bits >= width && i < counts[top - 1]; i++, steps++) {
        if (trials[slot(syndrome ^ 1 ^ byWeight[top - 1][i])] == trial) {
          return bits - width;
        }
      }
      for (int weight = top; weight > 0; weight--) {
        for (int i = 0; i < counts[weight - 1]; i++, steps++) {
          if (++stored > keys.length / 2 + 1 || !add(weight, syndrome ^ byWeight[weight - 1][i])) {
            return Math.max(0, bits - width);
          }
        }
      }
      syndrome = syndrome << 1 ^ (-(syndrome >>> (width - 1)) & generator);
    }
    return most;
  }

  private boolean add(int weight, long syndrome) {
    int slot = slot(syndrome);
    if (trials[slot] == trial) {
      return false;
    }
    trials[slot] = trial;
    keys[slot] = syndrome;
    if (counts[weight] == byWeight[weight].length) {
      byWeight[weight] = Arrays.copyOf(byWeight[weight], 2 * counts[weight]);
    }
    byWeight[weight][counts[weight]++] = syndrome;
    return true;
  }

  private int slot(long syndrome) {
    int slot = (int) (width < slotsLog ? syndrome : (syndrome * MIX) >>> (Long.SIZE - slotsLog));
    while (trials[slot] == trial && keys[slot] != syndrome) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
