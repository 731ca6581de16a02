package io.crcsmith.math;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the forms that {@link Polynomial#parse} lists. */
final class PolynomialParser {
  private static final String SUPERSCRIPTS =
      "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
  private static final Pattern BITS = Pattern.compile("(?:0[bB])?([01][01 _]*+)");
  private static final Pattern HEX = Pattern.compile("0[xX](\\p{XDigit}[\\p{XDigit}_]*+)");
  private static final Pattern LIST = Pattern.compile("[\\[({]([0-9, ]*+)[\\])}]");
  private static final Pattern TERM =
      Pattern.compile("([a-z]) ?(?:(?:\\^|\\*\\*)? ?(?:([0-9]++)|[{(] ?([0-9]++) ?[})]))?");

  private PolynomialParser() {}

  static Polynomial parse(String text) {
    String tidy = SPACE.matcher(text).replaceAll(" ").strip();
    Matcher bits = BITS.matcher(tidy);
    if (bits.matches()) {
      return digits(bits.group(1), 1);
    }
    Matcher hex = HEX.matcher(tidy);
    if (hex.matches()) {
      return digits(hex.group(1), 4);
    }
    Matcher list = LIST.matcher(tidy);
    if (list.matches()) {
      return Polynomial.ofExponents(
          Arrays.stream(list.group(1).split("[, ]"))
              .filter(item -> !item.isEmpty())
              .mapToInt(PolynomialParser::exponent)
              .toArray());
    }
    return algebra(tidy);
  }

  /** Reads digits of {@code bitsEach} bits; BigInteger would take quadratic time. */
  private static Polynomial digits(String text, int bitsEach) {
    String digits = text.replaceAll("[ _]", "").replaceFirst("^0+", "");
    if ((digits.length() - 1L) * bitsEach > Polynomial.MAX_DEGREE) {
      throw tooLarge("a polynomial of " + digits.length() + " digits");
    }
    IntStream.Builder exponents = IntStream.builder();
    for (int bit = 0; bit < digits.length() * bitsEach; bit++) {
      int digit = Character.digit(digits.charAt(digits.length() - 1 - bit / bitsEach), 16);
      if (((digit >> (bit % bitsEach)) & 1) != 0) {
        exponents.add(bit);
      }
    }
    return Polynomial.ofExponents(exponents.build().toArray());
  }

  private static Polynomial algebra(String text) {
    String plain = text.toLowerCase(Locale.ROOT);
    for (int digit = 0; digit < SUPERSCRIPTS.length(); digit++) {
      plain = plain.replace(SUPERSCRIPTS.charAt(digit), (char) ('0' + digit));
    }
    IntStream.Builder exponents = IntStream.builder();
    String variable = null;
    for (String piece : plain.split("[+\u2295]", -1)) {
      String word = piece.strip();
      if (word.equals("1")) {
        exponents.add(0);
        continue;
      }
      Matcher term = TERM.matcher(word);
      if (!term.matches()) {
        throw unreadable(
            text, word.isEmpty() ? "a term is missing" : quote(word) + " is not a term");
      }
      if (variable != null && !variable.equals(term.group(1))) {
        throw unreadable(text, "it mixes the variables " + variable + " and " + term.group(1));
      }
      variable = term.group(1);
      String power = term.group(2) != null ? term.group(2) : term.group(3);
      exponents.add(power == null ? 1 : exponent(power));
    }
    return Polynomial.ofExponents(exponents.build().toArray());
  }

  private static int exponent(String digits) {
    if (digits.length() > 9 || Integer.parseInt(digits) > Polynomial.MAX_DEGREE) {
      throw tooLarge("exponent " + quote(digits));
    }
    return Integer.parseInt(digits);
  }

  private static IllegalArgumentException tooLarge(String what) {
    return new IllegalArgumentException(
        what + " is too large; the highest degree is " + Polynomial.MAX_DEGREE);
  }

  private static IllegalArgumentException unreadable(String text, String reason) {
    return new IllegalArgumentException(
        "cannot read the polynomial "
            + quote(text)
            + ": "
            + reason
            + ". Write it as x^3 + x + 1, 1011, [3 1 0] or 0xb");
  }

  /** Returns the start of some text in quotes, on one line. */
  static String quote(String text) {
    return '"'
        + text.replaceFirst("(?s)^(.{60}).+", "$1...").replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?")
        + '"';
  }
}
