package io.crcsmith.cli.read;

/** Lists the values of {@code --split}, which say where one frame ends and the next starts. */
public enum FrameSplit {
  /** Each line has one frame. */
  LINE,
  /** A line may have several. */
  GROUP,
  /** A frame runs on to a blank line, a line of words or a closing bracket. */
  PARAGRAPH
}
