package io.crcsmith.cli.read;

import io.crcsmith.bits.Bits;
import java.math.BigInteger;

/**
 * Holds the bytes of one captured frame, and where it is in the input.
 *
 * @param line where it starts in the input
 * @param bytes all of it, never changed
 * @param padding the low bits of its last byte that were not in the input
 * @param cost the bits that it took to pick its two ends, if a checksum was used to find them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Frame(int line, byte[] bytes, int padding, double cost) {
  /** The most bytes that a checksum can have. */
  static final int LONGEST_CHECK = 8;

  /** Takes whole bytes. */
  public Frame(int line, byte[] bytes) {
    this(line, bytes, 0, 0);
  }

  /** Returns the frame of some 0s and 1s, which fill its bytes from the top. */
  public static Frame ofBits(int line, String bits) {
    byte[] bytes = new byte[Bits.bytesFor(bits.length())];
    for (int i = 0; i < bits.length(); i++) {
      bytes[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
    }
    return new Frame(line, bytes, -bits.length() & 7, 0);
  }

  /** Returns its 0s and 1s. */
  public String bits() {
    return Bits.digits(new BigInteger(1, bytes), 2, 8 * bytes.length)
        .substring(0, 8 * bytes.length - padding);
  }

  /** Returns its length in bytes. */
  public int length() {
    return bytes.length;
  }
}
