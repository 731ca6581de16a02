package io.crcsmith.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crcsmith.bits.Bits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the ways in which people write bytes, and parses a line in each. */
public enum ByteSyntax {
  HEX("hex"),
  /** As {@code Serial.print(b, HEX)} writes them. */
  UNPADDED_HEX("hex without leading zeros"),
  /** As {@code hexdump} writes them, or an array of 16-bit or 32-bit numbers. */
  HEX_WORDS("hex words, each low byte first"),
  DECIMAL("decimal"),
  BINARY("binary"),
  ESCAPED("quoted strings"),
  TEXT("text"),
  /** Rows of hex, each after its offset and perhaps before its text. */
  DUMP("a hex dump");

  private static final Pattern WORD =
      Pattern.compile("(?:(?<![\\p{L}\\p{N}])-(?=\\d))?(?:\\\\[xX]|[$%#]|&[hH])?[\\p{L}\\p{N}_]++");
  private static final Pattern HEX_WORD =
      Pattern.compile(
          "(0[xX]|\\\\[xX]|[$%#xX]|&[hH])?(\\p{XDigit}[\\p{XDigit}_]*+)([hH]|(?<=..)[uU])?");
  private static final Pattern BITS = Pattern.compile("(?:0[bB]|[bB%])?([01][01_]*+)");
  private static final Pattern STRING =
      Pattern.compile(
          "(?<![\\w\\\\])b?(?:'((?:\\\\.|[^'\\\\])++)'|\"((?:\\\\.|[^\"\\\\])++)\")|[\u2018\u201c]([^\u2019\u201d]++)[\u2019\u201d]");

  /** A row of more tokens than this is too long for a frame even if each is one bit. */
  static final int LONGEST_RUN = Byte.SIZE * (Readings.MAX_FRAME_BYTES + 1);

  private final String description;

  ByteSyntax(String description) {
    this.description = description;
  }

  /** Returns its name as an option's value. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns its name in a sentence. */
  public String description() {
    return description;
  }

  /** Returns whether it writes each byte as a number. */
  boolean isNumeric() {
    return this != ESCAPED && this != TEXT;
  }

  /**
   * Returns the tokens of a line. What is none of this syntax goes into their gaps. Equal tokens
   * are one object, and they end after a run that no frame could hold.
   */
  List<Token> tokens(String line) {
    if (this == TEXT) {
      byte[] escaped = StringEscapes.decode(line.strip(), true);
      return line.isBlank()
          ? List.of()
          : List.of(
              new Token(
                  "", line.strip(), escaped.length > 0 ? escaped : line.strip().getBytes(UTF_8)));
    }
    String text = isNumeric() ? LogNoise.masked(line) : line;
    List<Token> tokens = new ArrayList<>();
    int end = 0;
    Map<String, Token> known = new HashMap<>();
    int run = 0;
    for (Matcher word = (isNumeric() ? WORD : STRING).matcher(text);
        run <= LONGEST_RUN && word.find(); ) {
      // Only a decimal has a sign, and only a hash that follows no ID belongs to its number.
      boolean bare =
          (this != DECIMAL && word.group().startsWith("-"))
              || (word.group().startsWith("#") && word.group().length() > 3);
      int start = word.start() + (bare ? 1 : 0);
      byte[] bytes =
          isNumeric()
              ? decode(text.substring(start, word.end()))
              : StringEscapes.decode(content(word), false);
      if (bytes.length > 0) {
        Token token =
            new Token(text.substring(end, start), text.substring(start, word.end()), bytes);
        run =
            !tokens.isEmpty() && tokens.get(tokens.size() - 1).gap().equals(token.gap())
                ? run + 1
                : 0;
        tokens.add(known.computeIfAbsent(text.substring(end, word.end()), unused -> token));
        end = word.end();
      }
    }
    return tokens;
  }

  /** Returns the bytes of some tokens. Bits that do not fill whole bytes get zeros in front. */
  byte[] join(List<Token> tokens) {
    byte[] bytes = Token.join(tokens);
    if (this != BINARY) {
      return bytes;
    }
    byte[] packed = new byte[Bits.bytesFor(bytes.length)];
    for (int i = 0; i < bytes.length; i++) {
      packed[packed.length - 1 - i / 8] |= (byte) (bytes[bytes.length - 1 - i] << (i % 8));
    }
    return packed;
  }

  private static String content(MatchResult string) {
    return string.group(1) != null
        ? string.group(1)
        : string.group(2) != null ? string.group(2) : string.group(3);
  }

  /** Returns a byte for each bit of binary, and nothing for a word of another syntax. */
  private byte[] decode(String word) {
    if (this == DECIMAL) {
      int value = word.matches("-?[0-9]{1,3}") ? Integer.parseInt(word) : Integer.MAX_VALUE;
      return value >= -128 && value <= 255 ? new byte[] {(byte) value} : new byte[0];
    }
    if (this != BINARY
        && word.length() == 2
        && HexFormat.isHexDigit(word.charAt(0))
        && HexFormat.isHexDigit(word.charAt(1))) {
      return new byte[] {(byte) HexFormat.fromHexDigits(word)};
    }
    Matcher number = (this == BINARY ? BITS : HEX_WORD).matcher(word);
    if (!number.matches()) {
      return new byte[0];
    }
    if (this == BINARY) {
      return HexFormat.of().parseHex(number.group(1).replace("_", "").replaceAll("[01]", "0$0"));
    }
    String digits = number.group(2).replace("_", "");
    boolean marked = number.group(1) != null || number.group(3) != null;
    if (digits.length() % 2 != 0 && !marked && !(this == UNPADDED_HEX && digits.length() == 1)) {
      return new byte[0];
    }
    // An assembler needs a zero before a letter, as in 0FFh.
    digits =
        digits.length() % 2 == 0
            ? digits
            : number.group(3) != null && digits.matches("0..") ? digits.substring(1) : "0" + digits;
    byte[] bytes = HexFormat.of().parseHex(digits);
    for (int i = 0; this == HEX_WORDS && bytes.length <= Long.BYTES && i < bytes.length / 2; i++) {
      byte first = bytes[i];
      bytes[i] = bytes[bytes.length - 1 - i];
      bytes[bytes.length - 1 - i] = first;
    }
    return bytes;
  }
}
