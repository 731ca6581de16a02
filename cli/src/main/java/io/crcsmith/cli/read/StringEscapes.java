package io.crcsmith.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes a string into bytes, as C, Java and Python write it, or as a terminal that names its
 * control characters shows it.
 */
final class StringEscapes {
  private static final List<String> CONTROLS =
      List.of(
          "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"
              .split(" "));

  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:[xX]|u00)(\\p{XDigit}{2})|\\\\([0-3][0-7]{2}|[0-7]{1,2})|\\\\([abtnvfre\\\\'\"])|[<\\[]("
              + String.join("|", CONTROLS)
              + ")[>\\]]");

  private StringEscapes() {}

  /** Returns the bytes; none if a backslash starts no known escape. Other text is UTF-8. */
  static byte[] decode(String text, boolean namedControls) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher escape = ESCAPE.matcher(text);
    for (int at = 0; at < text.length(); ) {
      int letter = text.codePointAt(at);
      if (escape.region(at, text.length()).lookingAt() && (namedControls || letter == '\\')) {
        bytes.write(value(escape));
        at = escape.end();
      } else if (letter == '\\') {
        return new byte[0];
      } else {
        bytes.writeBytes(Character.toString(letter).getBytes(UTF_8));
        at += Character.charCount(letter);
      }
    }
    return bytes.toByteArray();
  }

  private static int value(Matcher escape) {
    if (escape.group(1) != null) {
      return Integer.parseInt(escape.group(1), 16);
    }
    if (escape.group(2) != null) {
      return Integer.parseInt(escape.group(2), 8);
    }
    if (escape.group(4) != null) {
      return CONTROLS.indexOf(escape.group(4));
    }
    char letter = escape.group(3).charAt(0);
    int control = "abtnvfr".indexOf(letter);
    return control >= 0 ? 7 + control : letter == 'e' ? 0x1b : letter;
  }
}
