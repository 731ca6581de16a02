package io.crcsmith.cli.prior;

/**
 * Every prior, in bits: a choice that one capture in 2^n makes costs n. A hypothesis costs the sum
 * of its choices. That sum is its place in the queue, and is taken off its evidence.
 *
 * <p>The figures are judgements of what devices do, not counts.
 */
public final class Prior {
  // ---- Readings. The likeliest is free, and the others cost what they are behind it.

  /** Offsets, escapes or a count of bits leave no doubt of the form. */
  public static final double EVIDENT_FORM = -1;

  /** Long runs of 0 and 1 are seldom hex. */
  public static final double EVIDENT_BITS = -0.5;

  /** Decimal and unpadded hex, which are rarer than hex. */
  public static final double OTHER_DIGITS = 0.5;

  /** Frames of text, where the lines are mostly words. */
  public static final double TEXT = 1.5;

  /** Swapped words, bits or text where nothing suggests them; also digits that explain no text. */
  public static final double UNLIKELY_FORM = 4;

  /** A line has several frames, or more than a frame. */
  public static final double COLUMNS = 1;

  /** A frame runs over several lines. */
  public static final double JOINED_LINES = 1.5;

  /** The checksums stand apart from their messages, or every column is data. */
  public static final double APART = 2;

  // ---- Framings. Most captures have none.

  /** HDLC's and SLIP's flags and escapes, a doubled DLE, and COBS, where the bytes allow them. */
  public static final double STANDARD_FRAMING = 2;

  /** A device's own escape, marker, length field or period, which the bytes suggest. */
  public static final double OWN_FRAMING = 5;

  /** Nothing but the CRCs shows where frames end. Each cut is then paid for, by {@link #cut}. */
  public static final double BARE_STREAM = 4;

  /** Radio captures start at any of eight bits. */
  public static final double BIT_OFFSET = 3;

  /** Where the input was written as whole bytes, they seldom are not. */
  public static final double NOT_BYTES = 7;

  /** The first block of wireless M-Bus or DNP3. */
  public static final double STANDARD_BLOCKS = 5;

  /** Any other of some hundred pairs of sizes. */
  public static final double OWN_BLOCKS = 15;

  /** A header with a checksum of its own, at one of a dozen lengths. */
  public static final double HEADER_CHECK = 6;

  /**
   * Rare choices seldom come together: after a reading and framing that cost this, only usual ones
   * follow.
   */
  public static final double GUESS = 3;

  /** The most that such a hypothesis may cost in all. */
  public static final double AFTER_GUESS = 22;

  // ---- Locations.

  /** Three in five checksums cover the first byte, and two in three end the frame. */
  public static final double NO_HEADER = 0.7;

  /** See {@link #NO_HEADER}. */
  public static final double NO_TRAILER = 0.5;

  /** The checksum comes first, as on a car's CAN bus. */
  public static final double FIRST = 2.5;

  /** It covers its own bytes as zeros, as half of those inside a frame do. */
  public static final double ZEROED = 1;

  /** Hex digits, in a frame of text. */
  public static final double HEX_IN_TEXT = 0;

  /** Hex digits among binary data, where two bytes in 140 are such digits by chance. */
  public static final double HEX_IN_BINARY = 4;

  /** Some frames have a length that the location rules out. */
  public static final double UNFIT_LENGTHS = 5;

  /** However well the frames' form suits a rare location, it costs this more than the plain one. */
  public static final double SUITED = 1;

  /** Up to here a location is usual: a header and a trailer of two bytes each still are. */
  public static final double USUAL_LOCATION = 9;

  /**
   * Past here a location is so rare that only a CRC that algebra finds in undamaged frames is
   * sought there.
   */
  public static final double RARE_LOCATION = 17;

  // ---- Checksums.

  /** The 8-bit sum and XOR, each about one checksum in six. */
  public static final double PLAIN_SUM = 2.5;

  /** The 16-bit sum, Fletcher, the Internet checksum, and the sum of nibbles of cars and radios. */
  public static final double USUAL_SUM = 6;

  /** Sums of words, and the rest. */
  public static final double RARE_SUM = 8;

  /** A sum is stored as it is. */
  public static final double UNCHANGED = 0.5;

  /** It is inverted or negated. */
  public static final double INVERTED = 2;

  /** Bytes are written low bit first, as a logic analyser or an infra-red receiver sees them. */
  public static final double LOW_BIT_FIRST = 4;

  /** Either of two: a byte order, a half of a byte, or equal reflections on or off. */
  public static final double EITHER = 1;

