package io.crcsmith.catalogue;

import io.crcsmith.bits.Bits;
import io.crcsmith.model.CrcParameters;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.text.UserText;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks up catalogue models by name or by parameters, and suggests a name for one that is misspelt.
 */
public final class ModelNames {
  private static final int SUGGESTIONS = 3;
  private static final Set<String> CCITT_NAMES =
      Set.of("CCITT", "CCITT16", "CRCCCITT", "CRC16CCITT");
  private static final List<String> CCITT_MEANINGS =
      List.of(
          "CRC-16/KERMIT",
          "CRC-16/XMODEM",
          "CRC-16/IBM-3740",
          "CRC-16/SPI-FUJITSU",
          "CRC-16/IBM-SDLC");

  /**
   * Patterns for the keys of names that people know from elsewhere. The catalogue has none of them.
   */
  private static final Map<String, String> FOREIGN_NAMES =
      Map.of(
          "CRC32B",
          "What PHP and GNU cksum call crc32b is CRC-32/ISO-HDLC; some other tools mean"
              + " CRC-32/BZIP2",
          ".*STM32.*",
          "An STM32's unit computes CRC-32/MPEG-2, but over 32-bit little-endian words: add"
              + " @CrcFrame(wordBytes = 4), and byteOrder = Endianness.LITTLE_ENDIAN in @CrcSpec if"
              + " the CRC is stored as one more such word; for sum, add --word-bytes 4",
          ".*(13239|15693|3309).*",
          "ISO/IEC 13239, which replaced ISO 3309, and ISO/IEC 15693 use CRC-16/IBM-SDLC; the"
              + " 32-bit check sequence of ISO/IEC 13239 is CRC-32/ISO-HDLC",
          ".*24Q.*",
          "What GNSS documents call CRC-24Q is CRC-24/LTE-A");

  /**
   * The name of the schema fingerprint in the Apache Avro specification, which the catalogue lacks.
   */
  private static final String AVRO = "CRC-64-AVRO";

  private static final String AVRO_POLY = "a9e5eb255c84ba83";

  /** Each model's name, then its aliases. */
  private static final Map<CrcParameters, List<String>> NAMES = CatalogueRows.read();

  private static final Map<String, CrcParameters> BY_KEY = index();

  private ModelNames() {}

  /** Returns whether some text is meant as a RevEng line, and not as a name. */
  public static boolean isLine(String text) {
    return text.indexOf('=') >= 0;
  }

  /** Returns every model, in the catalogue's order. */
  public static List<CrcParameters> models() {
    return List.copyOf(NAMES.keySet());
  }

  /** Returns the catalogue's name for a model. */
  public static Optional<String> nameOf(CrcParameters model) {
    List<String> names = NAMES.get(model);
    return names == null ? Optional.empty() : Optional.of(names.get(0));
  }

  /** Returns whether any model has this generator. */
  public static boolean hasPoly(int width, BigInteger poly) {
    return BY_KEY.values().stream()
        .anyMatch(known -> known.width() == width && known.poly().equals(poly));
  }

  /** Returns the catalogue's other names for a model. */
  public static List<String> aliasesOf(CrcParameters model) {
    List<String> names = NAMES.get(model);
    return names == null ? List.of() : names.subList(1, names.size());
  }

  /** Returns the model with this name or alias, or throws with the names that were likely meant. */
  public static CrcParameters resolve(String name) {
    CrcParameters model = BY_KEY.get(key(name));
    if (model != null) {
      return model;
    }
    throw new IllegalArgumentException(
        ambiguity(name)
            .orElseGet(
                () -> "no model is named " + UserText.quote(name) + ". " + advice(key(name))));
  }

  /** Returns a warning if libraries disagree on what this name means. */
  public static Optional<String> ambiguity(String name) {
    if (!CCITT_NAMES.contains(key(name))) {
      return Optional.empty();
    }
    StringJoiner meanings = new StringJoiner(", ");
    for (String meaning : CCITT_MEANINGS) {
      meanings.add(meaning + " (check " + Bits.hex(ReferenceCrc.check(resolve(meaning)), 16) + ")");
    }
    String resolution =
        BY_KEY.containsKey(key(name)) ? "; here it is CRC-16/KERMIT, as in the catalogue" : "";
    return Optional.of(
        UserText.quote(name)
            + " means different CRCs in different libraries"
            + resolution
            + ". Name the one you mean: "
            + meanings);
  }

  /** Returns a name without its case and punctuation. */
  public static String key(String name) {
    // No regular expression or lambda on the way to a model, since each costs a cold JVM
    // milliseconds.
    StringBuilder key = new StringBuilder();
    for (char letter : name.toUpperCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(letter)) {
        key.append(letter);
      }
    }
    return key.toString();
  }

  private static Map<String, CrcParameters> index() {
    Map<String, CrcParameters> byKey = new HashMap<>();
    for (Map.Entry<CrcParameters, List<String>> row : NAMES.entrySet()) {
      for (String name : row.getValue()) {
        byKey.put(key(name), row.getKey());
      }
    }
    BigInteger avro = new BigInteger(AVRO_POLY, 16);
    byKey.put(key(AVRO), new CrcParameters(Long.SIZE, avro, avro, true, true, BigInteger.ZERO));
    return byKey;
  }

  private static String advice(String key) {
    for (Map.Entry<String, String> known : FOREIGN_NAMES.entrySet()) {
      if (key.matches(known.getKey())) {
        return known.getValue();
      }
    }
    int tolerance = Math.min(4, 1 + key.length() / 3);
    List<String> near =
        Stream.concat(NAMES.values().stream(), Stream.of(List.of(AVRO)))
            .map(
                names ->
                    Collections.min(names, Comparator.comparingInt(name -> distance(key, name))))
            .filter(name -> distance(key, name) <= tolerance)
            .sorted(Comparator.comparingInt(name -> distance(key, name)))
            .limit(SUGGESTIONS)
            .toList();
    if (near.isEmpty()) {
      near = withNumberOfStandard(key);
    }
    return near.isEmpty()
        ? "Give a catalogue name such as CRC-16/MODBUS, or a line such as width=16 poly=0x1021"
        : "Did you mean " + String.join(" or ", near) + "?";
  }

  /** Returns the names that have the number of a standard, such as the 14443 of "ISO 14443". */
  private static List<String> withNumberOfStandard(String key) {
    Matcher number = Pattern.compile("\\d{4,}").matcher(key);
    if (!number.find()) {
      return List.of();
    }
    return NAMES.values().stream()
        .flatMap(List::stream)
        .filter(name -> name.contains(number.group()))
        .limit(SUGGESTIONS)
        .toList();
  }

  /** Returns the edits from a key to a name, or one more than to the part after its slash. */
  private static int distance(String key, String name) {
    return Math.min(
        editDistance(key, key(name)),
        1 + editDistance(key, key(name.substring(name.indexOf('/') + 1))));
  }

  private static int editDistance(String a, String b) {
    if (a.length() > 2 * b.length() + 4) {
      return a.length();
    }
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replace = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replace, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[b.length()];
  }
}
