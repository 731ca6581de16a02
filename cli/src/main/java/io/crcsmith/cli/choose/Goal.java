package io.crcsmith.cli.choose;

import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.math.Polynomial;
import io.crcsmith.search.Subsets;
import io.crcsmith.search.SyndromeTable;
import java.util.StringJoiner;

/** A promise to keep; a burst length that is not asked for is 0. */
record Goal(long messageBits, int bitErrors, int burstBits, boolean oddErrors) {
  /** Above this many steps for one error weight, the compiler's proof would be slow or fail. */
  private static final double PROVABLE_STEPS = 1 << 29;

  private static final int ENUMERABLE_BITS = 24;

  /** Returns whether Hamming's bound leaves room for it: correctable errors need syndromes. */
  boolean mayFit(int width) {
    int parity = bitErrors % 2;
    double syndromes = 0;
    for (int errors = 0; errors <= bitErrors / 2; errors++) {
      syndromes += Subsets.count(messageBits + width - parity, errors);
    }
    return width >= burstBits
        && width >= bitErrors
        && syndromes <= Math.scalb(1 + 1e-9, width - parity);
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
    int weight = evenTerms ? bitErrors & -2 : bitErrors;
    return weight <= 3
        || messageBits <= ENUMERABLE_BITS
        || (Subsets.count(messageBits + width, weight / 2) <= PROVABLE_STEPS
            && Subsets.count(messageBits + width, (weight - 1) / 2) <= SyndromeTable.MAX_ENTRIES);
  }

  /** Returns whether the analysis that checks {@code @Detects} proves it for a generator. */
  boolean isProvedFor(Polynomial generator) {
    return allows(generator.degree(), generator.weight())
        && mayFit(generator.degree())
        && isDecidable(generator.degree(), generator.weight() % 2 == 0)
        && (bitErrors < 2
            || ErrorAnalysis.of(generator)
                .longestMessage(bitErrors + 1, messageBits)
                .covers(messageBits));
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
