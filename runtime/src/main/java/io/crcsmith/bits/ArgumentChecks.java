package io.crcsmith.bits;

/**
 * Checks array ranges, CRCs and counts that callers pass in, and throws with a message that names
 * the fix.
 */
public final class ArgumentChecks {
  private ArgumentChecks() {}

  /** Throws as the JDK's checksums do unless the range is inside the array. */
  public static void check(byte[] data, int offset, int length) {
    if (offset < 0 || length < 0 || offset > data.length - length) {
      throw outOfBounds(data, offset, length);
    }
  }

  /** Returns the exception for a range that is not inside its array. */
  public static ArrayIndexOutOfBoundsException outOfBounds(byte[] data, int offset, int length) {
    return new ArrayIndexOutOfBoundsException(
        "offset "
            + offset
            + " and length "
            + length
            + " are outside an array of "
            + data.length
            + " bytes");
  }

  /** Returns the whole bytes among the first bits of an array, or throws if it has too few. */
  public static int wholeBytes(byte[] data, long bitCount) {
    if (bitCount < 0 || bitCount > 8L * data.length) {
      throw new ArrayIndexOutOfBoundsException(
          "bit count " + bitCount + " is outside an array of " + 8L * data.length + " bits");
    }
    return (int) (bitCount / 8);
  }

  /** Returns a CRC without any sign extension, or throws if it has other bits above the width. */
  public static long checkCrc(long crc, int width) {
    int spare = Long.SIZE - width;
    long unsigned = (crc << spare) >>> spare;
    if (crc != unsigned && crc != (crc << spare) >> spare) {
      throw new IllegalArgumentException(
          "0x"
              + Long.toHexString(crc)
              + " is wider than "
              + width
              + " bits; pass a CRC that this model computed");
    }
    return unsigned;
  }

  /** Returns a length or an offset, or throws if it is negative. */
  public static long notNegative(String name, long value) {
    if (value < 0) {
      throw new IllegalArgumentException(name + " is " + value + "; it must not be negative");
    }
    return value;
  }

  /** Returns the value, or throws if it is outside the range. */
  public static long inRange(String name, long value, long least, long most) {
    if (value < least || value > most) {
      String range = most == Long.MAX_VALUE ? least + " or more" : "from " + least + " to " + most;
      throw new IllegalArgumentException(name + " is " + value + "; it must be " + range);
    }
    return value;
  }
}