  /** CRC-16/MODBUS, which is asked about more than any other CRC. */
  public static final double MODBUS = 3.5;

  /** The 0x1021 family, ARC, CRC-32 and the usual CRC-8s. */
  public static final double COMMON_MODEL = 5;

  /** The rest of the catalogue that fills whole bytes. */
  public static final double CATALOGUED = 9;

  /** The catalogue's other widths belong to buses and radios that send bits, not bytes. */
  public static final double CATALOGUED_ODD_WIDTH = 14;

  /** One CRC in five is no catalogue model. */
  public static final double OWN_MODEL = 2.5;

  /** A generator without a +1 term is a mistake. */
  public static final double EVEN_GENERATOR = 7;

  /** Only one of the two reflections. */
  public static final double MIXED_REFLECTION = 4;

  /** Bytes against the order of the register, as a third of devices send them. */
  public static final double OTHER_ORDER = 1.5;

  /** The CRC touches neither end of its bytes. */
  public static final double MID_FIELD = 4;

  /** An init or xorOut of no ones or all ones. */
  public static final double USUAL_CONSTANT = 1.5;

  /** Any other constant costs this, and each of its bits that the frames fix. */
  public static final double FITTED_CONSTANT = 2;

  /** Bytes that are covered but not sent, beside their own bits. */
  public static final double UNSENT = 5;

  /** Such a byte is picked by a counter or a type. */
  public static final double PICKED_ID = 6;

  /** Where a counter follows a leading CRC-8, it is mostly AUTOSAR's, with an unsent ID. */
  public static final double AUTOSAR_PROFILE = 0.5;

  /** Some frames are damaged or foreign, beside the choice of which. */
  public static final double DAMAGE = 3;

  // ---- What else a field may be, if it is no checksum.

  /** A copy of another byte, or a byte that the frame is full of. */
  public static final double COPY = 1;

  /** A counter, or one of a few values. */
  public static final double COUNTER = 2;

  /** A reading that drifts, or a few flags. */
  public static final double DRIFT = 4;

  /** It is linear in the message, yet not this checksum. */
  public static final double OTHER_LINEAR_RULE = 7;

  // ---- Verdicts.

  /** Odds of a thousand to one against chance. */
  public static final double ESTABLISHED = 10;

  /** An answer this far behind the leader is no rival. */
  public static final double MARGIN = 7;

  /** A rule that implies an established one, and should replace it, costs at most this more. */
  public static final double REFINEMENT = 12;

  private Prior() {}

  /** Returns the cost of the reading that is this many behind the likeliest. */
  public static double rank(int behind) {
    return 1.5 * log2(1 + behind);
  }

  /** Returns the cost of a frame's length, or of some stray bytes, in a bare stream. */
  public static double cut(int bytes, int strays) {
    return 1.5 * log2(bytes) + (strays == 0 ? 0 : DAMAGE + 2 * log2(strays));
  }

  /** Returns the cost of a header: a start byte is usual, and each doubling is four times rarer. */
  public static double header(int bytes) {
    return bytes == 0 ? NO_HEADER : 2 + 2 * log2(bytes);
  }

  /** Returns the cost of a trailer, which is a little rarer. */
  public static double trailer(int bytes) {
    return bytes == 0 ? NO_TRAILER : 2.5 + 2 * log2(bytes);
  }

  /** Returns the cost of a checksum that has this many covered bytes before it, and more after. */
  public static double inside(int before) {
    return before == 0 ? FIRST : 4 + 1.5 * log2(1 + before);
  }

  /**
   * Returns the cost of bytes left out just before a checksum, like the star of a text protocol.
   */
  public static double gap(int bytes, boolean hex) {
    return (hex ? 0 : 3) + 2 * bytes;
  }

  /** Returns the cost of a checksum after each block, which is mostly a power of two long. */
  public static double block(int bytes) {
    return Integer.bitCount(bytes) == 1 ? 7 : 8 + log2(bytes) / 2;
  }

  /** Returns the cost of little-endian words; an STM32's have four bytes. */
  public static double words(int bytes) {
    return bytes == 1 ? 0 : bytes == 4 ? 4 : bytes == 2 ? 5 : 7;
  }

  /** Returns the cost of the width of a CRC that the catalogue lacks. */
  public static double width(int bits) {
    return bits == 8 || bits == 16 || bits == 32 ? 2 : bits == 24 || bits == 64 ? 5 : 7;
  }

  /** Returns the binary logarithm. */
  public static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
