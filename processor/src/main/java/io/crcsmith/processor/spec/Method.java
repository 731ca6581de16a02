package io.crcsmith.processor.spec;

import java.util.List;

/**
 * An instance method as a member of the annotated type. Types are erased and fully qualified.
 *
 * @param name its name
 * @param parameters the types of its parameters
 * @param result its return type
 * @param isAbstract whether the class must implement it
 * @param isGeneric whether it has type parameters
 * @param isVarArgs whether its last parameter is written with dots
 * @param mayThrowIo whether its implementation may throw {@code IOException}
 * @param isOfCrc whether {@code Crc} declares it, and the user's types do not
 */
public record Method(
    String name,
    List<String> parameters,
    String result,
    boolean isAbstract,
    boolean isGeneric,
    boolean isVarArgs,
    boolean mayThrowIo,
    boolean isOfCrc) {
  /** Returns the name and parameters: {@code compute(byte[], int, int)}. */
  public String signature() {
    return name + "(" + String.join(", ", parameters) + ")";
  }
}
