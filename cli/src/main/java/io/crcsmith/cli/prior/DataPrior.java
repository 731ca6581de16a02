package io.crcsmith.cli.prior;

/**
 * Prices the kinds of ordinary data that a field may hold if it is no checksum, in bits. Random
 * data is free.
 */
public final class DataPrior {
  /** The cost of a copy of another byte, or of a byte that the frame is full of. */
  public static final double COPY = 1;

  /** The cost of a counter, or of one of a few values. */
  public static final double COUNTER = 2;

  /** The cost of a measurement that drifts, or of a few flags. */
  public static final double DRIFT = 4;

  /** The cost of a field that is linear in the message, yet not by the rule being tested. */
  public static final double OTHER_LINEAR_RULE = 7;

  private DataPrior() {}
}
