package io.crcsmith.processor.check;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Matches the words of a name. A name is split into lower-case words, so that {@code verifyCRC} and
 * {@code verify_crc} both become "verify crc", and each pattern is matched against that.
 */
final class Words {
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[_$]+|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[A-Za-z])(?=[0-9])");

  private Words() {}

  /** Matches a name that is these words and no others. */
  static Predicate<String> is(String words) {
    Pattern pattern = Pattern.compile(words);
    return name ->
        pattern
            .matcher(WORD_BREAK.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT).strip())
            .matches();
  }

  /** Matches a name that has one of these words. */
  static Predicate<String> has(String words) {
    return is("(.* )?(" + words + ")( .*)?");
  }

  /** Matches a name that has no word other than these. */
  static Predicate<String> only(String words) {
    return is("(" + words + ")( (" + words + "))*");
  }

  /** Matches a name that ends in one of these words. */
  static Predicate<String> last(String words) {
    return is("(.* )?(" + words + ")");
  }

  /**
   * Matches a name whose verb is one of these: {@code seal}, {@code crcSeal}, {@code padAndSeal}.
   */
  static Predicate<String> verb(String words) {
    return is("((do|try|crc( \\d+)?|checksum|.* and) )?(" + words + ")(crc|checksum|frame)?( .*)?");
  }
}
