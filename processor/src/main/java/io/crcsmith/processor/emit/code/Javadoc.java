package io.crcsmith.processor.emit.code;

/** Breaks the text of a Javadoc comment into lines. */
public final class Javadoc {
  /** Leaves room for the indent and the star of a member of a nested class. */
  private static final int COLUMNS = 93;

  private Javadoc() {}

  /** Returns a paragraph with a line break in place of each space that a long line needs. */
  public static String wrap(String paragraph) {
    StringBuilder text = new StringBuilder(paragraph);
    for (int start = 0; text.length() - start > COLUMNS; ) {
      int space = text.lastIndexOf(" ", start + COLUMNS);
      if (space < start) {
        break;
      }
      text.setCharAt(space, '\n');
      start = space + 1;
    }
    return text.toString();
  }
}
