package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Holds the members of the generated class, or of a class nested in it. An emitter defines each
 * member in one place, and asks for it wherever it is used. The first request emits it, so a class
 * has all that it uses and nothing else.
 */
public final class Members {
  private final ClassScope scope;
  private final ClassName type;
  private final TypeSpec.Builder builder;
  private final Map<String, FieldSpec> fields = new LinkedHashMap<>();

  /**
   * The methods by their signatures. A method takes its place before its body is written, so
   * callers come first.
   */
  private final Map<String, @Nullable MethodSpec> methods = new LinkedHashMap<>();

  private final Set<String> tableMethods = new HashSet<>();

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

  /** Starts to define a private static method. */
  public MethodDefinition helper(String wanted, String javadoc) {
    MethodDefinition helper = new MethodDefinition(this, scope.freeName(wanted), PRIVATE, STATIC);
    helper.declaration().addJavadoc("$L\n", Javadoc.wrap(javadoc));
    return helper;
  }

  /** Starts to define a method that overrides a public or protected one. */
  public MethodDefinition override(Modifier access, String name) {
    MethodDefinition method = new MethodDefinition(this, name, access);
    method.declaration().addAnnotation(Override.class);
    return method;
  }

  /** Adds a method that is declared in full elsewhere. */
  public void add(MethodSpec method) {
    methods.put(method.name() + "#" + methods.size(), method);
  }

  /** Returns a private constant. */
  public Expr constant(String wanted, Object fieldType, String javadoc, Supplier<Object> value) {
    return field(wanted, fieldType, javadoc, value, PRIVATE, STATIC, FINAL);
  }

  /** Returns a private {@code int} constant. */
  public Expr constant(String wanted, int value, String javadoc) {
    return constant(wanted, int.class, javadoc, () -> value);
  }

  /** Returns a constant of this nested class, as the code outside it names it. */
  public Expr sharedConstant(
      String wanted, Object fieldType, String javadoc, Supplier<Object> value) {
    return Expr.format("$T.$L", type, field(wanted, fieldType, javadoc, value, STATIC, FINAL));
  }

  /** Returns a static field. */
  public Expr field(
      String wanted,
      Object fieldType,
      String javadoc,
      Supplier<Object> value,
      Modifier... modifiers) {
    String name = scope.freeStaticName(wanted);
    if (!fields.containsKey(name)) {
      CodeBlock initial = Expr.of(value.get()).code();
      fields.put(name, declare(name, fieldType, javadoc, modifiers).initializer(initial).build());
    }
    return Expr.of(name);
  }

  /** Returns the name of a private instance field that has an initial value. */
  public String instanceField(String wanted, Object fieldType, String javadoc, Expr value) {
    String name = scope.freeName(wanted);
    fields.putIfAbsent(
        name, declare(name, fieldType, javadoc, PRIVATE).initializer(value.code()).build());
    return name;
  }

  /** Returns the name of a private instance field that starts empty, and is not serialised. */
  public String transientField(String wanted, Object fieldType, String javadoc) {
    String name = scope.freeName(wanted);
    fields.putIfAbsent(
        name, declare(name, fieldType, javadoc, PRIVATE, Modifier.TRANSIENT).build());
    return name;
  }

  ClassScope scope() {
    return scope;
  }

  /** Takes the place for a method, and returns whether that was free. */
  boolean reserve(String signature) {
    boolean free = !methods.containsKey(signature);
    if (free) {
      methods.put(signature, null);
    }
    return free;
  }

  void define(String signature, MethodSpec method) {
    methods.put(signature, method);
  }

  /** Notes that a method is mostly the text of a table, and so belongs at the end. */
  void holdsTable(String method) {
    tableMethods.add(method);
  }

  boolean hasTable() {
    return !tableMethods.isEmpty();
  }

  /**
   * Returns the class with its members in order. The fields are the constants, the arrays, and then
   * the variables. The methods are those that others call, the private ones, and then the tables.
   */
  TypeSpec.Builder finish() {
    List<FieldSpec> orderedFields = new ArrayList<>(fields.values());
    orderedFields.sort(Comparator.comparingInt(Members::rank));
    Map<String, List<MethodSpec>> overloads = new LinkedHashMap<>();
    for (MethodSpec method : methods.values()) {
      overloads
          .computeIfAbsent(Objects.requireNonNull(method).name(), unused -> new ArrayList<>())
          .add(method);
    }
    List<List<MethodSpec>> orderedMethods = new ArrayList<>(overloads.values());
    orderedMethods.sort(Comparator.comparingInt(group -> rank(group.get(0))));
    orderedMethods.forEach(builder::addMethods);
    return builder.addFields(orderedFields);
  }

  private static int rank(FieldSpec field) {
    if (!field.modifiers().contains(FINAL)) {
      return 2;
    }
    return field.type() instanceof ArrayTypeName ? 1 : 0;
  }

  private int rank(MethodSpec method) {
    if (tableMethods.contains(method.name())) {
      return 2;
    }
    return method.modifiers().contains(PRIVATE) ? 1 : 0;
  }

  private static FieldSpec.Builder declare(
      String name, Object type, String javadoc, Modifier... modifiers) {
    return FieldSpec.builder(JavaTypes.of(type), name, modifiers)
        .addJavadoc("$L\n", Javadoc.wrap(javadoc));
  }
}
