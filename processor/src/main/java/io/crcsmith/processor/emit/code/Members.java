package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.compat.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Holds the private members of the generated class, or of a class nested in it. An emitter defines
 * each member in one place, and asks here for it wherever it is used. The first request emits it,
 * so a class has all that it uses and nothing else.
 */
public final class Members {
  private final ClassScope scope;
  private final ClassName type;
  private final TypeSpec.Builder builder;
  private final Map<String, FieldSpec> fields = new LinkedHashMap<>();
  private final Map<String, @Nullable MethodSpec> methods = new LinkedHashMap<>();

  Members(ClassScope scope, ClassName type) {
    this.scope = scope;
    this.type = type;
    this.builder = TypeSpec.classBuilder(type);
  }

  /** Returns the class. */
  public ClassName type() {
    return type;
  }

  /** Returns the class's declaration, for its supertypes and the members that it always has. */
  public TypeSpec.Builder declaration() {
    return builder;
  }

  /** Defines a private static method. */
  public Helper helper(String wanted, String javadoc) {
    return new Helper(this, scope.name(wanted), javadoc);
  }

  /** Returns a private constant. */
  public Expr constant(String wanted, Object fieldType, String javadoc, Supplier<Object> value) {
    return field(wanted, fieldType, javadoc, value, PRIVATE, STATIC, FINAL);
  }

  /** Returns a private {@code int} constant. */
  public Expr constant(String wanted, int value, String javadoc) {
    return constant(wanted, int.class, javadoc, () -> value);
  }

  /** Returns a field. An initial value of "" stands for none. */
  public Expr field(
      String wanted,
      Object fieldType,
      String javadoc,
      Supplier<Object> value,
      Modifier... modifiers) {
    String name = scope.name(wanted);
    if (!fields.containsKey(name)) {
      FieldSpec.Builder field =
          FieldSpec.builder(JavaTypes.of(fieldType), name, modifiers).addJavadoc("$L\n", javadoc);
      Object initial = value.get();
      fields.put(
          name,
          (initial.equals("") ? field : field.initializer(Expr.block("$L", initial))).build());
    }
    return Expr.of(name);
  }

  /** Returns a member of this class as code outside it writes it. */
  public Expr qualify(Expr member) {
    return Expr.format("$T.$L", type, member);
  }

  /**
   * Adds a public or protected method that overrides another. The code gets the parameters, and
   * adds the statements.
   */
  public void override(
      Modifier access, Object result, String name, Consumer<Body> code, Object... typesAndNames) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(access)
            .returns(JavaTypes.of(result));
    List<String> names = new ArrayList<>();
    for (int i = 0; i < typesAndNames.length; i += 2) {
      names.add((String) typesAndNames[i + 1]);
      method.addParameter(JavaTypes.of(typesAndNames[i]), Lists.last(names));
    }
    Body body = new Body(names);
    code.accept(body);
    builder.addMethod(method.addCode(body.code()).build());
  }

  ClassScope scope() {
    return scope;
  }

  /**
   * Emits a method, unless that has been done. Its place is taken first, so callers come before
   * what they call.
   */
  void method(String key, Supplier<MethodSpec> definition) {
    if (!methods.containsKey(key)) {
      methods.put(key, null);
      methods.put(key, definition.get());
    }
  }

  /** Returns the class with its members: tables after the other fields, and overloads together. */
  TypeSpec.Builder finish() {
    fields.values().stream()
        .sorted(Comparator.comparing(field -> field.type() instanceof ArrayTypeName))
        .forEach(builder::addField);
    methods.values().stream()
        .map(Objects::requireNonNull)
        .collect(Collectors.groupingBy(MethodSpec::name, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(builder::addMethods);
    return builder;
  }
}
