package io.crcsmith.cli.source;

import io.crcsmith.bits.Bits;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the literals and loads of the narrowest {@code uintN_t} that holds a CRC. Generated code
 * casts every result back to it, since C widens it to an {@code int} of unknown size.
 *
 * @param bits its N
 */
record CIntegerType(int bits) {
  static CIntegerType of(int width) {
    return new CIntegerType(Math.max(Byte.SIZE, Integer.highestOneBit(2 * width - 1)));
  }

  String type() {
    return "uint" + bits + "_t";
  }

  String literal(BigInteger value) {
    return Bits.hex(value, bits) + "u";
  }

  /** Returns a shift to the left, or right if {@code places} is negative. */
  static String shift(String value, int places) {
    return places == 0
        ? value
        : "(" + value + (places > 0 ? " << " : " >> ") + Math.abs(places) + ")";
  }

  /** Returns the low byte of a value after a shift to the right. */
  static String byteOf(String value, int places) {
    return "(uint8_t)" + shift(value, -places);
  }

  /** Returns the elements of an initialiser, in rows that have this indent. */
  String rows(List<BigInteger> values, int indent) {
    int each = bits <= 16 ? 8 : 4;
    return IntStream.range(0, values.size())
        .mapToObj(
            i -> (i % each == 0 ? "\n" + " ".repeat(indent) : " ") + literal(values.get(i)) + ",")
        .collect(Collectors.joining());
  }

  /** Returns the function that reads one from a table. */
  String reader() {
    String loads =
        IntStream.range(0, Math.min(bits, Integer.SIZE) / 8)
            .mapToObj(at -> "lpm %" + "ABCD".charAt(at) + "0, Z+")
            .collect(Collectors.joining("\\n\\t"));
    String load = "  __asm__(\"" + loads + "\" : \"=&r\"(%VALUE), \"+z\"(entry));\n";
    String body =
        bits <= Integer.SIZE
            ? "  " + type() + " value;\n" + load.replace("%VALUE", "value") + "  return value;\n"
            : "  uint32_t low, high;\n"
                + load.replace("%VALUE", "low")
                + load.replace("%VALUE", "high")
                + "  return (uint64_t)high << 32 | low;\n";
    return """
    #ifdef __AVR_HAVE_LPMX__
    __attribute__((__always_inline__)) static inline %1$s @_read%2$s(const %1$s *entry) {
    %3$s}
    #else
    static inline %1$s @_read%2$s(const %1$s *entry) { return *entry; }
    #endif

    """
        .formatted(type(), bits, body);
  }
}
