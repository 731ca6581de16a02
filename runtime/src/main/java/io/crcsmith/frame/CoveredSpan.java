package io.crcsmith.frame;

/**
 * Describes one run of bytes that a block's CRC covers. {@link FrameGeometry#spans} lists them in
 * order.
 */
public sealed interface CoveredSpan {
  /** The bytes of the block from one place up to another. They are whole words. */
  record Sent(BlockOffset from, BlockOffset to) implements CoveredSpan {}

  /**
   * Constant bytes that are covered but not sent.
   *
   * @param name a word for them in generated source
   * @param bytes in the order that the register takes them; not to be changed
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Unsent(String name, byte[] bytes) implements CoveredSpan {}
}
