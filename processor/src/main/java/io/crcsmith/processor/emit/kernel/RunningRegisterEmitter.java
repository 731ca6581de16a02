package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.TRANSIENT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.Plan;
import java.util.EnumSet;
import java.util.Set;

/**
 * Writes the state of a running CRC: the field that holds its register, and the code that adds
 * input to it. The class of a stateful interface and the one behind {@code newChecksum()} share it.
 */
public final class RunningRegisterEmitter {
  private final Plan plan;
  private final ClassScope scope;
  private final Set<ByteSource> throughJdk = EnumSet.noneOf(ByteSource.class);

  /** Starts the state of one class. */
  public RunningRegisterEmitter(Plan plan, ClassScope scope) {
    this.plan = plan;
    this.scope = scope;
  }

  /** Returns the name of the field. */
  public String field() {
    return scope.name("register");
  }

  /** Returns the statement that replaces the register. */
  public CodeBlock set(Object value) {
    return CodeBlock.of("$L = $L", field(), value);
  }

  /** Returns the name of the method that gives the register after a checked range. */
  public String advance(ByteSource source) {
    String stateless = scope.advance(source);
    if (plan.jdk().isEmpty()) {
      return stateless;
    }
    throughJdk.add(ByteSource.ARRAY);
    throughJdk.add(source);
    return scope.name("advanceRunning");
  }

  /** Adds the field, and the helpers that the methods so far have used. */
  public void addTo(TypeSpec.Builder type) {
    type.addField(
        FieldSpec.builder(scope.register().type(), field(), PRIVATE)
            .addJavadoc("The register after the input so far.\n")
            .initializer("$L", scope.register().init())
            .build());
    if (throughJdk.isEmpty()) {
      return;
    }
    KernelPlan.Jdk kernel = plan.jdk().orElseThrow();
    type.addField(
        FieldSpec.builder(kernel.type(), scope.name("jdk"), PRIVATE, TRANSIENT)
            .addJavadoc(
                "Kept between updates, since giving a new one the register takes four slow"
                    + " bytes.\n")
            .build());
    throughJdk.forEach(source -> type.addMethod(advanceRunning(kernel, source)));
  }

  private MethodSpec advanceRunning(KernelPlan.Jdk kernel, ByteSource source) {
    String name = scope.name("advanceRunning");
    String jdk = scope.name("jdk");
    MethodSpec.Builder method =
        source.addRange(
            MethodSpec.methodBuilder(name)
                .addJavadoc(
                    "Returns the register after a checked range, by the JDK's CRC where that is"
                        + " faster.\n")
                .addModifiers(PRIVATE)
                .returns(int.class)
                .addParameter(int.class, "crc"));
    CodeBlock stateless =
        CodeBlock.of("return $L(crc, data, offset, length)", scope.advance(source));
    if (source == ByteSource.BUFFER) {
      method.addCode(DispatchEmitter.throughArray(name));
      if (scope.standalone()) {
        return method.addStatement(stateless).build();
      }
    }
    DispatchEmitter dispatch = new DispatchEmitter(plan, scope);
    CodeBlock.Builder elsewhere =
        CodeBlock.builder()
            .add("length < $L", dispatch.threshold(Lists.last(plan.tiers()), source));
    new CarrylessEmitter(plan, scope)
        .condition(source)
        .ifPresent(taken -> elsewhere.add("\n$>$>|| ($L)$<$<", taken));
    method.beginControlFlow("if ($L)", elsewhere.build()).addStatement(stateless).endControlFlow();
    if (!plan.nativeConstants().isEmpty()) {
      method.addCode(dispatch.spendColdBytes());
    }
    return method
        .beginControlFlow("if ($L == null)", jdk)
        .addStatement("$L = new $T()", jdk, kernel.type())
        .nextControlFlow("else if (crc == -1)")
        .addStatement("$L.reset()", jdk)
        .endControlFlow()
        .addCode(
            new JdkEmitter(kernel, scope).feed(jdk, "crc ^ ~(int) " + jdk + ".getValue()", source))
        .build();
  }
}
