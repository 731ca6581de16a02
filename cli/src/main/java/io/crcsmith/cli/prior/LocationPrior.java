package io.crcsmith.cli.prior;

/**
 * Prices where the checksum field is and what it covers, in bits. A binary field that comes last
 * and covers plain bytes pays only for its header and trailer. The field's size is free.
 */
public final class LocationPrior {
  /** The cost of covering the first byte, as three checksums in five do. */
  public static final double NO_HEADER = 0.7;

  /** The cost of ending the frame, as two checksums in three do. */
  public static final double NO_TRAILER = 0.5;

  /** The cost of a field that comes before all that it covers, as on a car's CAN bus. */
  public static final double FIRST = 2.5;

  /** The cost of covering the field's own bytes as zeros, as half of those inside a frame do. */
  public static final double ZEROED = 1;

  /** The cost of a field of hex digits in a frame of text. */
  public static final double HEX_IN_TEXT = 0;

  /** The cost of hex digits among binary data, where two bytes in 140 are such digits by chance. */
  public static final double HEX_IN_BINARY = 4;

  /** The extra cost of a location that rules out the lengths of some frames. */
  public static final double UNFIT_LENGTHS = 5;

  /**
   * The least that a rare location costs above the plain one, however well the frames' form suits
   * it.
   */
  public static final double SUITED = 1;

  private LocationPrior() {}

  /** Returns the cost of a header. A start byte is usual, and each doubling is four times rarer. */
  public static double header(int bytes) {
    return bytes == 0 ? NO_HEADER : 2.1 + 2 * Prior.log2(bytes);
  }

  /** Returns the cost of a trailer, which is a little rarer than a header. */
  public static double trailer(int bytes) {
    return bytes == 0 ? NO_TRAILER : 2.5 + 2 * Prior.log2(bytes);
  }

  /** Returns the cost of a field that has this many covered bytes before it, and more after it. */
  public static double inside(int before) {
    return before == 0 ? FIRST : 4 + 1.5 * Prior.log2(1 + before);
  }

  /**
   * Returns the cost of a field in a header that goes on for some bytes before the covered ones.
   */
  public static double beforePayload(int gap, int size) {
    return 4.5 + 1.5 * Prior.log2(gap) + (Integer.bitCount(size) == 1 ? 0 : 2);
  }

  /** Returns the cost of bytes left out just before the field, like the star of a text protocol. */
  public static double gap(int bytes, boolean hex) {
    return (hex ? 0 : 3) + 2 * bytes;
  }

  /** Returns the cost of a field after each block. A block is mostly a power of two long. */
  public static double block(int bytes) {
    return Integer.bitCount(bytes) == 1 ? 7 : 8 + Prior.log2(bytes) / 2;
  }

  /**
   * Returns the cost of blocks after a shorter first one, with a field of some size. DNP3 and
   * wireless M-Bus are far likelier than any other of some hundred such layouts.
   */
  public static double firstBlock(int first, int later, int size) {
    return (first == 8 || first == 10) && later == 16 && size == 2 ? 4 : 14;
  }

  /** Returns the cost of covering little-endian words. An STM32's have four bytes. */
  public static double words(int bytes) {
    return bytes == 1 ? 0 : bytes == 4 ? 4 : bytes == 2 ? 5 : 7;
  }
}
