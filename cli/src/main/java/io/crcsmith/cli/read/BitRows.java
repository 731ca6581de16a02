package io.crcsmith.cli.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads rows that need not be whole bytes: bits, an odd number of hex digits, or {n} followed by n
 * bits in hex.
 */
final class BitRows {
  static final String DESCRIPTION = "a row of bits on each line";

  private static final Pattern COUNTED =
      Pattern.compile("\\{(\\d{1,6})}\\h*+(?:0x)?(\\p{XDigit}[\\p{XDigit} ]*+)");
  private static final Pattern BITS = Pattern.compile("(?<!\\w)[01][01 _]{15,}+(?!\\w)");
  private static final Pattern HEX =
      Pattern.compile(
          "(?<!\\w)(?:0x)?(\\p{XDigit}{5,}+|(?:\\p{XDigit}{2} ){3,999}+\\p{XDigit}{1,2}+)(?!\\w)");

  private BitRows() {}

  /** Returns the rows, or none if few of them end within a byte. */
  static List<Frame> read(List<String> lines) {
    List<Frame> frames = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = LogNoise.masked(lines.get(i));
      Matcher counted = COUNTED.matcher(line);
      String bits = longest(BITS, 0, line).replaceAll("[ _]", "");
      if (counted.find()) {
        bits = ofHex(counted.group(2));
        bits = bits.substring(0, Math.min(bits.length(), Integer.parseInt(counted.group(1))));
      } else if (bits.length() < longest(HEX, 1, line).replace(" ", "").length()) {
        bits = ofHex(longest(HEX, 1, line));
      }
      if (bits.contains("1")) {
        frames.add(Frame.ofBits(i + 1, bits));
      }
    }
    return 3 * frames.stream().filter(frame -> frame.padding() > 0).count() > frames.size()
        ? frames
        : List.of();
  }

  private static String longest(Pattern pattern, int group, String line) {
    return pattern
        .matcher(line)
        .results()
        .map(match -> match.group(group))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private static String ofHex(String spaced) {
    StringBuilder bits = new StringBuilder();
    spaced
        .chars()
        .filter(digit -> digit != ' ')
        .forEach(
            digit -> bits.append(Integer.toBinaryString(16 + HexFormat.fromHexDigit(digit)), 1, 5));
    return bits.toString();
  }
}
