package io.crcsmith.frame;

/**
 * Names a position in a block of a frame in a way that holds for a block of any length.
 *
 * @param fromEnd whether it is counted back from the block's end, and not on from its start
 * @param bytes the distance from there; negative for a position in the header
 */
public record BlockOffset(boolean fromEnd, int bytes) {
  /** Returns the place in a block that has these bounds. */
  public long in(long start, long end) {
    return fromEnd ? end - bytes : start + bytes;
  }

  /** Returns the place that is this many bytes further on. */
  public BlockOffset plus(int count) {
    return new BlockOffset(fromEnd, fromEnd ? bytes - count : bytes + count);
  }
}
