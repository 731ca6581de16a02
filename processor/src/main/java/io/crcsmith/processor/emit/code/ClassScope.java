package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.plan.RegisterFormat;
import io.crcsmith.processor.spec.TargetType;
import io.crcsmith.spi.Support;
import java.nio.Buffer;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hands out the member names of one generated class, so that none collides with the user's. It
 * records which were asked for, so that only those members are emitted.
 */
public final class ClassScope {
  private final TargetType target;
  private final Plan plan;
  private final boolean standalone;
  private final ClassName self;
  private final Set<String> supportUsed = new HashSet<>();
  private final Set<String> named = new HashSet<>();
  private final Set<ByteSource> sources = EnumSet.noneOf(ByteSource.class);
  private final Set<String> reserved = new HashSet<>();
  private final Map<String, FieldSpec> constants = new LinkedHashMap<>();

  /** Takes the class to generate. */
  public ClassScope(TargetType target, Plan plan, boolean standalone) {
    this.target = target;
    this.standalone = standalone;
    this.plan = plan;
    this.self = ClassName.get(target.packageName(), target.className());
    reserved.addAll(target.memberNames());
    reserved.addAll(target.simpleNames());
    reserved.add(target.className());
  }

  /** Returns the generated class. */
  public ClassName self() {
    return self;
  }

  /** Returns the annotated interface. */
  public ClassName userInterface() {
    List<String> names = target.simpleNames();
    return ClassName.get(
        target.packageName(), names.get(0), names.stream().skip(1).toArray(String[]::new));
  }

  /** Returns where the register's bits are held. */
  public RegisterFormat format() {
    return plan.format();
  }

  /** Returns the register in source. */
  public RegisterCode register() {
    return new RegisterCode(this);
  }

  /** Returns the name for a private member of the class. */
  public String name(String wanted) {
    named.add(wanted);
    return reserved.contains(wanted) ? name(wanted + "_") : wanted;
  }

  /**
   * Returns whether the source so far names a member. Callers are emitted before what they call.
   */
  public boolean uses(String member) {
    return named.contains(member);
  }

  /** Returns the name of the method that takes a range of this source, and has it emitted. */
  public String advance(ByteSource source) {
    sources.add(ByteSource.ARRAY);
    sources.add(source);
    return name(plan.tiers().isEmpty() ? "bytewise" : "advance");
  }

  /** Returns the sources that kernels must read. A buffer may be read through its array. */
  public Set<ByteSource> sources() {
    return Collections.unmodifiableSet(sources);
  }

  /** Returns the name of a documented {@code int} constant, and has it emitted. */
  public String constant(String wanted, int value, String javadoc) {
    String name = name(wanted);
    constants.putIfAbsent(
        name,
        FieldSpec.builder(int.class, name, PRIVATE, STATIC, FINAL)
            .addJavadoc("$L\n", javadoc)
            .initializer("$L", value)
            .build());
    return name;
  }

  /** Returns the constants that the source so far has named. */
  public List<FieldSpec> constants() {
    return List.copyOf(constants.values());
  }

  /** Returns the name of the constant that holds the CRC's width. */
  public String width() {
    return constant("WIDTH", format().model().width(), "The number of bits in the CRC.");
  }

  /** Returns the name for a nested class. */
  public ClassName nested(String wanted) {
    return self.nestedClass(name(wanted));
  }

  /** Starts a private static method of the class. */
  public MethodSpec.Builder helper(String wanted) {
    return MethodSpec.methodBuilder(name(wanted)).addModifiers(PRIVATE, STATIC);
  }

  /** Starts a method from {@code (crc, data, offset, length)} to the register after that input. */
  public MethodSpec.Builder kernel(String name, ByteSource source) {
    TypeName type = register().type();
    return source.addRange(
        MethodSpec.methodBuilder(name)
            .addModifiers(STATIC)
            .returns(type)
            .addParameter(type, "crc"));
  }

  /** Starts a nested class, which the JVM loads only when it is first used. */
  public TypeSpec.Builder nestedClass(String wanted, String javadoc) {
    return TypeSpec.classBuilder(nested(wanted))
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addJavadoc("$L\n", javadoc);
  }

  /** Returns whether the user commits the class, so that people review its tables. */
  public boolean isCommitted() {
    return target.is(TargetType.Trait.CLASS_ONLY);
  }

  /** Returns whether the source may use only Java 8 and Android API 21. */
  public boolean standalone() {
    return standalone;
  }

  /** Returns a method of {@link Support}, or of the copy that a standalone class has. */
  public CodeBlock support(String method) {
    supportUsed.add(method);
    return standalone
        ? CodeBlock.of("$L", name(method))
        : CodeBlock.of("$T.$L", Support.class, method);
  }

  /** Returns whether the class needs its own copy of a method of {@link Support}. */
  public boolean needsCopyOf(String method) {
    return standalone && supportUsed.contains(method);
  }

  /** Returns the statement that throws unless {@code offset} and {@code length} fit an array. */
  public CodeBlock checkRange(String array) {
    if (isCommitted()) {
      return CodeBlock.of("$L($L, offset, length);\n", name("checkRange"), array);
    }
    return CodeBlock.builder()
        .beginControlFlow("if (offset < 0 || length < 0 || offset > $L.length - length)", array)
        .addStatement("throw $L($L, offset, length)", support("outOfBounds"), array)
        .endControlFlow()
        .build();
  }

  /** Returns the same statement for a buffer, up to its limit. */
  public CodeBlock checkBufferRange(String buffer) {
    return CodeBlock.builder()
        .beginControlFlow("if (offset < 0 || length < 0 || offset > $L.limit() - length)", buffer)
        .addStatement("throw $L($L, offset, length)", name("outOfLimit"), buffer)
        .endControlFlow()
        .build();
  }

  /** Returns the statement that moves a buffer. Java 8 has the method only in {@link Buffer}. */
  public CodeBlock moveTo(String buffer, String position) {
    return standalone
        ? CodeBlock.of(
            "(($T) $L).position($L); // The cast keeps this running on Java 8.\n",
            Buffer.class,
            buffer,
            position)
        : CodeBlock.of("$L.position($L);\n", buffer, position);
  }
}
