package io.crcsmith.cli.source;

import io.crcsmith.Strategy;
import io.crcsmith.bits.Bits;
import io.crcsmith.model.CrcParameters;
import io.crcsmith.processor.plan.LookupTables;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the C functions and tables that compute a CRC. A reflected register is at the bottom of
 * its word, and any other at the top.
 */
final class CKernelWriter {
  private final CrcParameters model;
  private final Strategy strategy;
  private final CIntegerType word;
  private final int padding;

  CKernelWriter(CrcParameters model, Strategy strategy, CIntegerType word) {
    this.model = model;
    this.strategy = strategy;
    this.word = word;
    this.padding = word.bits() - model.width();
  }

  /** Returns the literal for a remainder, as the register holds it. */
  String held(BigInteger remainder) {
    return word.literal(hold(remainder));
  }

  String functions() {
    boolean mirrored = model.refIn() != model.refOut();
    String xorOut = model.xorOut().signum() == 0 ? "" : " ^ " + word.literal(model.xorOut());
    int zeros = model.refOut() ? 0 : padding;
    String value =
        padding == 0 && xorOut.isEmpty()
            ? "crc"
            : "("
                + (padding == 0 ? "crc" : xorOut.isEmpty() ? masked() : "(" + masked() + ")")
                + xorOut
                + ")";
    String resumed = value.equals("crc") ? value : "($)" + CIntegerType.shift(value, zeros);
    String finished = CIntegerType.shift(mirrored ? "@_reverse(crc)" : "crc", -zeros);
    return table()
        + (mirrored ? reverse() : "")
        + """
        /* Returns the register after some bytes. It is held %s. */
        static $ @_advance($ crc, const uint8_t *bytes, size_t length) {
        %s  for (; length != 0; length--) {
        %s  }
          return crc;
        }

        /* Returns the CRC that a register stands for. */
        static $ @_finish($ crc) { return %s; }

        $ @_compute(const void *data, size_t length) {
          return @_finish(@_advance(%s, (const uint8_t *)data, length));
        }

        $ @_extend($ crc, const void *data, size_t length) {
          $ resumed = %s;
          return @_finish(@_advance(resumed, (const uint8_t *)data, length));
        }

        """
            .formatted(
                model.refIn() ? "reflected" : "at the top of its word",
                strategy == Strategy.SLICING_TABLE ? slicingLoop() : "",
                step().indent(4),
                !xorOut.isEmpty()
                    ? "($)(" + finished + xorOut + ")"
                    : zeros > 0 ? "($)" + finished : finished,
                held(model.init()),
                mirrored ? "@_reverse(" + resumed + ")" : resumed);
  }

  private String masked() {
    return "crc & " + word.literal(Bits.ones(model.width()));
  }

  private String reverse() {
    return """
    /* Returns a word with its bits in reverse order. */
    static $ @_reverse($ value) {
      $ reversed = 0;
      for (uint8_t bit = 0; bit < %s; bit++) {
        reversed = ($)((reversed << 1) | (value & 1));
        value = ($)(value >> 1);
      }
      return reversed;
    }

    """
        .formatted(word.bits());
  }

  private String step() {
    String mix =
        "crc = ($)(crc ^ "
            + (model.refIn() || word.bits() == 8
                ? "*bytes++"
                : "(($)*bytes++ << " + (word.bits() - 8) + ")")
            + ");\n";
    return switch (strategy) {
      case SHIFT_REGISTER ->
          mix
              + """
              for (uint8_t bit = 0; bit < 8; bit++) {
                bool leaves = (crc & %s) != 0;
                crc = ($)%s;
                if (leaves) {
                  crc = ($)(crc ^ %s);
                }
              }
              """
                  .formatted(
                      word.literal(BigInteger.ONE.shiftLeft(model.refIn() ? 0 : word.bits() - 1)),
                      moved(1),
                      held(model.poly()));
      case NIBBLE_TABLE ->
          mix
              + ("crc = ($)("
                      + moved(4)
                      + " ^ "
                      + entry(
                          "["
                              + (model.refIn() ? "crc & 0xfu" : "crc >> " + (word.bits() - 4))
                              + "]")
                      + ");\n")
                  .repeat(2);
      case AUTO -> throw new IllegalStateException("C has no strategy AUTO");
      case BYTE_TABLE, SLICING_TABLE -> {
        String entry = entry((strategy == Strategy.BYTE_TABLE ? "" : "[0]") + "[index]");
        yield "uint8_t index = (uint8_t)("
            + registerByte(0)
            + " ^ *bytes++);\ncrc = "
            + (word.bits() == 8 ? entry : "($)(" + moved(8) + " ^ " + entry + ")")
            + ";\n";
      }
    };
  }

  private String slicingLoop() {
    String terms =
        IntStream.range(0, slices())
            .mapToObj(
                at ->
                    entry(
                        "["
                            + (slices() - 1 - at)
                            + "]["
                            + (at < word.bits() / 8 ? registerByte(at) + " ^ " : "")
                            + "bytes["
                            + at
                            + "]]"))
            .collect(Collectors.joining(" ^\n" + " ".repeat(13 + word.type().length())));
    return "  for (; length >= %1$s; bytes += %1$s, length -= %1$s) {\n    crc = ($)(%2$s);\n  }\n"
        .formatted(slices(), terms);
  }

  /** Returns the byte of the register that meets this byte of the input. */
  private String registerByte(int at) {
    return word.bits() == 8
        ? "crc"
        : CIntegerType.byteOf("crc", model.refIn() ? 8 * at : word.bits() - 8 - 8 * at);
  }

  private String moved(int bits) {
    return CIntegerType.shift("crc", model.refIn() ? -bits : bits);
  }

  private String entry(String indexes) {
    return "@_read_table(&@_table" + indexes + ")";
  }

  /**
   * Returns the bytes in a step of slicing. A step takes a whole register, and at least four bytes.
   */
  private int slices() {
    return Math.max(Integer.BYTES, word.bits() / 8);
  }

  private String table() {
    return switch (strategy) {
      case AUTO, SHIFT_REGISTER -> "";
      case NIBBLE_TABLE -> table("each four bits", "[16]", word.rows(entries(4, 0), 4));
      case BYTE_TABLE -> table("each byte", "[256]", word.rows(entries(8, 0), 4));
      case SLICING_TABLE ->
          table(
              "each byte, and then as many zero bytes as the first index says",
              "[" + slices() + "][256]",
              IntStream.range(0, slices())
                  .mapToObj(zeros -> "\n    {" + word.rows(entries(8, zeros), 8) + "\n    },")
                  .collect(Collectors.joining()));
    };
  }

  private String table(String input, String size, String rows) {
    return "/* The register after "
        + input
        + ". */\nstatic const $ @_table"
        + size
        + " FLASH = {"
        + rows
        + "\n};\n\n"
        + word.reader("table");
  }

  private List<BigInteger> entries(int bits, int zeroBytes) {
    return LookupTables.entries(model, bits, zeroBytes, this::hold);
  }

  private BigInteger hold(BigInteger remainder) {
    return model.refIn() ? Bits.reflect(remainder, model.width()) : remainder.shiftLeft(padding);
  }
}
