package io.crcsmith.cli.source;

import io.crcsmith.bits.Bits;
import io.crcsmith.frame.BlockOffset;
import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FieldEncoding;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.FrameLengths;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.model.ReferenceCrc;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the C functions that verify and seal frames of one layout. */
final class CFrameWriter {
  /** Up to this many unsent bytes are written out, which is shorter than a table and its loop. */
  private static final int INLINE_BYTES = 4;

  private final FrameGeometry geometry;
  private final LayoutAttributes layout;
  private final FieldEncoding encoding;
  private final FrameLengths lengths;
  private final CKernelWriter kernel;
  private final CIntegerType word;
  private final int crcBytes;

  CFrameWriter(FrameGeometry geometry, CKernelWriter kernel, CIntegerType word) {
    this.geometry = geometry;
    this.layout = geometry.layout();
    this.encoding = geometry.encoding();
    this.lengths = geometry.lengths();
    this.kernel = kernel;
    this.word = word;
    this.crcBytes = Bits.bytesFor(geometry.model().width());
  }

  String functions() {
    String blocks =
        layout.hasBlocks()
            ? "if (!@_holds(field, crc)) {\n  return false;\n}\n"
            : "return @_holds(field, crc);\n";
    return fits()
        + helpers()
        + covered()
        + holds()
        + store()
        + "bool @_verify(const void *frame, size_t length) {\n"
        + eachBlock("const uint8_t *", blocks, layout.hasBlocks())
        + "}\n\n"
        + "bool @_seal(void *frame, size_t length) {\n"
        + eachBlock("uint8_t *", "@_store(field, crc);\n", true)
        + "}\n";
  }

  private String fits() {
    String lastBlock = lengths.outside() == 0 ? "length" : "length - " + lengths.outside() + "u";
    String excess = "(length - " + lengths.shortest() + "u)";
    String body = "";
    String rule = "length >= " + lengths.shortest() + "u";
    if (lengths.stride() > 0) {
      body =
          """
          if (length < %1$su) {
            return false;
          }
          size_t last_block = %2$s;
          if (last_block > %3$su) {
            last_block = (last_block - %3$su - 1u) %% %4$su + 1u;
          }
          """
              .formatted(lengths.shortest(), lastBlock, lengths.firstStride(), lengths.stride());
      rule = "last_block >= " + lengths.shortestBlock() + "u";
      excess = "(last_block - " + lengths.shortestBlock() + "u)";
    }
    rule += lengths.wordBytes() > 1 ? " && " + excess + " % " + lengths.wordBytes() + "u == 0" : "";
    int largest = Math.max(lengths.shortest(), Math.max(lengths.firstStride(), lengths.stride()));
    return (largest > 0xffff
            ? "#if SIZE_MAX < "
                + largest
                + "\n#error \"these frames are too long for this target\"\n#endif\n\n"
            : "")
        + "/* Returns whether any frame has this length. */\n"
        + "static bool @_fits(size_t length) {\n"
        + (body + "return " + rule + ";\n").indent(2)
        + "}\n\n";
  }

  /** Returns a place in the block that runs from {@code start} to {@code end}. */
  private static String place(BlockOffset offset) {
    if (offset.fromEnd()) {
      return offset.bytes() == 0 ? "end" : "end - " + offset.bytes() + "u";
    }
    return plus("start", offset.bytes());
  }

