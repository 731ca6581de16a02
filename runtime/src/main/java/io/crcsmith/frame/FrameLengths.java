package io.crcsmith.frame;

/**
 * Decides which lengths the frames of one layout can have. A length is valid if its
 * <em>excess</em>, the bytes beyond the shortest frame that do not make up whole blocks, is whole
 * words and small enough.
 *
 * @param shortest the length of the shortest frame
 * @param stride the bytes of a full block with its CRC; 0 if a frame has only one block
 * @param maxExcess the greatest excess, if there is a stride
 * @param wordBytes the bytes of a word
 */
public record FrameLengths(int shortest, int stride, int maxExcess, int wordBytes) {
  /** Returns the lengths for a layout whose CRC takes this many bytes. */
  public static FrameLengths of(LayoutAttributes layout, int fieldBytes) {
    int overhead = layout.header() + fieldBytes + layout.trailer();
    int word = layout.wordBytes();
    int block = layout.blockBytes();
    return block == 0
        ? new FrameLengths(overhead + Math.max(0, layout.at() - layout.header()), 0, 0, word)
        : new FrameLengths(overhead + word, block + fieldBytes, block - word, word);
  }

  /** Returns the blocks in a frame of this length; 0 if no frame has it. */
  public int blocks(int length) {
    if (length < shortest) {
      return 0;
    }
    int fullBlocks = stride == 0 ? 0 : (length - shortest) / stride;
    int excess = length - shortest - fullBlocks * stride;
    return (stride == 0 || excess <= maxExcess) && (wordBytes == 1 || excess % wordBytes == 0)
        ? fullBlocks + 1
        : 0;
  }

  /** Does the same, but throws {@link IllegalArgumentException} in place of returning 0. */
  public int requireBlocks(int length) {
    int blocks = blocks(length);
    if (blocks == 0) {
      throw new IllegalArgumentException("a frame of " + length + rule());
    }
    return blocks;
  }

  /** Returns what follows "a frame of N" in the error for a length that no frame has. */
  public String rule() {
    return " bytes does not fit the layout; give at least "
        + shortest
        + ", counting the CRC's"
        + (wordBytes > 1 ? ", and cover whole words of " + wordBytes : "")
        + (stride > 0 ? ", and leave no block empty" : "");
  }
}
