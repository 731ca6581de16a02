package io.crcsmith;

/** Takes whole steps of 16 bytes. */
interface SlicingLoop {
  /** Returns the register after the bytes from {@code offset} to {@code end}. */
  long advance(long register, byte[] data, int offset, int end);
}
