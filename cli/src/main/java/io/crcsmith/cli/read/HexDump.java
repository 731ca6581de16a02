package io.crcsmith.cli.read;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads rows of hex that start with their offset, as xxd, hexdump, od and Wireshark print them. */
final class HexDump {
  private static final Pattern ROW =
      Pattern.compile(
          "\\h*+(?:0[xX])?(\\p{XDigit}{3,15})(?:[hH]?:\\h*+|[hH]?\\h++(?:[-|]\\h++)?)(\\p{XDigit}{2}.*)");
  private static final Pattern GROUP =
      Pattern.compile("\\G[\\h-]*+((?:\\p{XDigit}{2}){1,8})(?![^\\h-])");
  private static final int LONGEST_ROW = 32;

  private HexDump() {}

  /** Returns the frames: a new one starts wherever the offsets do not run on. None if no dump. */
  static List<Frame> read(List<String> lines, ByteSyntax groups) {
    List<Frame> frames = new ArrayList<>();
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    long next = -1;
    int firstLine = 0;
    int plausible = 0;
    int rows = 0;
    for (int i = 0; i <= lines.size(); i++) {
      Matcher row = ROW.matcher(i < lines.size() ? lines.get(i) : "");
      if (!row.matches() && i < lines.size()) {
        continue;
      }
      long offset = i < lines.size() ? Long.parseLong(row.group(1), 16) : -2;
      // od counts in octal.
      boolean runsOn =
          offset == next
              || (frame.size() > 0
                  && offset > 0
                  && row.group(1).equals(String.format(Locale.ROOT, "%07o", frame.size())));
      if (!runsOn && frame.size() > 0) {
        frames.add(new Frame(firstLine, frame.toByteArray()));
        frame.reset();
      }
      if (offset >= 0) {
        firstLine = runsOn ? firstLine : i + 1;
        byte[] bytes = bytes(row.group(2), groups);
        frame.writeBytes(bytes);
        next = offset + bytes.length;
        rows++;
        plausible += runsOn || offset == 0 ? 1 : 0;
      }
    }
    return 2 * plausible >= rows ? frames : List.of();
  }

  static boolean isRow(String line) {
    return ROW.matcher(line).matches();
  }

  /**
   * Returns the bytes of one row. The text column may itself look like hex, so the bytes end where
   * the rest spells them.
   */
  private static byte[] bytes(String row, ByteSyntax groups) {
    byte[] bytes = new byte[0];
    for (Matcher group = GROUP.matcher(row); bytes.length < LONGEST_ROW && group.find(); ) {
      bytes = Token.join(List.of(new Token("", "", bytes), groups.tokens(group.group(1)).get(0)));
      String rest = row.substring(group.end());
      if (rest.matches("\\h{2,}.*|\\h[|>].*") && spells(rest, bytes)) {
        break;
      }
    }
    return bytes;
  }

  private static boolean spells(String text, byte[] bytes) {
    StringBuilder expected = new StringBuilder("[|>]?");
    for (byte value : bytes) {
      expected.append(
          value > ' ' && value < 0x7f
              ? Pattern.quote(Character.toString(value))
              : value == ' ' ? "" : ".");
    }
    return text.replaceAll("\\h", "").matches(expected + "[|<]?");
  }
}
