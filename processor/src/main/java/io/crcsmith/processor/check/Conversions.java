package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Offers ways to take data that is not bytes, and for which an order of bytes or bits has to be
 * chosen. Each is a method on an array, and a default method that converts to it.
 */
final class Conversions {
  private static final Map<String, String> BUFFER_NAMES =
      Map.of("short", "Short", "char", "Char", "int", "Int", "long", "Long");

  /** The parameters that a default method here passes on, by their roles. */
  private static final Set<List<Role>> SHAPES =
      Set.of(
          List.of(Role.DATA),
          List.of(Role.DATA, Role.OFFSET, Role.LENGTH),
          List.of(Role.PREVIOUS, Role.DATA),
          List.of(Role.PREVIOUS, Role.DATA, Role.OFFSET, Role.LENGTH));

  private final DeclaredMethod method;
  private final MethodContext context;
  private final List<Role> roles;
  private final String result;

  /** The type of the data; empty if the method is not one that can be converted. */
  private final String type;

  Conversions(DeclaredMethod method, MethodContext context) {
    this.method = method;
    this.context = context;
    this.roles = MethodShape.roles(method);
    this.result = DeclaredParameter.simple(method.result());
    this.type = isConvertible() ? method.types().get(roles.indexOf(Role.DATA)) : "";
  }

  /** Returns the sentence that says what has to be chosen, or nothing. */
  String choice() {
    if (offers().isEmpty()) {
      return "";
    }
    return Message.ORDER_TO_CHOOSE.format(
        isBitSet() ? "bits" : "bytes", method.parameters().get(roles.indexOf(Role.DATA)).name());
  }

  List<Offer> offers() {
    boolean isArray = type.endsWith("[]");
    boolean isNumbers =
        BUFFER_NAMES.containsKey(type.replaceFirst("\\[]$", "")) && (isArray || !isRange());
    if (!isNumbers && !isBitSet()) {
      return List.of();
    }
    if (!context.allowsBodies()) {
      return List.of(onBytes("takes bytes, which the caller puts in order", "", "byte[] data"));
    }
    if (isBitSet()) {
      return List.of(
          packBits("bit 0 enters first", "i"), packBits("bit 0 enters last", "bitCount - 1 - i"));
    }
    Offer highFirst = ordered("high byte first", "BIG_ENDIAN");
    Offer lowFirst = ordered("low byte first", "LITTLE_ENDIAN");
    return isArray ? List.of(highFirst, lowFirst, lowBytes()) : List.of(highFirst, lowFirst);
  }

  /** Without a running CRC, a {@code void} method would write to a copy of its data. */
  private boolean isConvertible() {
    boolean returnsCrc = CrcTypes.isNumber(method.result());
    boolean hasJob =
        returnsCrc || result.equals("boolean") || (result.equals("void") && context.stateful());
    return hasJob
        && SHAPES.contains(roles)
        && roles.size() == method.parameters().size()
        && !method.hasMarks()
        && (returnsCrc || !continues());
  }

  private Offer ordered(String order, String constant) {
    String element = type.replace("[]", "");
    int size = CrcTypes.bits(element) / Byte.SIZE;
    String buffer =
        "java.nio.ByteBuffer buffer = java.nio.ByteBuffer.allocate(%s);\n"
            + "  buffer.order(java.nio.ByteOrder.%s).%s;";
    if (!type.endsWith("[]")) {
      String put = "put" + BUFFER_NAMES.get(element) + "(data)";
      return converting(
          "all " + size + " bytes, " + order,
          buffer.formatted(size, constant, put),
          "buffer.array()");
    }
    String put =
        "as"
            + BUFFER_NAMES.get(element)
            + "Buffer().put("
            + (isRange() ? "data, offset, length)" : "data)");
    return converting(
        "all " + size + " bytes of each element, " + order,
        buffer.formatted(size + " * " + count(), constant, put),
        "buffer.array()");
  }

  private Offer lowBytes() {
    String statements =
        "byte[] bytes = new byte["
            + count()
            + "];\n"
            + "  for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) data["
            + (isRange() ? "offset + i" : "i")
            + "];";
    return converting("only the low 8 bits of each element", statements, "bytes");
  }

  private Offer packBits(String purpose, String bit) {
    String defaultMethod =
        """
        default %s %s(java.util.BitSet bits, int bitCount) {
          byte[] data = new byte[(bitCount + 7) / 8];
          for (int i = 0; i < bitCount; i++) if (bits.get(%s)) data[i / 8] |= (byte) (%s (i %% 8));
          %s(data, bitCount);
        }
        """
            .formatted(result, method.name(), bit, context.refIn() ? "1 <<" : "0x80 >>", call());
    return onBytes(purpose, defaultMethod, "byte[] data, @BitCount int bitCount");
  }

  private Offer converting(String purpose, String statements, String bytes) {
    String defaultMethod =
        """
        default %s %s(%s%s data%s) {
          %s
          %s(%s%s);
        }
        """
            .formatted(
                result,
                method.name(),
                previous(),
                type,
                isRange() ? ", int offset, int length" : "",
                statements,
                call(),
                continues() ? "crc, " : "",
                bytes);
    return onBytes(purpose, defaultMethod, "byte[] data");
  }

  /** The replaced method may be what made the interface stateful, so reset() is offered too. */
  private Offer onBytes(String purpose, String defaultMethod, String parameters) {
    String signature = result + " " + nameOnBytes() + "(" + previous() + parameters + ")";
    return result.equals("void")
        ? Offer.withBody(purpose, defaultMethod, signature, "void reset()")
        : Offer.withBody(purpose, defaultMethod, signature);
  }

  private String nameOnBytes() {
    return switch (result) {
      case "void" -> "update";
      case "boolean" -> "verify";
      default -> "compute";
    };
  }

  private String call() {
    return (result.equals("void") ? "" : "return ") + nameOnBytes();
  }

  private String previous() {
    return continues() ? result + " crc, " : "";
  }

  private boolean continues() {
    return roles.contains(Role.PREVIOUS);
  }

  private boolean isBitSet() {
    return type.equals(BitSet.class.getName()) && roles.size() == 1;
  }

  private boolean isRange() {
    return roles.contains(Role.OFFSET);
  }

  private String count() {
    return isRange() ? "length" : "data.length";
  }
}
