package io.crcsmith.cli.read;

import io.crcsmith.text.UserText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Parses the one message of {@code sum --hex}. No evidence can choose between readings there, so
 * all the text must be bytes, and any doubt is reported.
 */
public final class MessageParser {
  private static final Pattern PUNCTUATION =
      Pattern.compile("[\\s\\h,:;|.\\-\\[\\]{}()<>\"'\u2018\u2019\u201c\u201d]*+");
  private static final Pattern STRING =
      Pattern.compile("(?s)\\s*(?:bytearray\\()?(?:b['\"].*|['\"\u2018\u201c].*\\\\.*)");
  private static final Pattern SIGNED = Pattern.compile("(?s)(?:.*[\\s,\\[{(])?-\\d.*");

  private MessageParser() {}

  /** Returns the bytes, or throws with what is wrong or ambiguous. */
  public static byte[] read(String text, @Nullable ByteSyntax given, Consumer<String> notes) {
    if (given != null) {
      return as(given, text)
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      UserText.quote(text)
                          + " is not "
                          + given.description()
                          + "; correct it or --input"));
    }
    if (STRING.matcher(text).matches()
        && !text.matches("(?s)\\s*['\"](?:\\\\[xX]\\p{XDigit}{1,2}+\\W*?)++['\"]\\s*")) {
      return read(text.replaceFirst("^\\s*bytearray", ""), ByteSyntax.ESCAPED, notes);
    }
    String numbers = LogNoise.withoutSyntax(text);
    if (SIGNED.matcher(numbers).matches() && numbers.matches("(?s).*[\\s,].*")) {
      return read(text, ByteSyntax.DECIMAL, notes);
    }
    if (text.matches("(?s)\\s*(?:0[xX])?\\p{XDigit}{3,}+(?::\\h|\\h{2,}+\\p{XDigit}{2}\\h).*")) {
      notes.accept(
          "read as a hex dump, without its offsets and text; if they are data, add --input hex");
      return read(text, ByteSyntax.DUMP, notes);
    }
    Optional<byte[]> decimal =
        as(ByteSyntax.DECIMAL, text)
            .filter(bytes -> numbers.contains(",") && !numbers.matches("(?s).*\\b0\\d.*"));
    Optional<byte[]> hex = as(ByteSyntax.HEX, text);
    if (numbers.matches("(?s).*\\b0[bB][01]{4,}.*")
        && numbers.matches("(?s).*[\\s,].*")
        && as(ByteSyntax.BINARY, text).isPresent()) {
      return read(text, ByteSyntax.BINARY, notes);
    }
    if (hex.isPresent()) {
      requireBytewise(text);
      if (decimal.isPresent()) {
        notes.accept("read as hex; if this list is decimal, add --input decimal");
      } else if (numbers.strip().matches("[01]{8}(?:[\\s,]++[01]{8})++")) {
        notes.accept("read as hex; if these are bits, add --input binary");
      }
      return hex.get();
    }
    if (decimal.isPresent()) {
      notes.accept("read as decimal; if this list is hex, add --input unpadded-hex");
      return decimal.get();
    }
    String culprit =
        Arrays.stream(numbers.split("[^\\p{L}\\p{N}\\\\]+"))
            .filter(word -> as(ByteSyntax.HEX, word).isEmpty())
            .findFirst()
            .orElse(text);
    throw new IllegalArgumentException(
        UserText.quote(culprit)
            + (culprit.matches("\\p{XDigit}+")
                ? " has an odd number of digits; write two hex digits for each byte, or name the"
                    + " form with --input"
                : " is not hex; write bytes as 01 03, 0x01, 0x03 or 0103"));
  }

  private static void requireBytewise(String text) {
    List<Token> tokens =
        text.lines().flatMap(line -> ByteSyntax.HEX.tokens(line).stream()).toList();
    for (Token token : tokens) {
      boolean marked = !token.text().matches("\\p{XDigit}+");
      boolean odd = token.text().replaceFirst("^0[xX]", "").length() % 2 != 0;
      if (token.bytes().length > 1
          && marked
          && (tokens.size() > 1 || odd || token.text().startsWith("\\"))) {
        throw new IllegalArgumentException(
            UserText.quote(token.text())
                + " is more than a byte, and could be read in more than one way; write each byte on"
                + " its own, or add --input hex or --input hex-words");
      }
    }
  }

  /** Returns the bytes if the text is of this syntax and nothing else. */
  private static Optional<byte[]> as(ByteSyntax syntax, String text) {
    if (syntax == ByteSyntax.DUMP) {
      List<Frame> frames = HexDump.read(text.lines().toList(), ByteSyntax.HEX);
      boolean whole =
          text.lines()
              .allMatch(line -> HexDump.isRow(line) || line.strip().matches("\\p{XDigit}*"));
      return frames.size() == 1 && whole ? Optional.of(frames.get(0).bytes()) : Optional.empty();
    }
    List<Token> tokens = new ArrayList<>();
    for (String line : text.lines().toList()) {
      // Nothing here is a time, so what looks like one is bytes.
      String plain =
          syntax.isNumeric()
              ? LogNoise.withoutSyntax(line).replaceAll("[:/]|(?<=\\w)-", " ")
              : line;
      List<Token> found = syntax.tokens(plain);
      int end =
          found.stream().mapToInt(token -> token.gap().length() + token.text().length()).sum();
      String rest =
          found.stream().map(Token::gap).collect(Collectors.joining())
              + plain.substring(Math.min(end, plain.length()));
      if (!PUNCTUATION.matcher(rest.replaceAll("^\\W*b(?:''|\"\")", "")).matches()) {
        return Optional.empty();
      }
      tokens.addAll(found);
    }
    return syntax == ByteSyntax.BINARY && Token.size(tokens) % 8 != 0
        ? Optional.empty()
        : Optional.of(syntax.join(tokens));
  }
}
