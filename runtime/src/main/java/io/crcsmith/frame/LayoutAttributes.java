package io.crcsmith.frame;

import io.crcsmith.bits.Bits;
import io.crcsmith.text.KeyValueLine;
import io.crcsmith.text.UserText;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Holds the attributes of {@code @CrcFrame} and the byte order as they were written, and checks
 * them against each other. {@link FrameGeometry} gives them their meaning.
 */
public record LayoutAttributes(
    int header,
    int trailer,
    int at,
    boolean zeroed,
    String prefix,
    String suffix,
    boolean hex,
    int shift,
    int wordBytes,
    int blockBytes,
    int firstBlockBytes,
    Order order) {
  /** The value of {@code at} for a CRC just before the trailer. */
  public static final int LAST = -1;

  /** The layout of a message followed by its CRC. */
  public static final LayoutAttributes PLAIN =
      new LayoutAttributes(0, 0, LAST, false, "", "", false, 0, 1, 0, 0, Order.AUTO);

  /** Keeps every sum of offsets inside an {@code int}. */
  private static final int MAX_BYTES = 1 << 28;

  private static final int MAX_UNSENT_BYTES = 1024;

  private static final List<String> KEYS =
      List.of(
          "header",
          "trailer",
          "at",
          "zeroed",
          "prefix",
          "suffix",
          "hex",
          "shift",
          "wordBytes",
          "blockBytes",
          "firstBlockBytes",
          "byteOrder");

  /** The constants of {@code Endianness}. */
  public enum Order {
    AUTO,
    BIG_ENDIAN,
    LITTLE_ENDIAN
  }

  /** Brings hex that has spaces, commas or a 0x before each byte into one form. */
  public LayoutAttributes {
    prefix = normaliseHex(prefix);
    suffix = normaliseHex(suffix);
  }

  /** Reads what {@link #toString} writes. */
  public static LayoutAttributes parse(String text) {
    Map<String, String> fields = KeyValueLine.parse(text, KEYS, "a layout");
    String order =
        fields
            .getOrDefault("byteOrder", "AUTO")
            .replace("Endianness.", "")
            .toUpperCase(Locale.ROOT);
    if (!order.matches("AUTO|(BIG|LITTLE)_ENDIAN")) {
      throw new IllegalArgumentException(
          "byteOrder is " + UserText.quote(order) + "; write BIG_ENDIAN or LITTLE_ENDIAN");
    }
    return new LayoutAttributes(
        number(fields, "header", 0),
        number(fields, "trailer", 0),
        number(fields, "at", LAST),
        KeyValueLine.flag(fields, "zeroed"),
        fields.getOrDefault("prefix", "").replace("\"", ""),
        fields.getOrDefault("suffix", "").replace("\"", ""),
        KeyValueLine.flag(fields, "hex"),
        number(fields, "shift", 0),
        number(fields, "wordBytes", 1),
        number(fields, "blockBytes", 0),
        number(fields, "firstBlockBytes", 0),
        Order.valueOf(order));
  }

  /** Returns the same layout with another byte order. */
  public LayoutAttributes withOrder(Order other) {
    return new LayoutAttributes(
        header,
        trailer,
        at,
        zeroed,
        prefix,
        suffix,
        hex,
        shift,
        wordBytes,
        blockBytes,
        firstBlockBytes,
        other);
  }

  /**
   * Returns the layout of a frame that is one block and nothing else, with its CRC at an offset.
   */
  public LayoutAttributes asSingleBlock(int crcAt) {
    return new LayoutAttributes(
        0, 0, crcAt, zeroed, prefix, suffix, hex, shift, wordBytes, 0, 0, order);
  }

  /** Returns the same layout with another suffix. */
  public LayoutAttributes withSuffix(String other) {
    return new LayoutAttributes(
        header,
        trailer,
        at,
        zeroed,
        prefix,
        other,
        hex,
        shift,
        wordBytes,
        blockBytes,
        firstBlockBytes,
        order);
  }

  /** Returns whether the CRC is stored in the header, which then counts its bytes. */
  public boolean crcInHeader() {
    return at >= 0 && at < header;
  }

  /** Returns the covered bytes of a full block, by its index; 0 if a frame has only one CRC. */
  public int bytesOfBlock(int block) {
    return block == 0 && firstBlockBytes > 0 ? firstBlockBytes : blockBytes;
  }

  /** Returns the bytes that a CRC of this width takes in a frame. */
  public int fieldBytes(int width) {
    return Bits.bytesFor(width) * (hex ? 2 : 1);
  }

  /** Returns what is wrong for a CRC of this width, with its fix, by the attribute at fault. */
  public Map<String, String> errors(int width) {
    Map<String, String> errors = new LinkedHashMap<>();
    checkRange(errors, "header", header, 0, MAX_BYTES);
    checkRange(errors, "trailer", trailer, 0, MAX_BYTES);
    checkRange(errors, "at", at == LAST ? 0 : at, 0, MAX_BYTES);
    checkRange(errors, "wordBytes", wordBytes, 1, Long.BYTES);
    checkRange(errors, "blockBytes", blockBytes == 0 ? 1 : blockBytes, 1, MAX_BYTES);
    checkRange(errors, "firstBlockBytes", firstBlockBytes == 0 ? 1 : firstBlockBytes, 1, MAX_BYTES);
    int spare = -width & 7;
    if (shift < 0 || shift > spare) {
      errors.put(
          "shift",
          "shift is "
              + shift
              + ", but a CRC of "
              + width
              + " bits leaves "
              + spare
              + " in its bytes; give at most that, and count whole bytes in header or trailer");
    } else if (shift > 0 && hex) {
      errors.put("shift", "a CRC in hex digits shares no byte; remove shift or hex");
    }
    checkPlace(errors, fieldBytes(width));
    checkUnsentBytes(errors, "prefix", prefix);
    checkUnsentBytes(errors, "suffix", suffix);
    if (wordBytes > 1 && !errors.containsKey("wordBytes")) {
      checkWholeWords(errors, "at", "what comes before the CRC", Math.max(0, at - header));
      checkWholeWords(errors, "zeroed", "the zeroed CRC", zeroed ? fieldBytes(width) : 0);
      checkWholeWords(errors, "prefix", "prefix", prefix.length() / 2);
      checkWholeWords(errors, "suffix", "suffix", suffix.length() / 2);
      checkWholeWords(errors, "blockBytes", "a block", blockBytes);
      checkWholeWords(errors, "firstBlockBytes", "the first block", firstBlockBytes);
    }
    return errors;
  }

  /** Returns the attributes that are not at their defaults. */
  public Map<String, Object> attributes() {
    List<Object> values = values();
    List<Object> defaults = PLAIN.values();
    Map<String, Object> attributes = new LinkedHashMap<>();
    for (int i = 0; i < KEYS.size(); i++) {
      if (!values.get(i).equals(defaults.get(i))) {
        attributes.put(KEYS.get(i), values.get(i));
      }
    }
    return attributes;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    attributes().forEach((key, value) -> text.add(key + "=" + value));
    return text.toString();
  }

  private List<Object> values() {
    return List.of(
        header,
        trailer,
        at,
        zeroed,
        prefix,
        suffix,
        hex,
        shift,
        wordBytes,
        blockBytes,
        firstBlockBytes,
        order);
  }

  /** Checks the attributes that say where a CRC of this many bytes is. */
  private void checkPlace(Map<String, String> errors, int fieldBytes) {
    if (firstBlockBytes > 0 && blockBytes == 0) {
      errors.put(
          "firstBlockBytes",
          "firstBlockBytes is the size of the first of several blocks; give the size of the others"
              + " as blockBytes, or remove firstBlockBytes");
    }
    if (at >= 0 && blockBytes > 0) {
      errors.put("at", "with blockBytes a CRC follows each block; remove at or blockBytes");
    } else if (crcInHeader() && at + fieldBytes > header) {
      errors.put(
          "at",
          "at is "
              + at
              + ", inside the header of "
              + header
              + " bytes, but the CRC's "
              + fieldBytes
              + " bytes do not end there; header counts those bytes, so raise it to "
              + (at + fieldBytes)
              + " or more, or correct at");
    } else if (crcInHeader() && zeroed) {
      errors.put(
          "zeroed",
          "at puts the CRC inside the header, which is not covered, so its bytes cannot be zeroed;"
              + " remove zeroed, or lower header to "
              + at
              + " or less");
    }
  }

  private void checkWholeWords(Map<String, String> errors, String key, String what, int bytes) {
    if (bytes % wordBytes != 0) {
      errors.putIfAbsent(
          key,
          what
              + " has "
              + bytes
              + " bytes, which are not whole words of "
              + wordBytes
              + "; correct "
              + key
              + " or wordBytes");
    }
  }

  private static void checkRange(
      Map<String, String> errors, String key, int value, int least, int most) {
    if (value < least || value > most) {
      errors.put(key, key + " is " + value + "; it must be from " + least + " to " + most);
    }
  }

  private static void checkUnsentBytes(Map<String, String> errors, String key, String digits) {
    if (digits.length() > 2 * MAX_UNSENT_BYTES
        || digits.length() % 2 != 0
        || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      errors.put(
          key,
          key
              + " is "
              + UserText.quote(digits)
              + "; write up to "
              + MAX_UNSENT_BYTES
              + " bytes in the order that they are covered, two hex digits each, as in 5c01");
    }
  }

  /**
   * Returns hex bytes without their separators. Text with an odd group of digits stays as it is, to
   * be reported.
   */
  private static String normaliseHex(String bytes) {
    if (bytes.isEmpty()) {
      return bytes;
    }
    String[] groups =
        bytes.toLowerCase(Locale.ROOT).replaceAll("\\b0x(?=\\w\\w\\b)", "").split("[\\s,:]+");
    return Arrays.stream(groups).allMatch(group -> group.length() % 2 == 0)
        ? String.join("", groups)
        : bytes;
  }

  private static int number(Map<String, String> fields, String key, int fallback) {
    String value = fields.get(key);
    if (value != null && !value.matches("-?[0-9]{1,9}")) {
      throw new IllegalArgumentException(
          key + " is " + UserText.quote(value) + "; write a decimal number");
    }
    return value == null ? fallback : Integer.parseInt(value);
  }
}
