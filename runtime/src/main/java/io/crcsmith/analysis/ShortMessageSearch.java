package io.crcsmith.analysis;

import io.crcsmith.CrcModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds and counts missed errors by trying every message of a few bits. It goes in Gray-code order,
 * so that each codeword takes one XOR and the messages come by length.
 */
final class ShortMessageSearch {
  static final int MAX_BITS = 40;

  private final Syndromes syndromes;

  /** The lightest codeword whose message has i + 1 bits, as exponents. */
  private final List<List<Integer>> lightest = new ArrayList<>();

  ShortMessageSearch(Syndromes syndromes) {
    this.syndromes = syndromes;
  }

  /** Returns the length up to which {@link #search} has no more work to do. */
  int triedBits() {
    return lightest.size();
  }

  /** Looks for the shortest codeword of this weight or less. */
  WeightSearchResult search(int weight, int messageBits) {
    for (int bits = 1; bits <= messageBits; bits++) {
      if (bits > lightest.size()) {
        long[] examples = new long[MAX_BITS + CrcModel.MAX_WIDTH + 1];
        tally(bits, new long[examples.length], examples);
        lightest.add(
            codeword(Arrays.stream(examples).filter(m -> m != 0).findFirst().orElseThrow()));
      }
      if (lightest.get(bits - 1).size() <= weight) {
        return WeightSearchResult.found(lightest.get(bits - 1), syndromes.degree());
      }
    }
    return WeightSearchResult.cleared(messageBits);
  }

  /** Returns the number of codewords of one weight. */
  long count(int weight, int messageBits) {
    long[] counts = new long[MAX_BITS + CrcModel.MAX_WIDTH + 1];
    for (int bits = 1; bits <= messageBits; bits++) {
      tally(bits, counts, new long[counts.length]);
    }
    return weight < counts.length ? counts[weight] : 0;
  }

  /**
   * Counts by weight the codewords whose message has exactly this length, and keeps one of each.
   */
  private void tally(int bits, long[] counts, long[] examples) {
    int degree = syndromes.degree();
    long[] lows = IntStream.range(degree, degree + bits).mapToLong(syndromes::low).toArray();
    long[] highs = IntStream.range(degree, degree + bits).mapToLong(syndromes::high).toArray();
    long message = 1L << (bits - 1);
    long low = lows[bits - 1];
    long high = highs[bits - 1];
    for (long step = 1; step <= 1L << (bits - 1); step++) {
      int weight = Long.bitCount(message) + Long.bitCount(low) + Long.bitCount(high);
      counts[weight]++;
      examples[weight] = message;
      int flip = Long.numberOfTrailingZeros(step);
      message ^= 1L << flip;
      low ^= lows[flip];
      high ^= highs[flip];
    }
  }

  private List<Integer> codeword(long message) {
    List<Integer> exponents = new ArrayList<>();
    long[] crc = new long[2];
    for (long rest = message; rest != 0; rest &= rest - 1) {
      int exponent = syndromes.degree() + Long.numberOfTrailingZeros(rest);
      exponents.add(exponent);
      crc[0] ^= syndromes.low(exponent);
      crc[1] ^= syndromes.high(exponent);
    }
    BitSet.valueOf(crc).stream().forEach(exponents::add);
    return exponents;
  }
}
