package io.crcsmith.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Walks the subsets of one size of a range of keys, with their sums. The caller loops over the last
 * member itself, so that the innermost loop has no call in it.
 */
public final class Subsets {
  /** The subsets that differ in their last member alone. */
  public interface Visitor {
    /**
     * Tries each last member from {@code from} to {@code to}, given the sum of the others, and
     * returns whether to stop. The empty subset comes as the one member 0, whose key must be 0.
     */
    boolean scan(long partial, int from, int to);
  }

  private final long[] keys;
  private final int size;
  private final int[] chosen;

  /** Takes the keys, and the size of a subset. */
  public Subsets(long[] keys, int size) {
    this.keys = keys;
    this.size = size;
    this.chosen = new int[Math.max(0, size - 1)];
  }

  /** Returns the number of subsets of k among n, roughly once it is past 2^53. */
  public static double count(long n, int k) {
    double count = k < 0 || k > n ? 0 : 1;
    for (int i = 0; count > 0 && i < Math.min(k, n - k); i++) {
      count = count * (double) (n - i) / (i + 1);
    }
    return count;
  }

  /** Visits the subsets of [from, to), each added to {@code sum}; returns whether a row stopped. */
  public boolean walk(int from, int to, long sum, Visitor row) {
    return size == 0 ? row.scan(sum, 0, 1) : walk(0, from, to, sum, row);
  }

  private boolean walk(int depth, int from, int to, long sum, Visitor row) {
    if (depth == chosen.length) {
      return row.scan(sum, from, to);
    }
    for (int i = from; i < to - (chosen.length - depth); i++) {
      chosen[depth] = i;
      if (walk(depth + 1, i + 1, to, sum ^ keys[i], row)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the subset of the current row that has this last member, in a new list. */
  public List<Integer> members(int last) {
    List<Integer> members = new ArrayList<>(Arrays.stream(chosen).boxed().toList());
    if (size > 0) {
      members.add(last);
    }
    return members;
  }
}
