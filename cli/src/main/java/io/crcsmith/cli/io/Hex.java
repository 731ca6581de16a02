package io.crcsmith.cli.io;

import io.crcsmith.text.Text;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads bytes in hex, as people paste them. */
public final class Hex {
  private static final Pattern SEPARATORS =
      Pattern.compile("[\\s\\h,:;\\-\\[\\]{}()\"'\u2018\u2019\u201c\u201d]+|(?=\\\\[xX])");
  private static final Pattern GROUP = Pattern.compile("(0[xX]|\\\\[xX])?(\\p{XDigit}++)");
  private static final Pattern OFFSET =
      Pattern.compile("\\h*+(?:0[xX])?\\p{XDigit}{3,}+(?::\\h|\\h{2,}+\\p{XDigit}{2}\\h).*");

  private Hex() {}

  /** Returns the bytes, or throws with what is wrong or ambiguous. */
  public static byte[] parse(String text) {
    if (OFFSET.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "the first column looks like an offset or a time; remove it, or if it is data, the gap"
              + " after it");
    }
    List<String> groups =
        SEPARATORS
            .splitAsStream(text.replaceFirst("^\\h*b(?=['\"]\\\\)", ""))
            .filter(group -> !group.isEmpty())
            .toList();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String group : groups) {
      Matcher parts = GROUP.matcher(group);
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            Text.quote(group) + " is not hex; write bytes as 01 03, 0x01, 0x03 or 0103");
      }
      String prefix = Objects.toString(parts.group(1), "");
      String digits = parts.group(2);
      if (digits.length() > 2
          && (prefix.startsWith("\\") || (!prefix.isEmpty() && groups.size() > 1))) {
        throw new IllegalArgumentException(
            Text.quote(group)
                + " is more than a byte, and could be read in more than one way; write each byte on"
                + " its own");
      }
      boolean padded = digits.length() == 1 && !prefix.isEmpty();
      if (digits.length() % 2 != 0 && !padded) {
        throw new IllegalArgumentException(
            Text.quote(group) + " has an odd number of digits; write two hex digits for each byte");
      }
      bytes.writeBytes(HexFormat.of().parseHex(padded ? "0" + digits : digits));
    }
    return bytes.toByteArray();
  }
}
