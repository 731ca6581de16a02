package io.crcsmith.cli.read;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Removes what surrounds the bytes in a log or in source code: times, comments and casts. */
final class LogNoise {
  private static final Pattern COMMENT =
      Pattern.compile(
          "(?:^|(?<=[\\s\\h]))#(?!\\p{XDigit}{2}[ #]+\\p{XDigit}{2}\\b|\\d+:?"
              + " ).*|//.*|/\\*.*?\\*/");

  /** Matches a date or a time, unless it continues a row of bytes with the same separator. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?<![\\w/.-])(?:\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{4})(?:T|(?![\\w/.-]))"
              + "|(?<!\\p{XDigit}|\\b\\p{XDigit}{2}:)[0-2]?\\d:[0-5]\\d:[0-5]\\d(?:[.,:]\\d{3,}|\\.\\d+)?(?!\\p{XDigit}|:\\p{XDigit}{2}\\b)"
              + "|(?<![\\w.])\\d+\\.\\d+(?![\\w.])");

  private static final Pattern CAST =
      Pattern.compile(
          "(?i)\\( ?(?:unsigned |signed )?(?:s?byte|char|u?int8(?:_t)?|u8|short) ?\\)"
              + " ?|\\.toU?Byte\\(\\)|\\b(?:new )?(?:byte|char|u?int8(?:_t)?) ?\\w*"
              + " ?\\[\\d*]|\\bbytes?(?:ArrayOf)?(?=\\()|(?<=\\p{XDigit})_?u8\\b");

  private static final Pattern MISTYPED =
      Pattern.compile("(?<![^\\s,:])(?:[0-9][OoIl]|[Ool][0-9])(?![^\\s,:])");
  private static final Pattern BYTE = Pattern.compile("\\b\\p{XDigit}{2}\\b");

  private static final Pattern HASHED = Pattern.compile("\\h*#[^\\s#]");

  private LogNoise() {}

  /** Returns the line without comments and casts. */
  static String withoutSyntax(String line) {
    return isBare(line) ? line : CAST.matcher(COMMENT.matcher(line).replaceAll("")).replaceAll("");
  }

  /** Returns the same with a tilde, which parts any row of bytes, for each date and time. */
  static String masked(String line) {
    return isBare(line) ? line : TIME.matcher(withoutSyntax(line)).replaceAll("~");
  }

  /** Returns a byte with a letter typed for a digit, in a line that is otherwise bytes. */
  static Optional<String> mistyped(String line) {
    String text = masked(line);
    return isBare(line) || BYTE.matcher(text).results().count() < 3
        ? Optional.empty()
        : MISTYPED.matcher(text).results().map(MatchResult::group).findFirst();
  }

  /**
   * Returns whether a hash at the start of a line starts a frame, and not a comment. That is so if
   * no fewer lines have text straight after such a hash than are no comments at all.
   */
  static boolean framesStartWithHash(List<String> lines) {
    long hashed = lines.stream().filter(LogNoise::startsWithHash).count();
    return hashed > 0 && hashed >= lines.stream().filter(line -> !isComment(line)).count();
  }

  static boolean startsWithHash(String line) {
    return HASHED.matcher(line).lookingAt();
  }

  static boolean isComment(String line) {
    return withoutSyntax(line).isBlank();
  }

  /**
   * Returns whether a line is only hex digits and separators, which is quick to tell. Most lines of
   * a long capture have nothing for the patterns to find.
   */
  static boolean isBare(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (!HexFormat.isHexDigit(line.charAt(i)) && " ,x".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
