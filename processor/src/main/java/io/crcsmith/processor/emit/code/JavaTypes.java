package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the forms in which emitters name a type into JavaPoet's. */
public final class JavaTypes {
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

  private JavaTypes() {}

  /** Returns the type that is given as a {@code TypeName}, a {@code Class}, or a full name. */
  public static TypeName of(Object type) {
    if (type instanceof TypeName known) {
      return known;
    }
    if (type instanceof Class<?> known) {
      return TypeName.get(known);
    }
    String name = (String) type;
    if (name.endsWith("[]")) {
      return ArrayTypeName.of(of(name.substring(0, name.length() - 2)));
    }
    TypeName primitive = PRIMITIVES.get(name);
    return primitive == null ? ClassName.bestGuess(name) : primitive;
  }
}
