package io.crcsmith.frame;

/**
 * Decides which lengths the frames of one layout can have, and how many blocks each has. Between
 * header and trailer are full blocks, and then a last one. A length is valid if that last block is
 * long enough, and covers whole words.
 *
 * @param outside the bytes of the header and the trailer
 * @param firstStride the bytes of a full first block with its CRC; 0 if a frame has only one block
 * @param stride the same for each later block; 0 if one block takes all the rest
 * @param shortestBlock the bytes of the shortest last block, with its CRC
 * @param wordBytes the bytes of a word
 * @param fieldBytes the bytes of one CRC
 */
public record FrameLengths(
    int outside, int firstStride, int stride, int shortestBlock, int wordBytes, int fieldBytes) {
  /** Returns the lengths for a layout whose CRC takes this many bytes. */
  public static FrameLengths of(LayoutAttributes layout, int fieldBytes) {
    int outside = layout.header() + layout.trailer();
    int word = layout.wordBytes();
    int firstStride = layout.bytesOfBlock(0) + fieldBytes;
    if (layout.blockBytes() > 0) {
      return new FrameLengths(
          outside,
          firstStride,
          layout.blockBytes() + fieldBytes,
          word + fieldBytes,
          word,
          fieldBytes);
    }
    if (layout.hasBlocks()) {
      return new FrameLengths(outside, firstStride, 0, fieldBytes, word, fieldBytes);
    }
    int throughCrc =
        layout.crcInHeader()
            ? 0
            : Math.max(0, layout.at() - layout.header()) + layout.gap() + fieldBytes;
    return new FrameLengths(outside, 0, 0, throughCrc, word, fieldBytes);
  }

  /** Returns whether every frame has a full first block, and one more block for all the rest. */
  public boolean hasTwoBlocks() {
    return firstStride > 0 && stride == 0;
  }

  /** Returns the length of the shortest frame. */
  public int shortest() {
    return outside + (hasTwoBlocks() ? firstStride : 0) + shortestBlock;
  }

  /** Returns the blocks in a frame of this length; 0 if no frame has it. */
  public int blocks(int length) {
    int blocks = count(length, 0);
    int fullBlocks = blocks == 1 ? 0 : firstStride + (blocks - 2) * stride;
    int excess = length - outside - fullBlocks - shortestBlock;
    return excess >= 0 && (wordBytes == 1 || excess % wordBytes == 0) ? blocks : 0;
  }

  /** Returns the blocks in a frame of this length, or throws if no frame has it. */
  public int requireBlocks(int length) {
    int blocks = blocks(length);
    if (blocks == 0) {
      throw new IllegalArgumentException(
          "a frame of " + length + " bytes does not fit the layout; " + rule());
    }
    return blocks;
  }

  /** Returns the length of a message once its CRCs are put in. It may be one that no frame has. */
  public int frameBytes(int messageBytes) {
    return Math.addExact(
        messageBytes, Math.multiplyExact(count(messageBytes, fieldBytes), fieldBytes));
  }

  /** Returns the advice in the error for a length that no frame has. */
  public String rule() {
    return "give at least "
        + shortest()
        + ", counting the CRC's"
        + (wordBytes > 1 ? ", and cover whole words of " + wordBytes : "")
        + (stride > 0 ? ", and leave no block empty" : "");
  }

  /**
   * Counts the blocks in some bytes, of which each block lacks this many: a message lacks its CRCs.
   */
  private int count(int length, int lacking) {
    if (stride == 0) {
      return firstStride == 0 ? 1 : 2;
    }
    int afterFirst = length - outside - (firstStride - lacking);
    return afterFirst <= 0 ? 1 : (afterFirst - 1) / (stride - lacking) + 2;
  }
}
