package io.crcsmith.frame;

/**
 * Decides which lengths the frames of one layout can have. Between header and trailer are full
 * blocks, and then a last one. A length is valid if that last block is long enough, and covers
 * whole words.
 *
 * @param outside the bytes of the header and the trailer
 * @param firstStride the bytes of a full first block with its CRC; 0 if a frame has only one block
 * @param stride the same for each later block
 * @param shortestBlock the bytes of the shortest last block, with its CRC
 * @param wordBytes the bytes of a word
 */
public record FrameLengths(
    int outside, int firstStride, int stride, int shortestBlock, int wordBytes) {
  /** Returns the lengths for a layout whose CRC takes this many bytes. */
  public static FrameLengths of(LayoutAttributes layout, int fieldBytes) {
    int outside = layout.header() + layout.trailer();
    int word = layout.wordBytes();
    if (layout.blockBytes() > 0) {
      return new FrameLengths(
          outside,
          layout.bytesOfBlock(0) + fieldBytes,
          layout.bytesOfBlock(1) + fieldBytes,
          word + fieldBytes,
          word);
    }
    int throughCrc =
        layout.crcInHeader() ? 0 : Math.max(0, layout.at() - layout.header()) + fieldBytes;
    return new FrameLengths(outside, 0, 0, throughCrc, word);
  }

  /** Returns the length of the shortest frame. */
  public int shortest() {
    return outside + shortestBlock;
  }

  /** Returns the blocks in a frame of this length; 0 if no frame has it. */
  public int blocks(int length) {
    int blocks = 1;
    int lastBlock = length - outside;
    if (stride > 0 && lastBlock > firstStride) {
      blocks = (lastBlock - firstStride - 1) / stride + 2;
      lastBlock -= firstStride + (blocks - 2) * stride;
    }
    int excess = lastBlock - shortestBlock;
    return excess >= 0 && (wordBytes == 1 || excess % wordBytes == 0) ? blocks : 0;
  }

  /** Does the same, but throws {@link IllegalArgumentException} in place of returning 0. */
  public int requireBlocks(int length) {
    int blocks = blocks(length);
    if (blocks == 0) {
      throw new IllegalArgumentException(
          "a frame of " + length + " bytes does not fit the layout; " + rule());
    }
    return blocks;
  }

  /** Returns the advice in the error for a length that no frame has. */
  public String rule() {
    return "give at least "
        + shortest()
        + ", counting the CRC's"
        + (wordBytes > 1 ? ", and cover whole words of " + wordBytes : "")
        + (stride > 0 ? ", and leave no block empty" : "");
  }
}
