package io.crcsmith.frame;

import io.crcsmith.text.KeyValueLine;
import io.crcsmith.text.UserText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Holds the attributes of {@code @CrcFrame} and the byte order as they were written. It is an
 * immutable value. {@link LayoutErrors} checks it, and {@link FrameGeometry} gives it its meaning.
 */
public final class LayoutAttributes {
  /** The value of {@code at} for a CRC just before the trailer. */
  public static final int LAST = -1;

  /** The layout of a message followed by its CRC. */
  public static final LayoutAttributes PLAIN =
      new LayoutAttributes(new EnumMap<>(LayoutAttribute.class));

  /** The constants of {@code Endianness}. */
  public enum Order {
    AUTO,
    BIG_ENDIAN,
    LITTLE_ENDIAN
  }

  /** The attributes that are not at their defaults. */
  private final Map<LayoutAttribute, Object> given;

  private LayoutAttributes(Map<LayoutAttribute, Object> given) {
    this.given = given;
  }

  /** Reads what {@link #toString} writes. */
  public static LayoutAttributes parse(String text) {
    List<String> keys = new ArrayList<>();
    for (LayoutAttribute attribute : LayoutAttribute.values()) {
      keys.add(attribute.key());
    }
    Map<String, String> fields = KeyValueLine.parse(text, keys, "a layout");
    LayoutAttributes layout = PLAIN;
    for (LayoutAttribute attribute : LayoutAttribute.values()) {
      if (fields.containsKey(attribute.key())) {
        layout = layout.with(attribute, parseValue(attribute, fields));
      }
    }
    return layout;
  }

  /** Returns the same layout with another value for one attribute. */
  public LayoutAttributes with(LayoutAttribute attribute, Object value) {
    Object normal =
        value instanceof String bytes
            ? normaliseHex(bytes)
            : attribute.defaultValue().getClass().cast(value);
    if (normal.equals(get(attribute))) {
      return this;
    }
    Map<LayoutAttribute, Object> changed = new EnumMap<>(given);
    changed.put(attribute, normal);
    changed.remove(attribute, attribute.defaultValue());
    return new LayoutAttributes(changed);
  }

  /** Returns the same layout with another byte order. */
  public LayoutAttributes withOrder(Order order) {
    return with(LayoutAttribute.BYTE_ORDER, order);
  }

  /** Returns the bytes at the start that are not covered. */
  public int header() {
    return (int) get(LayoutAttribute.HEADER);
  }

  /** Returns the bytes at the end that are not covered. */
  public int trailer() {
    return (int) get(LayoutAttribute.TRAILER);
  }

  /** Returns the CRC's offset, or {@link #LAST}. */
  public int at() {
    return (int) get(LayoutAttribute.AT);
  }

  /** Returns the bytes just before the CRC that are not covered. */
  public int gap() {
    return (int) get(LayoutAttribute.GAP);
  }

  /** Returns whether the CRC's own bytes are covered, as zeros. */
  public boolean zeroed() {
    return (boolean) get(LayoutAttribute.ZEROED);
  }

  /** Returns the bytes that are covered first but not sent, in hex. */
  public String prefix() {
    return (String) get(LayoutAttribute.PREFIX);
  }

  /** Returns the bytes that are covered last but not sent, in hex. */
  public String suffix() {
    return (String) get(LayoutAttribute.SUFFIX);
  }

  /** Returns whether the CRC is sent as hex digits. */
  public boolean hex() {
    return (boolean) get(LayoutAttribute.HEX);
  }

  /** Returns whether hex digits are written in lower case. */
  public boolean lowerCase() {
    return (boolean) get(LayoutAttribute.LOWER_CASE);
  }

  /** Returns whether the CRC is masked before it is stored. */
  public boolean masked() {
    return (boolean) get(LayoutAttribute.MASKED);
  }

  /** Returns the low bits of the stored number that are not the CRC's. */
  public int shift() {
    return (int) get(LayoutAttribute.SHIFT);
  }

  /** Returns the size of the words that are covered. */
  public int wordBytes() {
    return (int) get(LayoutAttribute.WORD_BYTES);
  }

  /** Returns the size of a block, or 0. */
  public int blockBytes() {
    return (int) get(LayoutAttribute.BLOCK_BYTES);
  }

  /** Returns the size of the first block, or 0. */
  public int firstBlockBytes() {
    return (int) get(LayoutAttribute.FIRST_BLOCK_BYTES);
  }

  /** Returns the byte order. */
  public Order order() {
    return (Order) get(LayoutAttribute.BYTE_ORDER);
  }

  /** Returns whether the CRC is stored in the header, which then counts its bytes. */
  public boolean crcInHeader() {
    return at() >= 0 && at() < header();
  }

  /** Returns whether a frame can have more than one CRC. */
  public boolean hasBlocks() {
    return blockBytes() > 0 || firstBlockBytes() > 0;
  }

  /** Returns the covered bytes of a full block, by its index; 0 if it may have any length. */
  public int bytesOfBlock(int block) {
    return block == 0 && firstBlockBytes() > 0 ? firstBlockBytes() : blockBytes();
  }

  /** Returns the bytes that a CRC of this width takes in a frame. */
  public int fieldBytes(int width) {
    return FieldEncoding.bytes(this, width);
  }

  /** Returns the attributes that are not at their defaults, by their keys. */
  public Map<String, Object> attributes() {
    Map<String, Object> attributes = new LinkedHashMap<>();
    for (Map.Entry<LayoutAttribute, Object> attribute : given.entrySet()) {
      attributes.put(attribute.getKey().key(), attribute.getValue());
    }
    return attributes;
  }

  /** Returns the attributes that are not at their defaults. */
  Set<LayoutAttribute> given() {
    return Collections.unmodifiableSet(given.keySet());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LayoutAttributes that && given.equals(that.given);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    attributes().forEach((key, value) -> text.add(key + "=" + value));
    return text.toString();
  }

  private Object get(LayoutAttribute attribute) {
    return given.getOrDefault(attribute, attribute.defaultValue());
  }

  private static Object parseValue(LayoutAttribute attribute, Map<String, String> fields) {
    String key = attribute.key();
    String text = fields.getOrDefault(key, "");
    if (attribute.defaultValue() instanceof Boolean) {
      return KeyValueLine.flag(fields, key);
    }
    if (attribute.defaultValue() instanceof String) {
      return text.replace("\"", "");
    }
    if (attribute.defaultValue() instanceof Order) {
      String order = text.replace("Endianness.", "").toUpperCase(Locale.ROOT);
      if (!order.matches("AUTO|(BIG|LITTLE)_ENDIAN")) {
        throw new IllegalArgumentException(
            key + " is " + UserText.quote(order) + "; write BIG_ENDIAN or LITTLE_ENDIAN");
      }
      return Order.valueOf(order);
    }
    if (!text.matches("-?[0-9]{1,9}")) {
      throw new IllegalArgumentException(
          key + " is " + UserText.quote(text) + "; write a decimal number");
    }
    return Integer.valueOf(text);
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
}
