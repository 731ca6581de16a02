package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.MethodShape;
import io.crcsmith.processor.check.Operation;
import java.util.Map;
import java.util.Objects;

/**
 * Writes the Javadoc of a public method in a class that has no interface of the user's to inherit
 * it from.
 */
final class MethodDoc {
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "crc", "the CRC of the bytes that came before",
          "data", "the bytes",
          "frame", "the frame, including the bytes of its CRC",
          "offset", "the index of the first byte",
          "length", "the number of bytes");

  private MethodDoc() {}

  static CodeBlock of(Operation operation) {
    MethodShape shape = operation.shape();
    CodeBlock.Builder doc = CodeBlock.builder().add("$L\n\n", summary(shape));
    for (String name : operation.parameterNames()) {
      doc.add("@param $L $L\n", name, Objects.requireNonNull(PARAMETERS.get(name)));
    }
    if (shape.action() == MethodShape.Action.COMPUTE) {
      doc.add("@return the CRC, unsigned\n");
    } else if (shape.action() == MethodShape.Action.VERIFY) {
      doc.add("@return whether the CRC is right; false if no frame has this length\n");
    }
    if (shape.input() == InputKind.RANGE) {
      doc.add("@throws ArrayIndexOutOfBoundsException if the range is outside the array\n");
    }
    if (shape.crcCount() > 0) {
      doc.add("@throws IllegalArgumentException if {@code crc} is wider than this CRC\n");
    } else if (shape.action() == MethodShape.Action.SEAL) {
      doc.add(
          "@throws IllegalArgumentException if no frame has this length; nothing is written"
              + " then\n");
    }
    return doc.build();
  }

  private static String summary(MethodShape shape) {
    String data =
        switch (shape.input()) {
          case RANGE -> "a range of an array";
          case BUFFER -> "the remaining bytes of a buffer";
          default -> "an array";
        };
    String end = shape.input() == InputKind.BUFFER ? ", and consumes them." : ".";
    return switch (shape.action()) {
      case COMPUTE ->
          (shape.crcCount() == 0 ? "Computes the CRC of " : "Continues a CRC with ") + data + end;
      case ADD -> "Updates the running CRC with " + data + end;
      case VERIFY -> "Checks the CRC that a frame holds.";
      case SEAL -> "Computes the CRC of a frame, and writes it into its place there.";
      default -> throw new IllegalArgumentException("no Javadoc is written for " + shape);
    };
  }
}
