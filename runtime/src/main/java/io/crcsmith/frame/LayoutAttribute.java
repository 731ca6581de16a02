package io.crcsmith.frame;

/** Lists the attributes of a layout with their defaults, in the order that layout text has them. */
public enum LayoutAttribute {
  HEADER("header", 0),
  TRAILER("trailer", 0),
  AT("at", LayoutAttributes.LAST),
  GAP("gap", 0),
  ZEROED("zeroed", false),
  PREFIX("prefix", ""),
  SUFFIX("suffix", ""),
  HEX("hex", false),
  LOWER_CASE("lowerCase", false),
  MASKED("masked", false),
  SHIFT("shift", 0),
  WORD_BYTES("wordBytes", 1),
  BLOCK_BYTES("blockBytes", 0),
  FIRST_BLOCK_BYTES("firstBlockBytes", 0),
  /** The one attribute that belongs to {@code @CrcSpec}, and not to {@code @CrcFrame}. */
  BYTE_ORDER("byteOrder", LayoutAttributes.Order.AUTO);

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // It is a number, a flag, a string or an enum constant.
  private final Object defaultValue;

  LayoutAttribute(String key, Object defaultValue) {
    this.key = key;
    this.defaultValue = defaultValue;
  }

  /** Returns its name in the annotation and in layout text. */
  public String key() {
    return key;
  }

  /** Returns its default, whose class is that of all its values. */
  Object defaultValue() {
    return defaultValue;
  }
}
