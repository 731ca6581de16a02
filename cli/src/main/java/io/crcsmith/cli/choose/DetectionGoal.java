package io.crcsmith.cli.choose;

import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.math.Polynomial;
import io.crcsmith.search.Subsets;
import io.crcsmith.search.SyndromeTable;
import java.math.BigInteger;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Holds the errors that {@code choose} must detect, and tests generators against them. A burst
 * length that is not asked for is 0.
 */
record DetectionGoal(long messageBits, int bitErrors, int burstBits, boolean oddErrors) {
  /** A search among many generators takes only those whose proof needs this many steps or fewer. */
  private static final double QUICK_STEPS = 1 << 29;

  /** The estimate of a proof's steps is within this factor of what the compiler counts. */
  private static final double ESTIMATE_ERROR = 8;

  private static final int ENUMERABLE_BITS = 24;

  /** Returns whether Hamming's bound and Griesmer's leave room for it in a width. */
  boolean mayFit(int width) {
    // With every odd count caught, an even number of errors gives one more.
    int errors = oddErrors ? bitErrors | 1 : bitErrors;
    int parity = errors % 2;
    BigInteger syndromes = BigInteger.ZERO;
    BigInteger ways = BigInteger.ONE;
    for (int flips = 0; flips <= errors / 2; flips++) {
      syndromes = syndromes.add(ways);
      ways =
          ways.multiply(BigInteger.valueOf(messageBits + width - parity - flips))
              .divide(BigInteger.valueOf(flips + 1L));
    }
    int least =
        IntStream.range(0, (int) Math.min(messageBits, Byte.SIZE))
            .map(halvings -> errors >> halvings)
            .sum();
    return width >= burstBits
        && width >= least
        && syndromes.compareTo(BigInteger.ONE.shiftLeft(width - parity)) <= 0;
  }

  /** Returns whether there are few enough messages to try them all. */
  boolean isShort() {
    return messageBits <= ENUMERABLE_BITS;
  }

  /** Returns whether a generator with a +1 term keeps the parts that hold at any length. */
  boolean allows(int width, int terms) {
    return width >= burstBits && terms > bitErrors && (!oddErrors || terms % 2 == 0);
  }

  /**
   * Returns whether the compiler can be expected to decide it in seconds. An even number of terms
   * rules out odd weights.
   */
  boolean isDecidable(int width, boolean evenTerms) {
    return isWithin(QUICK_STEPS, SyndromeTable.MAX_ENTRIES, width, evenTerms);
  }

  private boolean isWithin(double steps, double entries, int width, boolean evenTerms) {
    int weight = evenTerms ? bitErrors & -2 : bitErrors;
    return weight <= 3
        || isShort()
        || (Subsets.count(messageBits + width, weight / 2) <= steps
            && Subsets.count(messageBits + width, (weight - 1) / 2) <= entries);
  }

  /** Returns whether a generator is quickly proved to keep it. */
  boolean isProvedFor(Polynomial generator) {
    return allows(generator.degree(), generator.weight())
        && mayFit(generator.degree())
        && isDecidable(generator.degree(), generator.weight() % 2 == 0)
        && (isShort() ? new CodewordEnumerator(this).keeps(generator) : analysisProves(generator));
  }

  /** Returns whether the compiler, with its own bound, proves it for a generator that keeps it. */
  boolean compilesWith(Polynomial generator) {
    boolean triesAllMessages =
        messageBits < Long.SIZE - 1 && 1L << messageBits <= ErrorAnalysis.DEFAULT_SEARCH_LIMIT;
    return (triesAllMessages
            || isWithin(
                ESTIMATE_ERROR * ErrorAnalysis.DEFAULT_SEARCH_LIMIT,
                ESTIMATE_ERROR * SyndromeTable.MAX_ENTRIES,
                generator.degree(),
                generator.weight() % 2 == 0))
        && analysisProves(generator);
  }

  private boolean analysisProves(Polynomial generator) {
    return bitErrors < 2
        || ErrorAnalysis.of(generator)
            .longestMessage(bitErrors + 1, messageBits)
            .covers(messageBits);
  }

  /** Returns the annotation, with or without the part about bit errors. */
  String annotation(boolean withBitErrors) {
    StringJoiner attributes = new StringJoiner(", ", "@Detects(", ")");
    attributes.add(
        withBitErrors
            ? "bitErrors = "
                + bitErrors
                + ", messageBits = "
                + messageBits
                + (messageBits > Integer.MAX_VALUE ? "L" : "")
            : "bitErrors = 1");
    if (burstBits > 0) {
      attributes.add("burstBits = " + burstBits);
    }
    return (oddErrors ? attributes.add("oddErrors = true") : attributes).toString();
  }
}
