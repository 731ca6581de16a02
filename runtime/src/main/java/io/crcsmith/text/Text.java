package io.crcsmith.text;

/** Users' text inside an error message. */
public final class Text {
  private static final int LONGEST_QUOTE = 60;

  private Text() {}

  /** Returns the text in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + start.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?") + '"';
  }
}