  private String eachBlock(String pointer, String action, boolean succeeds) {
    String block =
        pointer
            + "field = "
            + place(geometry.field())
            + ";\n$ crc = @_covered(start, end);\n"
            + action;
    String bounds =
        "if (!@_fits(length)) {\n  return false;\n}\n"
            + pointer
            + "start = "
            + plus("(" + pointer + ")frame", layout.header())
            + ";\n"
            + pointer
            + (layout.hasBlocks() ? "last" : "end")
            + " = ("
            + pointer
            + ")frame + length"
            + (layout.trailer() > 0 ? " - " + layout.trailer() + "u" : "")
            + ";\n";
    if (layout.hasBlocks()) {
      boolean firstDiffers = lengths.firstStride() != lengths.stride();
      block =
          (firstDiffers
                  ? "for (size_t stride = %su; start != last; stride = %s) {\n"
                      .formatted(
                          lengths.firstStride(),
                          lengths.hasTwoBlocks() ? "length" : lengths.stride() + "u")
                  : "while (start != last) {\n")
              + ("%send = (size_t)(last - start) > %2$s ? start + %2$s : last;\n"
                          .formatted(pointer, firstDiffers ? "stride" : lengths.stride() + "u")
                      + block
                      + "start = end;\n")
                  .indent(2)
              + "}\n";
    }
    return (bounds + block + (succeeds ? "return true;\n" : "")).indent(2);
  }

  private String helpers() {
    StringBuilder text = new StringBuilder();
    if (lengths.wordBytes() > 1 || !unsentSpans().isEmpty()) {
      text.append(
          """
          /* Returns the register after one byte. */
          static $ @_step($ crc, uint8_t byte) { return @_advance(crc, &byte, 1); }

          """);
    }
    if (lengths.wordBytes() > 1) {
      text.append(
          """
          /* Takes little-endian words, each top byte first. */
          static $ @_words($ crc, const uint8_t *bytes, size_t length) {
            for (; length != 0; bytes += %1$s, length -= %1$s) {
              for (uint8_t left = %1$s; left != 0; left--) {
                crc = @_step(crc, bytes[left - 1]);
              }
            }
            return crc;
          }

          """
              .formatted(lengths.wordBytes()));
    }
    for (CoveredSpan.Unsent span : unsentSpans()) {
      byte[] bytes = span.bytes();
      if (bytes.length > INLINE_BYTES) {
        List<BigInteger> values =
            IntStream.range(0, bytes.length)
                .mapToObj(i -> BigInteger.valueOf(bytes[i] & 0xff))
                .toList();
        text.append(
                "/* Covered, but not sent. */\nstatic const uint8_t @_"
                    + span.name()
                    + "[] FLASH = {")
            .append(new CIntegerType(Byte.SIZE).rows(values, 4))
            .append("\n};\n\n")
            .append(new CIntegerType(Byte.SIZE).reader(span.name()));
      }
    }
    return text.toString();
  }

  private List<CoveredSpan.Unsent> unsentSpans() {
    return geometry.spans().stream()
        .filter(CoveredSpan.Unsent.class::isInstance)
        .map(CoveredSpan.Unsent.class::cast)
        .toList();
  }

  private String covered() {
    StringBuilder body =
        new StringBuilder(
                "$ crc = "
                    + kernel.held(ReferenceCrc.register(geometry.model(), geometry.prefix()))
                    + ";")
            .append(
                geometry.prefix().length == 0
                    ? "\n"
                    : " /* after the prefix, which is not sent */\n");
    for (CoveredSpan span : geometry.spans()) {
      body.append(
          span instanceof CoveredSpan.Sent sent
              ? takeSent(sent)
              : takeUnsent((CoveredSpan.Unsent) span));
    }
    return "/* Returns the CRC that belongs in a block. */\n"
        + "static $ @_covered(const uint8_t *start, const uint8_t *end) {\n"
        + (body + finish()).indent(2)
        + "}\n\n";
  }

  /** A masked CRC is masked here, so that its field is read and written as any other is. */
  private String finish() {
    if (!encoding.isMasked()) {
      return "return @_finish(crc);\n";
    }
    return "crc = @_finish(crc);\nreturn (uint32_t)(((crc >> %s) | (crc << %s)) + UINT32_C(0x%x)); /* masked */\n"
        .formatted(
            FieldEncoding.MASK_ROTATION,
            Integer.SIZE - FieldEncoding.MASK_ROTATION,
            FieldEncoding.MASK_DELTA);
  }

