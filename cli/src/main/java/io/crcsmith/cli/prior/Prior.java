package io.crcsmith.cli.prior;

/**
 * Holds the priors that several choices share, and explains their unit.
 *
 * <p>A prior is a cost in bits: a choice that one capture in 2^n makes costs n. A hypothesis costs
 * the sum of its choices. That sum is its place in the queue, and is subtracted from its evidence.
 * Each choice has a class of its own in this package. Where the usual alternative is free, the
 * others are priced against it.
 *
 * <p>The figures are judgements of what devices do, not counts.
 */
public final class Prior {
  /** The cost of one of two equally likely alternatives, such as the halves of a byte. */
  public static final double EITHER = 1;

  /** The cost of supposing that some frames are damaged or foreign, before saying which. */
  public static final double DAMAGE = 3;

  private Prior() {}

  /** Returns the cost of the guess that is this many places behind the likeliest. */
  public static double rank(int behind) {
    return 1.5 * log2(1 + behind);
  }

  /** Returns the binary logarithm. */
  public static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
