package io.crcsmith.cli.sum;

import io.crcsmith.bits.Bits;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line as sha256sum writes it. A leading backslash says that the name has escapes in it. */
record SumLine(BigInteger crc, String name) {
  private static final Pattern LINE =
      Pattern.compile("\\h*+(\\\\?)(\\p{XDigit}++)\\h[ *]?(.+)", Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\nr])");

  static Optional<SumLine> parse(String line, int width) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches() || parts.group(2).length() != (width + 3) / 4) {
      return Optional.empty();
    }
    String name =
        parts.group(1).isEmpty()
            ? parts.group(3)
            : ESCAPE
                .matcher(parts.group(3))
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
    return Optional.of(new SumLine(new BigInteger(parts.group(2), 16), name));
  }

  String format(int width) {
    return marker() + Bits.digits(crc, 16, (width + 3) / 4) + "  " + escaped();
  }

  String verdict(String outcome) {
    return marker() + escaped() + ": " + outcome;
  }

  private String marker() {
    return escaped().equals(name) ? "" : "\\";
  }

  private String escaped() {
    return name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }
}
