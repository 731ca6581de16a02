package io.crcsmith.processor.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Describes a method of the annotated type, declared or inherited. Types are erased and fully
 * qualified.
 *
 * @param owner the type that declares it
 * @param typeParameters the names of its type parameters
 * @param result its return type
 * @param name its name
 * @param parameters its parameters
 * @param flags what else is true of it
 * @param modifiers the modifiers that a signature from the command line asks for
 * @param deprecation whether it is deprecated
 * @param twins the other declarations of it that the type inherits, overridden or not
 */
public record DeclaredMethod(
    String owner,
    List<String> typeParameters,
    String result,
    String name,
    List<DeclaredParameter> parameters,
    Set<Flag> flags,
    Set<Modifier> modifiers,
    Deprecation deprecation,
    List<DeclaredMethod> twins) {

  /** The facts about a method that its signature does not show. */
  public enum Flag {
    /** The generated class must implement it. */
    ABSTRACT,
    /** The method's last parameter is varargs. */
    VARARGS,
    /** The method's implementation may throw {@code IOException}. */
    MAY_THROW_IO,
    /**
     * The method's source is being compiled, and {@code @SuppressWarnings("crcsmith")} does not
     * cover it.
     */
    NAMES_ARE_CHECKED
  }

  /** Returns whether the method has a flag. */
  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** Returns whether the generated class must implement it. */
  public boolean isAbstract() {
    return has(Flag.ABSTRACT);
  }

  /** Returns whether the method has type parameters. */
  public boolean isGeneric() {
    return !typeParameters.isEmpty();
  }

  /** Returns whether any parameter has a role annotation. */
  public boolean hasMarks() {
    return parameters.stream().anyMatch(DeclaredParameter::isMarked);
  }

  /**
   * Returns whether the method is inherited from this type, and no type of the user's declares it
   * again.
   */
  public boolean isDeclaredBy(Class<?> type) {
    return owner.equals(type.getName());
  }

  /** Returns the types of its parameters. */
  public List<String> types() {
    return parameters.stream().map(DeclaredParameter::type).toList();
  }

  /** Returns the same method with one parameter replaced. */
  public DeclaredMethod with(int index, DeclaredParameter parameter) {
    List<DeclaredParameter> changed = new ArrayList<>(parameters);
    changed.set(index, parameter);
    return with(changed);
  }

  /** Returns the same method with other parameters. */
  public DeclaredMethod with(List<DeclaredParameter> others) {
    return new DeclaredMethod(
        owner,
        typeParameters,
        result,
        name,
        List.copyOf(others),
        flags,
        modifiers,
        deprecation,
        List.of());
  }

  /** Returns the same method with another result and name. */
  public DeclaredMethod as(String otherResult, String otherName) {
    return new DeclaredMethod(
        owner,
        typeParameters,
        otherResult,
        otherName,
        parameters,
        flags,
        modifiers,
        deprecation,
        List.of());
  }

  /** Returns the same method as a member of a type. */
  public DeclaredMethod in(String type) {
    return new DeclaredMethod(
        type, typeParameters, result, name, parameters, flags, modifiers, deprecation, twins);
  }

  /** Returns the name and the types of the parameters: {@code compute(byte[], int, int)}. */
  public String signature() {
    return name + "(" + String.join(", ", types()) + ")";
  }

  /** Returns the parameters as source has them. */
  public String parameterList() {
    String list =
        parameters.stream().map(DeclaredParameter::toString).collect(Collectors.joining(", "));
    return has(Flag.VARARGS) ? list.replaceFirst("\\[]( [^ ]+)$", "...$1") : list;
  }

  /** Returns the method as source has it, with simple names: {@code int compute(byte[] data)}. */
  public String declaration() {
    return modifiers.stream().sorted().map(modifier -> modifier + " ").collect(Collectors.joining())
        + (isGeneric() ? "<" + String.join(", ", typeParameters) + "> " : "")
        + DeclaredParameter.simple(result)
        + " "
        + name
        + "("
        + parameterList()
        + ")"
        + (has(Flag.MAY_THROW_IO) ? " throws java.io.IOException" : "");
  }
}
