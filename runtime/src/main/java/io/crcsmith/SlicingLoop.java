package io.crcsmith;

/**
 * Advances a register over whole steps of 16 bytes. It is an interface so that {@link
 * TableSlicingLoop} can be loaded again as a hidden class.
 */
interface SlicingLoop {
  /** Returns the register after the bytes from {@code offset} to {@code end}. */
  long advance(long register, byte[] data, int offset, int end);
}
