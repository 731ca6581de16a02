package io.crcsmith.cli.read;

/**
 * One frame.
 *
 * @param line where it starts in the input
 * @param bytes all of it, never changed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Frame(int line, byte[] bytes) {
  /** The most bytes that a check can have. */
  static final int LONGEST_CHECK = 8;

  /** Returns its length in bytes. */
  public int length() {
    return bytes.length;
  }
}