  private String takeSent(CoveredSpan.Sent span) {
    String from = place(span.from());
    return "crc = %s(crc, %s, (size_t)(%s - %s));\n"
        .formatted(
            lengths.wordBytes() > 1 ? "@_words" : "@_advance",
            from,
            place(span.to()),
            span.from().bytes() == 0 ? from : "(" + from + ")");
  }

  private static String takeUnsent(CoveredSpan.Unsent span) {
    if (span.bytes().length > INLINE_BYTES) {
      return """
      for (size_t i = 0; i < sizeof @_%1$s; i++) {
        crc = @_step(crc, @_read_%1$s(&@_%1$s[i]));
      }
      """
          .formatted(span.name());
    }
    StringBuilder steps = new StringBuilder();
    for (byte value : span.bytes()) {
      steps.append("crc = @_step(crc, 0x%02xu); /* not sent */\n".formatted(value));
    }
    return steps.toString();
  }

  private String holds() {
    List<String> tests = new ArrayList<>();
    for (int place = 0; place < crcBytes; place++) {
      int at = encoding.offsetOf(place);
      if (encoding.isHex()) {
        tests.add(
            "@_is_digit(field[" + at + "], " + CIntegerType.byteOf("crc", 8 * place + 4) + ")");
        tests.add(
            "@_is_digit(field[" + (at + 1) + "], " + CIntegerType.byteOf("crc", 8 * place) + ")");
      } else {
        tests.add(
            (place == 0 && encoding.shift() > 0
                    ? "(field[%s] & 0x%02x)"
                        .formatted(at, 0xff >> encoding.shift() << encoding.shift())
                    : "field[" + at + "]")
                + " == "
                + storedByte(place));
      }
    }
    String digits =
        """
        /* Returns the low four bits of a value as an upper-case hex digit in ASCII. */
        static uint8_t @_digit(uint8_t value) {
          int low = value & 0xf;
          return (uint8_t)(low < 10 ? 0x30 + low : 0x41 - 10 + low);
        }

        /* Returns whether a byte is that digit, in either case. */
        static bool @_is_digit(uint8_t byte, uint8_t value) {
          uint8_t digit = @_digit(value);
          return byte == digit || byte == (digit | 0x20);
        }

        """;
    return (encoding.isHex() ? digits : "")
        + "/* Returns whether a field holds a CRC. */\n"
        + "static bool @_holds(const uint8_t *field, $ crc) {\n"
        + "  return "
        + String.join(" &&\n         ", tests)
        + ";\n}\n\n";
  }

  private String store() {
    StringBuilder body = new StringBuilder();
    for (int place = 0; place < crcBytes; place++) {
      int at = encoding.offsetOf(place);
      if (encoding.isHex()) {
        String digit = layout.lowerCase() ? "(uint8_t)(@_digit(%s) | 0x20)" : "@_digit(%s)";
        for (int half = 0; half < 2; half++) {
          String value = CIntegerType.byteOf("crc", 8 * place + 4 - 4 * half);
          body.append("  field[" + (at + half) + "] = " + digit.formatted(value) + ";\n");
        }
      } else if (place == 0 && encoding.shift() > 0) {
        body.append(
            "  field[%1$s] = (uint8_t)((field[%1$s] & 0x%2$02x) | %3$s);\n"
                .formatted(at, (1 << encoding.shift()) - 1, storedByte(0)));
      } else {
        body.append("  field[" + at + "] = " + storedByte(place) + ";\n");
      }
    }
    return "/* Writes a CRC into a field"
        + (encoding.shift() > 0 ? ", and keeps the bits below it" : "")
        + ". */\nstatic void @_store(uint8_t *field, $ crc) {\n"
        + body
        + "}\n\n";
  }

  private String storedByte(int place) {
    return word.bits() == Byte.SIZE && encoding.shift() == 0
        ? "crc"
        : CIntegerType.byteOf("crc", 8 * place - encoding.shift());
  }

  private static String plus(String pointer, int bytes) {
    return bytes == 0 ? pointer : pointer + (bytes > 0 ? " + " : " - ") + Math.abs(bytes) + "u";
  }
}
