package io.crcsmith.cli.prior;

/**
 * Prices the checksums that are not CRCs, in bits. The algorithms compete with the models of {@link
 * CrcPrior} for a field of the same size.
 */
public final class SumPrior {
  // The algorithm.

  /**
   * The cost of the 8-bit sum, and of the XOR. Each is about one checksum in four of those of one
   * byte.
   */
  public static final double PLAIN = 1.9;

  /**
   * The cost of the 16-bit sum, Fletcher, the Internet checksum, or the sum of nibbles that cars
   * and radios use.
   */
  public static final double USUAL = 5.4;

  /** The cost of a sum of words, or of any other. */
  public static final double RARE = 7.4;

  // What is done to the value before it is stored.

  /** The cost of storing it as it is. */
  public static final double UNCHANGED = 1.1;

  /** The cost of inverting it, and of negating it. */
  public static final double INVERTED = 2.7;

  /** The cost of adding some other constant, before that constant's own bits. */
  public static final double ADDED = 3.6;

  /** The cost of an XOR with such a constant, and of subtracting from one. */
  public static final double OTHER_ADJUSTMENT = 4.1;

  // How the bytes are written. High bit first is free.

  /**
   * The cost of bytes written low bit first, as a logic analyser or an infra-red receiver sees
   * them.
   */
  public static final double LOW_BIT_FIRST = 4;

  private SumPrior() {}
}
