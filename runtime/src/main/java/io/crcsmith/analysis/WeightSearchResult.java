package io.crcsmith.analysis;

import java.util.Collections;
import java.util.List;

/**
 * Holds the result of a search for the shortest missed error of one weight.
 *
 * @param clearedBits there is none in messages of up to this length
 * @param exponents one in a message a bit longer; empty if none was found
 */
record WeightSearchResult(long clearedBits, List<Integer> exponents) {
  static WeightSearchResult found(List<Integer> exponents, int generatorDegree) {
    return new WeightSearchResult(Collections.max(exponents) - generatorDegree, exponents);
  }

  static WeightSearchResult cleared(long messageBits) {
    return new WeightSearchResult(messageBits, List.of());
  }

  /** Returns whether nothing is left to learn about messages of up to this length. */
  boolean settles(long messageBits) {
    return !exponents.isEmpty() || clearedBits >= messageBits;
  }
}
