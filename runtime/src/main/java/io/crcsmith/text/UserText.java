package io.crcsmith.text;

/** Quotes a user's text for an error message, so that it cannot break or flood the message. */
public final class UserText {
  private static final int MAX_QUOTE_LENGTH = 60;

  private UserText() {}

  /** Returns the text in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    return quote(text, MAX_QUOTE_LENGTH);
  }

  /** Returns the start of some text in quotes, cut to at most this many characters. */
  public static String quote(String text, int maxLength) {
    String start = text.length() > maxLength ? text.substring(0, maxLength) + "..." : text;
    return '"' + start.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?") + '"';
  }
}
