package io.crcsmith.cli.prior;

/**
 * Prices the ways to read the input text, in bits, against padded hex with one frame on each line.
 * The likeliest reading of an input is then made free.
 */
public final class ReadingPrior {
  // How the bytes are written.

  /** The cost of a form that offsets, escapes, a label or a count of bits leave in no doubt. */
  public static final double EVIDENT_FORM = -1;

  /** The cost of reading long runs of 0 and 1 as bits. They are seldom hex. */
  public static final double EVIDENT_BITS = -0.5;

  /** The cost of decimal or unpadded hex. Both are rarer than padded hex. */
  public static final double OTHER_DIGITS = 0.5;

  /** The cost of taking lines that are mostly words as frames of text. */
  public static final double TEXT = 1.5;

  /**
   * The cost of swapped words, bits or text where nothing suggests them. Digits that explain only
   * part of the text pay a share of it.
   */
  public static final double UNLIKELY_FORM = 4;

  // How the frames lie on the lines.

  /** The cost of a line that has several frames, or more than a frame. */
  public static final double COLUMNS = 1;

  /** The cost of joining a short row to the one above, where both have the same label. */
  public static final double SHORT_READS = 0.5;

  /** The cost of a frame that runs over several lines. */
  public static final double JOINED_LINES = 1.5;

  /** The cost of checksums that stand apart from their messages, or of every column being data. */
  public static final double APART = 2;

  private ReadingPrior() {}
}
