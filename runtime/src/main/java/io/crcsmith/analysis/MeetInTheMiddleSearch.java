package io.crcsmith.analysis;

import io.crcsmith.search.Subsets;
import io.crcsmith.search.SyndromeTable;
import java.util.List;

/**
 * Finds the multiple of least degree with a given weight, when no lighter one is that short.
 *
 * <p>A multiple can be shifted down until it has a +1 term, so at each degree only the terms in
 * between are unknown. The sums of half of them go in a table, and the other half is looked up.
 */
final class MeetInTheMiddleSearch {
  private final Syndromes syndromes;
  private final int innerTerms;
  private double stepsLeft;
  private List<Integer> multiple = List.of();

  MeetInTheMiddleSearch(Syndromes syndromes, int weight, long searchLimit) {
    this.syndromes = syndromes;
    this.innerTerms = weight - 2;
    this.stepsLeft = (double) searchLimit;
  }

  WeightSearchResult search(long messageBits) {
    int first = syndromes.degree();
    int top = first;
    // When the table would pass its limit, store one term fewer and look up one more.
    for (int stored = (innerTerms + 1) / 2; stored >= 0; stored--) {
      if (!fits(top, stored)) {
        continue;
      }
      if (!spend(Subsets.count(top - 1L, stored))) {
        break;
      }
      SyndromeTable table = new SyndromeTable();
      table.addSubsets(syndromes.keys(top), stored, top, 0);
      for (; fits(top, stored); top++) {
        double steps =
            Subsets.count(top - 1L, innerTerms - stored) + Subsets.count(top - 1L, stored - 1);
        if (top - first >= messageBits || !spend(steps)) {
          return WeightSearchResult.cleared(top - first);
        }
        if (lookUp(table, stored, top)) {
          return WeightSearchResult.found(multiple, first);
        }
        if (stored > 0) {
          long[] keys = syndromes.keys(top + 1);
          table.addSubsets(keys, stored - 1, top, keys[top]);
        }
      }
    }
    return WeightSearchResult.cleared(top - first);
  }

  private static boolean fits(int top, int stored) {
    return top <= SyndromeTable.MAX_ENTRIES
        && Subsets.count(top, stored) <= SyndromeTable.MAX_ENTRIES;
  }

  private boolean spend(double steps) {
    stepsLeft -= steps;
    return stepsLeft >= 0;
  }

  private boolean lookUp(SyndromeTable table, int stored, int top) {
    long[] keys = syndromes.keys(top + 1);
    Subsets probes = new Subsets(keys, innerTerms - stored);
    return probes.walk(
        1,
        top,
        1 ^ keys[top],
        (partial, from, to) -> {
          for (int i = from; i < to; i++) {
            if (table.get(partial ^ keys[i]) != 0
                && complete(probes.members(i), partial ^ keys[i], stored, top)) {
              return true;
            }
          }
          return false;
        });
  }

  /** Finds the stored terms behind a hit, which the table does not keep. */
  private boolean complete(List<Integer> probed, long key, int stored, int top) {
    long[] keys = syndromes.keys(top);
    Subsets candidates = new Subsets(keys, stored);
    return candidates.walk(
        1,
        top,
        key,
        (partial, from, to) -> {
          for (int i = from; i < to; i++) {
            if (partial == keys[i]) {
              multiple = candidates.members(i);
              multiple.addAll(probed);
              multiple.addAll(List.of(0, top));
              if (syndromes.cancel(multiple)) {
                return true;
              }
            }
          }
          return false;
        });
  }
}
