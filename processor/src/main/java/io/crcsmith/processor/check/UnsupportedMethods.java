package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.SourceLocation;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Explains why a method cannot be generated, and shows the declarations that would work. */
final class UnsupportedMethods {
  /** The methods of {@code Object} that no interface can take over. */
  private static final Set<String> RESERVED_BY_OBJECT =
      Set.of(
          "clone()",
          "finalize()",
          "getClass()",
          "notify()",
          "notifyAll()",
          "wait()",
          "wait(long)",
          "wait(long, int)");

  /** The methods of {@code Object} that an interface may declare again, with their results. */
  private static final Map<String, String> INHERITED_FROM_OBJECT =
      Map.of(
          "toString()",
          "java.lang.String",
          "hashCode()",
          "int",
          "equals(java.lang.Object)",
          "boolean");

  private UnsupportedMethods() {}

  /** Returns whether a method only repeats one that every class inherits. */
  static boolean isImplementedByObject(DeclaredMethod method) {
    return method.result().equals(INHERITED_FROM_OBJECT.get(method.signature()));
  }

  /**
   * Returns whether it has the signature of a method of {@code Object} that cannot implement it.
   */
  static boolean clashesWithObject(DeclaredMethod method) {
    return RESERVED_BY_OBJECT.contains(method.signature())
        || (INHERITED_FROM_OBJECT.containsKey(method.signature())
            && !isImplementedByObject(method));
  }

  /** Reports a method that clashes with one of {@code Object}, or is abstract and has no shape. */
  static void refuse(DeclaredMethod method, boolean stateful, int width, ProblemReport report) {
    SourceLocation location = SourceLocation.of(method);
    String declared = method.declaration();
    if (clashesWithObject(method)) {
      report.error(
          location,
          Message.CLASHES_WITH_OBJECT,
          declared,
          declared.replace(method.name() + "(", otherName(method) + "("));
    } else if (method.isGeneric()) {
      report.error(
          location,
          Message.GENERIC_METHOD,
          declared,
          "<" + String.join(", ", method.typeParameters()) + ">");
    } else if (method.parameters().equals(List.of("byte[]", "int"))
        && (Set.of("void", "boolean").contains(method.result())
            || CrcTypes.bits(method.result()) > 0)) {
      boolean mayBeCrc = width <= Integer.SIZE && !method.result().equals("void");
      report.error(
          location,
          Message.AMBIGUOUS_INT,
          declared,
          mayBeCrc ? "a length, an offset or a CRC" : "a length or an offset",
          withRange(method, "length", "0, length")
              + withRange(method, "offset", "offset, data.length - offset")
              + (mayBeCrc ? withCrc(method) : ""));
    } else {
      report.error(
          location,
          Message.UNKNOWN_SHAPE,
          declared,
          String.join("; ", MethodShape.nearest(method, stateful, width)));
    }
  }

  private static String otherName(DeclaredMethod method) {
    boolean givesCrc = method.parameters().isEmpty() && CrcTypes.bits(method.result()) > 0;
    return givesCrc ? "getValue" : method.name() + "Crc";
  }

  private static String withRange(DeclaredMethod method, String meaning, String range) {
    return alternative(
        method,
        meaning,
        method.result() + " " + method.name() + "(byte[] data, int offset, int length)",
        (method.result().equals("void") ? "" : "return ")
            + method.name()
            + "(data, "
            + range
            + ")");
  }

  private static String withCrc(DeclaredMethod method) {
    return method.result().equals("boolean")
        ? alternative(method, "crc", "int crcOf(byte[] data)", "return crcOf(data) == crc")
        : alternative(
            method,
            "crc",
            method.result() + " " + method.name() + "(int crc, byte[] data)",
            "return " + method.name() + "(crc, data)");
  }

  private static String alternative(
      DeclaredMethod method, String meaning, String generated, String body) {
    return "\n// %2$s\n%3$s;\ndefault %1$s(byte[] data, int %2$s) { %4$s; }"
        .formatted(method.result() + " " + method.name(), meaning, generated, body);
  }
}
