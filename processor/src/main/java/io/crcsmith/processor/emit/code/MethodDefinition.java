package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * Defines one method of a generated class: first its signature, and then its body. Giving the body
 * emits the method, unless the class has it already, and returns the name to call it by. The body
 * is a supplier, so it is written only once, and methods may call each other in a cycle.
 */
public final class MethodDefinition {
  private final Members owner;
  private final String name;
  private final MethodSpec.Builder method;
  private final Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
  private final StringBuilder signature;
  private String nameForCallers;

  MethodDefinition(Members owner, String name, Modifier... modifiers) {
    this.owner = owner;
    this.name = name;
    this.nameForCallers = name;
    this.method = MethodSpec.methodBuilder(name);
    this.signature = new StringBuilder(name);
    Collections.addAll(this.modifiers, modifiers);
  }

  /** Adds some parameters of one type, which is a {@code Class} or a {@code TypeName}. */
  public MethodDefinition takes(Object type, String... names) {
    for (String parameter : names) {
      method.addParameter(JavaTypes.of(type), parameter);
      signature.append(' ').append(type instanceof Class<?> known ? known.getTypeName() : type);
    }
    return this;
  }

  /** Makes the method take the register {@code crc} first, and return the next one. */
  public MethodDefinition advances() {
    Class<?> register = owner.scope().register().type();
    return takes(register, "crc").returns(register);
  }

  /** Makes the method map {@code (crc, data, offset, length)} to the register after that input. */
  public MethodDefinition advancesOver(ByteSource source) {
    return advances().takes(source.type(), "data").takes(int.class, "offset", "length");
  }

  /** Sets the type of the method's result. */
  public MethodDefinition returns(Object type) {
    method.returns(JavaTypes.of(type));
    return this;
  }

  /** Declares a checked exception. */
  public MethodDefinition mayThrow(Class<?> exception) {
    method.addException(exception);
    return this;
  }

  /** Makes the method an instance method, if a condition holds. */
  public MethodDefinition needsInstance(boolean needed) {
    if (needed) {
      modifiers.remove(STATIC);
    }
    return this;
  }

  /**
   * Lets code outside the method's nested class call it. Its name then starts with that of the
   * class.
   */
  public MethodDefinition calledFromOutside() {
    modifiers.remove(PRIVATE);
    nameForCallers = owner.type().simpleName() + "." + name;
    return this;
  }

  /** Gives the method a {@link Template} as its body. */
  public String body(String template, Supplier<Map<String, ?>> holes) {
    if (owner.reserve(signature.toString())) {
      emit(Template.fill(template, holes.get()));
    }
    return nameForCallers;
  }

  /** Gives the method a template that needs no values as its body. */
  public String body(String template) {
    return body(template, Map::of);
  }

  /** Gives the method statements that are put together from several templates as its body. */
  public String body(Supplier<CodeBlock> statements) {
    if (owner.reserve(signature.toString())) {
      emit(statements.get());
    }
    return nameForCallers;
  }

  /** Gives the method a body that only returns a value. */
  public String returning(Supplier<Expr> value) {
    if (owner.reserve(signature.toString())) {
      emit(Template.statement("return $L", value.get()));
    }
    return nameForCallers;
  }

  MethodSpec.Builder declaration() {
    return method;
  }

  private void emit(CodeBlock statements) {
    owner.define(signature.toString(), method.addModifiers(modifiers).addCode(statements).build());
  }
}
