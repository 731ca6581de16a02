package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.spec.TargetType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Holds what the emitters of one class share: its spec and plan, its {@link Members} and nested
 * classes, and the names that are free.
 */
public final class ClassScope {
  private final CheckedSpec spec;
  private final TargetType target;
  private final Plan plan;

  private final Set<String> parameterNames;
  private final Members members;
  private final RegisterCode register;
  private final Map<String, Members> nested = new LinkedHashMap<>();
  private boolean needsCurrentRuntime;

  /** Takes the names of the parameters of the public methods, which hide fields of those names. */
  public ClassScope(CheckedSpec spec, Plan plan, Set<String> parameterNames) {
    this.spec = spec;
    this.target = spec.target();
    this.plan = plan;

    this.parameterNames = parameterNames;
    this.members = new Members(this, ClassName.get(target.packageName(), target.className()));
    this.register = new RegisterCode(members, plan.format());
  }

  /** Returns the members of the generated class. */
  public Members members() {
    return members;
  }

  /** Returns the annotated interface. */
  public ClassName userInterface() {
    List<String> names = target.simpleNames();
    return ClassName.get(
        target.packageName(), names.get(0), names.subList(1, names.size()).toArray(new String[0]));
  }

  /** Returns the kernels and their thresholds. */
  public Plan plan() {
    return plan;
  }

  /** Returns what the user declared. */
  public CheckedSpec spec() {
    return spec;
  }

  /** Returns the register in source. */
  public RegisterCode register() {
    return register;
  }

  /** Returns whether the user commits the class, so that people review it. */
  public boolean isCommitted() {
    return target.is(TargetType.Trait.CLASS_ONLY);
  }

  /** Returns a nested class, which the JVM loads only when it is first used. */
  public Members nested(String wanted, String javadoc) {
    Members known = nested.get(wanted);
    if (known == null) {
      known = new Members(this, members.type().nestedClass(freeStaticName(wanted)));
      known.declaration().addModifiers(PRIVATE, STATIC).addJavadoc("$L\n", Javadoc.wrap(javadoc));
      nested.put(wanted, known);
    }
    return known;
  }

  /** Returns whether a nested class has been asked for. */
  public boolean hasNested(String wanted) {
    return nested.containsKey(wanted);
  }

  /** Returns an instance field as a public method must write it. */
  public Expr ownField(Expr field) {
    return parameterNames.contains(field.code().toString()) ? Expr.format("this.$L", field) : field;
  }

  /** Notes that the class calls something that an earlier runtime lacks. */
  public void needCurrentRuntime() {
    needsCurrentRuntime = true;
  }

  /** Returns whether the class calls something that an earlier runtime lacks. */
  public boolean needsCurrentRuntime() {
    return needsCurrentRuntime;
  }

  /**
   * Returns the class, with these annotations on each nested class. Those with tables come last.
   */
  public TypeSpec finish(List<AnnotationSpec> markers) {
    List<Members> ordered = new ArrayList<>(nested.values());
    ordered.sort(Comparator.comparing(Members::hasTable));
    List<TypeSpec> types = new ArrayList<>();
    Set<TypeName> extended = new HashSet<>();
    for (Members each : ordered) {
      types.add(each.finish().addAnnotations(markers).build());
      extended.add(Lists.last(types).superclass());
    }
    TypeSpec.Builder outer = members.finish();
    for (TypeSpec type : types) {
      boolean isExtended = extended.contains(members.type().nestedClass(type.name()));
      outer.addType(isExtended ? type : type.toBuilder().addModifiers(FINAL).build());
    }
    return outer.build();
  }

  /** Returns a name for a method or an instance field that none of the user's members has. */
  String freeName(String wanted) {
    boolean taken =
        target.memberNames().contains(wanted)
            || target.simpleNames().contains(wanted)
            || target.className().equals(wanted);
    return taken ? freeName(variant(wanted)) : wanted;
  }

  /** Returns a name for a static field or a nested class, which no parameter may have either. */
  String freeStaticName(String wanted) {
    String name = freeName(wanted);
    return parameterNames.contains(name) ? freeStaticName(variant(name)) : name;
  }

  private static String variant(String name) {
    return name + (name.equals(name.toUpperCase(Locale.ROOT)) ? "_VALUE" : "Internal");
  }
}
