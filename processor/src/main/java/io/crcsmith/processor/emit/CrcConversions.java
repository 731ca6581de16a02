package io.crcsmith.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.check.CrcTypes;
import io.crcsmith.processor.emit.code.ClassScope;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the conversions between the type that a user declared for a CRC and the type that the
 * generated class computes in.
 */
final class CrcConversions {
  private static final Map<String, TypeName> PRIMITIVES =
      Stream.of(
              TypeName.VOID,
              TypeName.BOOLEAN,
              TypeName.BYTE,
              TypeName.SHORT,
              TypeName.CHAR,
              TypeName.INT,
              TypeName.LONG)
          .collect(Collectors.toMap(TypeName::toString, type -> type));

  private final ClassScope scope;

  CrcConversions(ClassScope scope) {
    this.scope = scope;
  }

  /** Returns a type of the JDK's, from its full name. */
  static TypeName type(String name) {
    if (name.endsWith("[]")) {
      return ArrayTypeName.of(type(name.substring(0, name.length() - 2)));
    }
    TypeName primitive = PRIMITIVES.get(name);
    return primitive == null ? ClassName.bestGuess(name) : primitive;
  }

  /** Returns a parameter as a checked, unsigned CRC. */
  CodeBlock from(String type, String parameter) {
    if (CrcTypes.bits(type) <= Long.SIZE) {
      return CodeBlock.of(
          "$L($L$L)",
          scope.support("checkCrc"),
          parameter,
          scope.standalone() ? "" : ", " + scope.width());
    }
    return CodeBlock.of(
        "$L($L)$L",
        scope.name("checkBigCrc"),
        parameter,
        scope.register().isWide() ? "" : ".longValue()");
  }

  /** Returns a CRC as a declared type. */
  CodeBlock to(String type, CodeBlock value) {
    if (CrcTypes.bits(type) > Long.SIZE) {
      return scope.register().isWide()
          ? value
          : CodeBlock.of("$L(0, $L)", scope.support("unsigned"), value);
    }
    return CrcTypes.bits(type) == Long.SIZE
        ? value
        : CodeBlock.of("($T) $L", type(type).unbox(), value);
  }
}
