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

  /**
   * Returns the function that reads one from a table, which is named {@code @_read_} and the
   * table's name. It must follow the table, since beyond 64 KiB a pointer lacks the top byte of an
   * address.
   */
  String reader(String table) {
    return """
    #if defined(@_READS_WITH_LPM) && defined(__AVR_HAVE_ELPMX__)
    /* A pointer has the low 16 bits of a flash address. The rest are the table's, plus any carry. */
    __attribute__((__always_inline__)) static inline %1$s @_read_%2$s(const %1$s *entry) {
      uint8_t page;
    %3$s}
    #elif defined(@_READS_WITH_LPM)
    __attribute__((__always_inline__)) static inline %1$s @_read_%2$s(const %1$s *entry) {
    %4$s}
    #else
    static inline %1$s @_read_%2$s(const FLASH %1$s *entry) {
      return *entry;
    }
    #endif

    """
        .formatted(type(), table, loadWith(farLoad(table)), loadWith(nearLoad()));
  }

  /**
   * Returns a function's body, given the statement that loads up to 32 bits into {@code %VALUE}.
   */
  private String loadWith(String load) {
    return bits <= Integer.SIZE
        ? "  " + type() + " value;\n" + load.replace("%VALUE", "value") + "  return value;\n"
        : "  uint32_t low, high;\n"
            + load.replace("%VALUE", "low")
            + load.replace("%VALUE", "high")
            + "  return (uint64_t)high << 32 | low;\n";
  }

  private String nearLoad() {
    return "  __asm__(\"" + loads("lpm") + "\" : \"=&r\"(%VALUE), \"+z\"(entry));\n";
  }

  /**
   * Returns the statement that loads from anywhere in a large flash. RAMPZ is at I/O address 0x3b.
   * Where it also extends RAM addresses, it must be cleared again.
   */
  private String farLoad(String table) {
    return """
      __asm__("cpi r30, lo8(%%3)\\n\\tldi %%2, hi8(%%3)\\n\\tcpc r31, %%2\\n\\t"
              "ldi %%2, hh8(%%3)\\n\\tadc %%2, __zero_reg__\\n\\tout 0x3b, %%2\\n\\t"
              "%s"
    #ifdef __AVR_HAVE_RAMPD__
              "\\n\\tout 0x3b, __zero_reg__"
    #endif
              : "=&r"(%%VALUE), "+z"(entry), "=&d"(page)
              : "i"(@_%s));
    """
        .formatted(loads("elpm"), table);
  }

  private String loads(String instruction) {
    return IntStream.range(0, Math.min(bits, Integer.SIZE) / 8)
        .mapToObj(at -> instruction + " %" + "ABCD".charAt(at) + "0, Z+")
        .collect(Collectors.joining("\\n\\t"));
  }
}
