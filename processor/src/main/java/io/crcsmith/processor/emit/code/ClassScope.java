package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.plan.RegisterFormat;
import io.crcsmith.processor.spec.TargetType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Holds what the emitters of one class share: its plan, its {@link Members} and nested classes, and
 * the names that are free. A class is emitted twice. The first pass only counts the uses of each
 * {@link Helper}, so that the second can write one that has a single use in its place.
 */
public final class ClassScope {
  private final TargetType target;
  private final Plan plan;
  private final boolean standalone;
  private final Set<String> reserved = new HashSet<>();
  private final Set<String> usedOnce;
  private final Map<String, Integer> uses = new HashMap<>();
  private final Members members;
  private final Map<String, Members> nested = new LinkedHashMap<>();
  private boolean needsCurrentRuntime;

  /** Starts the first pass. */
  public ClassScope(TargetType target, Plan plan, boolean standalone) {
    this(target, plan, standalone, Set.of());
  }

  private ClassScope(TargetType target, Plan plan, boolean standalone, Set<String> usedOnce) {
    this.target = target;
    this.plan = plan;
    this.standalone = standalone;
    this.usedOnce = usedOnce;
    reserved.addAll(target.memberNames());
    reserved.addAll(target.simpleNames());
    reserved.add(target.className());
    this.members = new Members(this, ClassName.get(target.packageName(), target.className()));
  }

  /** Starts the second pass. */
  public ClassScope secondPass() {
    return new ClassScope(
        target,
        plan,
        standalone,
        uses.keySet().stream()
            .filter(key -> Objects.equals(uses.get(key), 1))
            .collect(Collectors.toSet()));
  }

  /** Returns the members of the generated class. */
  public Members members() {
    return members;
  }

  /** Returns the annotated interface. */
  public ClassName userInterface() {
    List<String> names = target.simpleNames();
    return ClassName.get(
        target.packageName(), names.get(0), names.stream().skip(1).toArray(String[]::new));
  }

  /** Returns the kernels and their thresholds. */
  public Plan plan() {
    return plan;
  }

  /** Returns where the register's bits are held. */
  public RegisterFormat format() {
    return plan.format();
  }

  /** Returns the register in source. */
  public RegisterCode register() {
    return new RegisterCode(this);
  }

  /** Returns whether the user commits the class, so that people review it. */
  public boolean isCommitted() {
    return target.is(TargetType.Trait.CLASS_ONLY);
  }

  /** Returns whether the source may use only Java 8 and Android API 21. */
  public boolean standalone() {
    return standalone;
  }

  /**
   * Returns a nested class, which the JVM loads only when it is first used. The first request
   * defines it.
   */
  public Members nested(String wanted, String javadoc, Consumer<Members> definition) {
    Members known = nested.get(wanted);
    if (known == null) {
      known = new Members(this, members.type().nestedClass(name(wanted)));
      known.declaration().addModifiers(PRIVATE, STATIC).addJavadoc("$L\n", javadoc);
      nested.put(wanted, known);
      definition.accept(known);
    }
    return known;
  }

  /** Notes that the class calls something that an earlier runtime lacks. */
  public void needCurrentRuntime() {
    needsCurrentRuntime = true;
  }

  /** Returns whether it does. */
  public boolean needsCurrentRuntime() {
    return needsCurrentRuntime;
  }

  /** Returns the class, with these annotations on it and on each nested class. */
  public TypeSpec finish(List<AnnotationSpec> markers) {
    List<TypeSpec> types =
        nested.values().stream()
            .map(each -> each.finish().addAnnotations(markers).build())
            .toList();
    Set<String> extended =
        types.stream().map(type -> type.superclass().toString()).collect(Collectors.toSet());
    TypeSpec.Builder outer = members.finish();
    for (TypeSpec type : types) {
      outer.addType(
          extended.contains(members.type() + "." + type.name())
              ? type
              : type.toBuilder().addModifiers(FINAL).build());
    }
    return outer.build();
  }

  /** Returns a name for a private member that collides with none of the user's. */
  String name(String wanted) {
    boolean constant = wanted.equals(wanted.toUpperCase(Locale.ROOT));
    return reserved.contains(wanted) ? name(wanted + (constant ? "_VALUE" : "Internal")) : wanted;
  }

  /** Counts a use of a helper, and returns whether its code belongs there. */
  boolean countUse(String key, boolean mayInline) {
    uses.merge(key, mayInline ? 1 : 2, Integer::sum);
    return mayInline && usedOnce.contains(key);
  }
}
