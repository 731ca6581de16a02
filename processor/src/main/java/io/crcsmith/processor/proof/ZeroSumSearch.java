package io.crcsmith.processor.proof;

import io.crcsmith.search.Subsets;
import io.crcsmith.search.SyndromeTable;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;

/**
 * Looks for a few syndromes that sum to zero, and so for a missed error, by meeting in the middle.
 */
public final class ZeroSumSearch {
  private final long[] keys;
  private final int anchors;
  private final long searchLimit;
  private final Set<Integer> found = new TreeSet<>();
  private boolean complete = true;

  /**
   * Takes keys from index 1 on; index 0 holds 0. Only sums that include one of the first {@code
   * anchors} keys are sought, within {@code searchLimit} steps for each size.
   */
  public ZeroSumSearch(long[] keys, int anchors, long searchLimit) {
    this.keys = keys;
    this.anchors = anchors;
    this.searchLimit = searchLimit;
  }

  /** Returns the indexes of two to {@code most} keys that cancel. */
  public Optional<Set<Integer>> find(int most, boolean evenOnly) {
    for (int size = 2; size <= most && complete && found.isEmpty(); size += evenOnly ? 2 : 1) {
      int stored = (size - 1) / 2;
      while (Subsets.count(keys.length, stored) > SyndromeTable.MAX_ENTRIES) {
        stored--;
      }
      complete = anchors * Subsets.count(keys.length, size - 1 - stored) <= (double) searchLimit;
      if (complete) {
        meet(stored, size - 1 - stored);
      }
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found);
  }

  /** Returns whether the search stayed within its bound. */
  public boolean wasComplete() {
    return complete;
  }

  /**
   * Looks for a sum of this many stored and probed keys. Fewer keys are stored than looked up, so
   * the two halves of a hit never cancel entirely.
   */
  private void meet(int stored, int probed) {
    SyndromeTable table = new SyndromeTable();
    table.addSubsets(keys, stored, keys.length, 0);
    for (int anchor = 1; anchor <= anchors && found.isEmpty(); anchor++) {
      if (toggleFirst(probed, anchor + 1, keys[anchor], sum -> table.get(sum) != 0)) {
        found.add(anchor);
        long rest = found.stream().mapToLong(index -> keys[index]).reduce(0, (a, b) -> a ^ b);
        toggleFirst(stored, 1, rest, sum -> sum == 0);
      }
    }
  }

  private boolean toggleFirst(int size, int first, long start, LongPredicate wanted) {
    Subsets subsets = new Subsets(keys, size);
    return subsets.walk(
        first,
        keys.length,
        start,
        (partial, from, to) -> {
          for (int i = from; i < to; i++) {
            if (wanted.test(partial ^ keys[i])) {
              for (Integer member : subsets.members(i)) {
                if (!found.add(member)) {
                  found.remove(member);
                }
              }
              return true;
            }
          }
          return false;
        });
  }
}
