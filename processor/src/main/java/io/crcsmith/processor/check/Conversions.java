package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Suggests how to take data that is not bytes, and for which an order of bytes or bits has to be
 * chosen.
 */
final class Conversions {
  private static final Map<String, String> BUFFER_NAMES =
      Map.of("short", "Short", "char", "Char", "int", "Int", "long", "Long");
  private static final String BIT_SET = BitSet.class.getName();

  private final DeclaredMethod method;
  private final MethodContext context;

  /** The index of the parameter to convert; negative if there is none. */
  private final int index;

  Conversions(DeclaredMethod method, MethodContext context) {
    this.method = method;
    this.context = context;
    int data = MethodShape.roles(method).indexOf(Role.DATA);
    String type = data < 0 ? "" : method.types().get(data);
    this.index =
        type.equals(BIT_SET) || BUFFER_NAMES.containsKey(type.replaceFirst("\\[]$", ""))
            ? data
            : -1;
  }

  /** Returns the sentence that says what has to be chosen, or nothing. */
  String choice() {
    if (index < 0 || suggestions().isEmpty()) {
      return "";
    }
    DeclaredParameter data = method.parameters().get(index);
    return Message.ORDER_TO_CHOOSE.format(
        data.type().equals(BIT_SET) ? "bits" : "bytes", data.name());
  }

  List<Suggestion> suggestions() {
    if (index < 0) {
      return List.of();
    }
    String type = method.types().get(index);
    List<Optional<Suggestion>> forms = new ArrayList<>();
    if (type.equals(BIT_SET)) {
      forms.add(packBits("bit 0 enters first", "i"));
      forms.add(packBits("bit 0 enters last", "bitCount - 1 - i"));
    } else {
      forms.add(ordered("high byte first", "BIG_ENDIAN"));
      forms.add(ordered("low byte first", "LITTLE_ENDIAN"));
      forms.add(type.endsWith("[]") ? lowBytes() : lowByte());
    }
    return forms.stream().flatMap(Optional::stream).toList();
  }

  private Optional<Suggestion> ordered(String order, String constant) {
    String type = method.types().get(index);
    String element = type.replace("[]", "");
    int size = CrcTypes.bits(element) / Byte.SIZE;
    String buffer =
        "java.nio.ByteBuffer buffer = java.nio.ByteBuffer.allocate(%s);\n"
            + "  buffer.order(java.nio.ByteOrder."
            + constant
            + ")";
    String kind = BUFFER_NAMES.get(element);
    return type.endsWith("[]")
        ? converting(
            "all " + size + " bytes of each element, " + order,
            buffer.formatted(size + " * " + count())
                + ".as"
                + kind
                + "Buffer().put("
                + (isRange() ? "data, offset, length" : "data")
                + ");",
            "buffer.array()")
        : converting(
            "all " + size + " bytes, " + order,
            buffer.formatted(size) + ".put" + kind + "(data);",
            "buffer.array()");
  }

  private Optional<Suggestion> lowBytes() {
    return converting(
        "only the low 8 bits of each element",
        "byte[] bytes = new byte[%s];\n  for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) data[%s];"
            .formatted(count(), isRange() ? "offset + i" : "i"),
        "bytes");
  }

  private Optional<Suggestion> lowByte() {
    return Fix.fill(
        "takes only the low 8 bits of value",
        method.result().equals("void") ? "void NAME(int value);" : "CRC NAME(CRC crc, int value);",
        method,
        context);
  }

  private Optional<Suggestion> packBits(String purpose, String bit) {
    return Fix.fill(
        purpose,
        """
        RESULT NAME(byte[] data, @BitCount int bitCount);
        default RESULT NAME(java.util.BitSet bits, int bitCount) {
          byte[] data = new byte[(bitCount + 7) / 8];
          for (int i = 0; i < bitCount; i++) if (bits.get(%s)) data[i / 8] |= (byte) (%s (i %% 8));
          %sNAME(data, bitCount);
        }\
        """
            .formatted(bit, context.refIn() ? "1 <<" : "0x80 >>", returns()),
        method,
        context);
  }

  /**
   * Returns a method on an array, and one with the declared data that converts it. Only a CRC
   * before it is passed on.
   */
  private Optional<Suggestion> converting(String purpose, String statements, String bytes) {
    String crc = index == 1 && !method.result().equals("void") ? "CRC crc, " : "";
    String name =
        method.result().equals("void")
            ? "update"
            : method.result().equals("boolean") ? "verify" : "compute";
    return Fix.fill(
        purpose,
        """
        RESULT %1$s(%2$sbyte[] data);
        default RESULT NAME(%2$s%3$s data%4$s) {
          %5$s
          %6$s%1$s(%7$s%8$s);
        }\
        """
            .formatted(
                name,
                crc,
                method.types().get(index),
                isRange() ? ", int offset, int length" : "",
                statements,
                returns(),
                crc.isEmpty() ? "" : "crc, ",
                bytes),
        method,
        context);
  }

  private boolean isRange() {
    return MethodShape.roles(method).containsAll(List.of(Role.OFFSET, Role.LENGTH));
  }

  private String count() {
    return isRange() ? "length" : "data.length";
  }

  private String returns() {
    return method.result().equals("void") ? "" : "return ";
  }
}
