package io.crcsmith.processor.spec;

import java.util.List;
import java.util.Set;

/**
 * Describes an instance method of the annotated type, declared or inherited. Types are erased and
 * fully qualified.
 *
 * @param owner the type that declares it
 * @param typeParameters the names of its type parameters
 * @param result its return type
 * @param name its name
 * @param parameters the types of its parameters
 * @param parameterNames their names; a compiled interface may have only {@code arg0} and so on
 * @param flags what else is true of it
 */
public record DeclaredMethod(
    String owner,
    List<String> typeParameters,
    String result,
    String name,
    List<String> parameters,
    List<String> parameterNames,
    Set<Flag> flags) {

  /** The facts about a method that its signature does not show. */
  public enum Flag {
    /** The generated class must implement it. */
    ABSTRACT,
    /** Its last parameter is written with dots. */
    VARARGS,
    /** Its implementation may throw {@code IOException}. */
    MAY_THROW_IO,
    /** It has {@code @SuppressWarnings("crcsmith")}, or the interface that declares it has. */
    SUPPRESSES_WARNINGS
  }

  /** Returns whether the method has a flag. */
  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** Returns whether the generated class must implement it. */
  public boolean isAbstract() {
    return has(Flag.ABSTRACT);
  }

  /** Returns whether it has type parameters. */
  public boolean isGeneric() {
    return !typeParameters.isEmpty();
  }

  /**
   * Returns whether it is inherited from this type, and no type of the user's declares it again.
   */
  public boolean isDeclaredBy(Class<?> type) {
    return owner.equals(type.getName());
  }

  /** Returns the name and the types of the parameters: {@code compute(byte[], int, int)}. */
  public String signature() {
    return name + "(" + String.join(", ", parameters) + ")";
  }

  /** Returns the method as a message shows it: {@code <T> int compute(byte[])}. */
  public String declaration() {
    return (isGeneric() ? "<" + String.join(", ", typeParameters) + "> " : "")
        + result
        + " "
        + signature();
  }
}
