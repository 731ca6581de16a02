package io.crcsmith.processor.spec;

import io.crcsmith.CrcModel;
import java.util.Map;

/** Knows which Java types can hold a CRC, and how many bits each has. */
public final class CrcTypes {
  private static final Map<String, Integer> BITS =
      Map.ofEntries(
          Map.entry("byte", Byte.SIZE),
          Map.entry("java.lang.Byte", Byte.SIZE),
          Map.entry("short", Short.SIZE),
          Map.entry("java.lang.Short", Short.SIZE),
          Map.entry("char", Character.SIZE),
          Map.entry("java.lang.Character", Character.SIZE),
          Map.entry("int", Integer.SIZE),
          Map.entry("java.lang.Integer", Integer.SIZE),
          Map.entry("long", Long.SIZE),
          Map.entry("java.lang.Long", Long.SIZE),
          Map.entry("java.math.BigInteger", CrcModel.MAX_WIDTH));

  private CrcTypes() {}

  /** Returns the bits that a type holds; 0 if it is no integer. */
  public static int bits(String type) {
    return BITS.getOrDefault(type, 0);
  }

  /** Returns the type to suggest for a width. */
  public static String forWidth(int width) {
    return width <= Integer.SIZE ? "int" : width <= Long.SIZE ? "long" : "BigInteger";
  }

  /** Returns whether a type is an integer, its box, or {@code BigInteger}. */
  public static boolean isNumber(String type) {
    return BITS.containsKey(type);
  }
}
