package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Defines a private method of a generated class. Defining it emits nothing: the first use does. If
 * there is only one use, and that allows it, the code goes there and no method is emitted.
 */
public final class Helper {
  /** Writes the code of a method that has a result. */
  public interface Code {
    /**
     * Adds any statements, and returns the result. Arguments have no side effects, and only a
     * register may be changed.
     */
    Expr write(Body body, List<Expr> arguments);
  }

  private static final Expr NO_RESULT = Expr.of("void");

  private final Members owner;
  private final String name;
  private final MethodSpec.Builder method;
  private final List<String> parameters = new ArrayList<>();
  private final StringBuilder key;
  private final Set<Modifier> modifiers = EnumSet.of(PRIVATE, STATIC);
  private boolean changesRegister;
  private Code code = (body, arguments) -> NO_RESULT;

  Helper(Members owner, String name, String javadoc) {
    this.owner = owner;
    this.name = name;
    this.method = MethodSpec.methodBuilder(name).addJavadoc("$L\n", javadoc);
    this.key = new StringBuilder(owner.type().simpleName() + "." + name);
  }

  /** Adds some parameters of one type, which is a {@code Class} or a {@code TypeName}. */
  public Helper takes(Object type, String... names) {
    for (String parameter : names) {
      method.addParameter(JavaTypes.of(type), parameter);
      parameters.add(parameter);
      key.append(' ').append(JavaTypes.of(type));
    }
    return this;
  }

  /** Makes it take the register {@code crc} first, and return the next one. */
  public Helper advances(TypeName register) {
    changesRegister = true;
    return takes(register, "crc").returns(register);
  }

  /** Sets the type of its result. */
  public Helper returns(Object type) {
    method.returns(JavaTypes.of(type));
    return this;
  }

  /** Declares a checked exception. */
  public Helper mayThrow(Class<?> exception) {
    method.addException(exception);
    return this;
  }

  /** Makes it an instance method, if a condition holds. */
  public Helper needsInstance(boolean needed) {
    if (needed) {
      modifiers.remove(STATIC);
    }
    return this;
  }

  /** Sets the code of a method that has a result. */
  public Helper is(Code given) {
    code = given;
    return this;
  }

  /** Sets the code of a method that has none. */
  public Helper does(BiConsumer<Body, List<Expr>> statements) {
    return is(
        (body, arguments) -> {
          statements.accept(body, arguments);
          return NO_RESULT;
        });
  }

  /** Returns a call of the method. */
  public Expr call(Object... arguments) {
    owner.scope().countUse(key.toString(), /* mayInline= */ false);
    return emitAndCall(name, arguments);
  }

  /** Returns a call of the method from outside its nested class. */
  public Expr callQualified(Object... arguments) {
    modifiers.remove(PRIVATE);
    owner.scope().countUse(key.toString(), /* mayInline= */ false);
    return emitAndCall(Expr.format("$T.$L", owner.type(), name), arguments);
  }

  /** Returns the result: a call, or if this is the only use, the code itself. */
  public Expr apply(Body body, Object... arguments) {
    return owner.scope().countUse(key.toString(), /* mayInline= */ true)
        ? code.write(body, Stream.of(arguments).map(Expr::of).toList())
        : emitAndCall(name, arguments);
  }

  /** Does the same for a method without a result. */
  public void run(Body body, Object... arguments) {
    Expr call = apply(body, arguments);
    if (!call.equals(NO_RESULT)) {
      body.add("$L", call);
    }
  }

  private Expr emitAndCall(Object callee, Object... arguments) {
    owner.method(
        key.toString(),
        () -> {
          Body body = new Body(parameters);
          List<Expr> own = parameters.stream().map(body::declare).toList();
          if (changesRegister) {
            body.changes(own.get(0));
          }
          Expr result = code.write(body, own);
          if (!result.equals(NO_RESULT)) {
            body.add("return $L", result);
          }
          return method.addModifiers(modifiers).addCode(body.code()).build();
        });
    return Expr.call(callee, arguments);
  }
}
