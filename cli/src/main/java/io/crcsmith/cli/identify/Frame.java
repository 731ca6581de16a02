package io.crcsmith.cli.identify;

/**
 * One frame.
 *
 * @param line where it is in the input
 * @param bytes all of it, never changed
 */
@SuppressWarnings("ArrayRecordComponent")
record Frame(int line, byte[] bytes) {
  int length() {
    return bytes.length;
  }
}
