package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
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
   * callers come first, and methods may call each other in a cycle.
   */
  private final Map<Object, @Nullable MethodSpec> methods = new LinkedHashMap<>();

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

  /** Adds a method that is declared in full elsewhere. */
  public void add(MethodSpec method) {
    methods.put(methods.size(), method);
  }

  /** Emits a method unless the class has it, and returns its name. */
  public String method(String template, Holes holes) {
    MemberTemplate method = new MemberTemplate(template, holes);
    String name = method.overrides() ? method.name() : scope.freeName(method.name());
    if (!methods.containsKey(method.signature())) {
      methods.put(method.signature(), null);
      methods.put(method.signature(), method.method(name));
    }
    return method.is(STATIC) && !method.is(PRIVATE) ? type.simpleName() + "." + name : name;
  }

  /** Emits a field unless the class has it, and returns it. */
  public Expr field(String template, Holes holes) {
    MemberTemplate field = new MemberTemplate(template, holes);
    String name =
        field.is(STATIC) ? scope.freeStaticName(field.name()) : scope.freeName(field.name());
    if (!fields.containsKey(name)) {
      fields.put(name, field.field(name));
    }
    return Expr.of(name);
  }

  /** Emits a private constant unless the class has it, and returns it. */
  public Expr constant(String wanted, Class<?> constantType, Object value, String javadoc) {
    String name = scope.freeStaticName(wanted);
    if (!fields.containsKey(name)) {
      FieldSpec.Builder field = FieldSpec.builder(constantType, name, PRIVATE, STATIC, FINAL);
      field.addJavadoc("$L\n", Javadoc.wrap(javadoc)).initializer(Expr.of(value).code());
      fields.put(name, field.build());
    }
    return Expr.of(name);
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
}
