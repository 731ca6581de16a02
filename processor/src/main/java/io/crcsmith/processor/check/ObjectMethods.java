package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.DeclaredMethod;
import java.util.Map;
import java.util.Set;

/** Knows the methods that every class inherits from {@code Object}. */
final class ObjectMethods {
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
          "toString()", "java.lang.String",
          "hashCode()", "int",
          "equals(java.lang.Object)", "boolean");

  private ObjectMethods() {}

  /** Returns whether a method only repeats one that every class inherits. */
  static boolean implement(DeclaredMethod method) {
    return method.result().equals(INHERITED_FROM_OBJECT.get(method.signature()));
  }

  /**
   * Returns whether a declaration has the signature of a method of {@code Object} that cannot
   * implement it.
   */
  static boolean clashesWith(DeclaredMethod method) {
    return RESERVED_BY_OBJECT.contains(method.signature())
        || (INHERITED_FROM_OBJECT.containsKey(method.signature()) && !implement(method));
  }

  /** Returns another name for a method that clashes with one of {@code Object}. */
  static String otherName(DeclaredMethod method) {
    boolean givesCrc = method.parameters().isEmpty() && CrcTypes.bits(method.result()) > 0;
    return givesCrc ? "getValue" : method.name() + "Crc";
  }
}
