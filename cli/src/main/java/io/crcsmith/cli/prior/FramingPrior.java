package io.crcsmith.cli.prior;

/**
 * Prices the ways to get frames from the rows that were read, in bits. Taking each row as a frame
 * is free, since most captures are like that.
 */
public final class FramingPrior {
  /**
   * The cost of HDLC's or SLIP's flags and escapes, a doubled DLE, or COBS, where the bytes allow
   * them.
   */
  public static final double STANDARD = 2;

  /**
   * The cost of a device's own escape, marker, length field or period, where the bytes suggest it.
   */
  public static final double CUSTOM = 5;

  /**
   * The cost of a stream in which only the CRCs show where frames end. Each {@link #cut} costs
   * more.
   */
  public static final double BARE_STREAM = 4;

  /** The cost of one of the eight bits at which a radio capture can start. */
  public static final double BIT_OFFSET = 3;

  /** The extra cost of a bit offset in input that was written as whole bytes. */
  public static final double NOT_BYTES = 7;

  /** The cost of a header with a checksum of its own, at one of a dozen lengths. */
  public static final double HEADER_CHECKSUM = 6;

  /** The cost of taking only the frames of one kind, where each kind has a layout of its own. */
  public static final double ONE_KIND = 2.5;

  private FramingPrior() {}

  /** Returns the cost of a frame's length, and of any stray bytes before it, in a bare stream. */
  public static double cut(int bytes, int strays) {
    return 1.5 * Prior.log2(bytes) + (strays == 0 ? 0 : Prior.DAMAGE + 2 * Prior.log2(strays));
  }
}
