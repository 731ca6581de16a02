package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.Plan;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Writes the {@code advance} methods, which pick a kernel by the input's length, and adds the
 * kernels that they call.
 */
public final class DispatchEmitter {
  /**
   * The cold start ends within this many calls, before the JIT starts to profile at 200. A cold
   * path in the profile gets compiled into the hot one, and costs a short message a fifth of its
   * speed.
   */
  private static final int COLD_CALLS = 128;

  private final Plan plan;
  private final ClassScope scope;

  /** Takes the kernels and their thresholds. */
  public DispatchEmitter(Plan plan, ClassScope scope) {
    this.plan = plan;
    this.scope = scope;
  }

  /** Adds the kernels for the input that the class takes, these types of text among it. */
  public void addTo(TypeSpec.Builder type, List<Class<?>> texts) {
    KernelEmitter base = KernelEmitter.of(plan.base(), scope);

    for (ByteSource source : plan.tiers().isEmpty() ? Set.<ByteSource>of() : scope.sources()) {
      type.addMethod(byLength(source, base));
    }
    texts.forEach(text -> type.addMethod(text(text)));
    if (scope.uses("coldBytes")) {
      addColdStart(type, base);
    }
    boolean bytes = !scope.sources().isEmpty();
    if (bytes) {
      new CarrylessEmitter(plan, scope).addTo(type);
    }
    // The longest input first, so that the slices and their table end the file.
    Lists.reversed(plan.tiers()).stream()
        .map(Plan.Tier::kernel)
        .filter(
            kernel ->
                bytes || (kernel instanceof KernelPlan.Slices && scope.uses(TextEmitter.SLICED)))
        .forEach(kernel -> KernelEmitter.of(kernel, scope).addTo(type));
    base.addTo(type);
  }

  private MethodSpec text(Class<?> text) {
    TextEmitter emitter = new TextEmitter(scope);
    if (scope.register().isWide()
        || plan.tiers().stream().noneMatch(tier -> tier.kernel() instanceof KernelPlan.Slices)) {
      return emitter.emit(text, Optional.empty(), CodeBlock.of(""));
    }
    return plan.coldBytes() == 0
        ? emitter.emit(text, Optional.of(""), CodeBlock.of(""))
        : emitter.emit(
            text, Optional.of(" && " + scope.name("coldBytes") + " == 0"), spendColdBytes());
  }

  /** Returns the statement that counts {@code length} bytes against the cold start. */
  public CodeBlock spendColdBytes() {
    return CodeBlock.builder()
        .beginControlFlow("if ($L > 0)", scope.name("coldBytes"))
        .addStatement("$L = $L", scope.name("coldBytes"), coldBytesLeft())
        .endControlFlow()
        .build();
  }

  private MethodSpec byLength(ByteSource source, KernelEmitter base) {
    MethodSpec.Builder method =
        scope
            .kernel(scope.name("advance"), source)
            .addModifiers(PRIVATE)
            .addJavadoc(
                "Returns the register after a checked range, by the kernel that suits its"
                    + " length.\n");
    if (source == ByteSource.BUFFER) {
      method.addCode(throughArray(scope.name("advance")));
    }
    // The shortest input is the first to leave, since each test is a large share of its time.
    KernelEmitter kernel = base;
    for (Plan.Tier tier : plan.tiers()) {

      if (source == ByteSource.BUFFER && tier.buffersFrom() == Plan.Tier.NEVER) {
        continue;
      }
      method.beginControlFlow("if (length < $L)", threshold(tier, source));
      method.addCode(run(kernel)).endControlFlow();
      if (tier.equals(plan.tiers().get(0))) {
        method.addCode(new CarrylessEmitter(plan, scope).attempt(source));
      }
      kernel = KernelEmitter.of(tier.kernel(), scope);
    }
    return method.addCode(run(kernel)).build();
  }

  /**
   * Returns the statement that hands a buffer with an array to the method of this name for arrays.
   */
  static CodeBlock throughArray(String method) {
    return CodeBlock.builder()
        .beginControlFlow("if (data.hasArray())")
        .addStatement("return $L(crc, data.array(), data.arrayOffset() + offset, length)", method)
        .endControlFlow()
        .build();
  }

  /** Returns the name of the constant that holds the shortest input for a tier. */
  String threshold(Plan.Tier tier, ByteSource source) {
    String kernel = KernelEmitter.of(tier.kernel(), scope).name();
    String constant = kernel.toUpperCase(Locale.ROOT);
    return source == ByteSource.BUFFER && tier.buffersFrom() != tier.from()
        ? scope.constant(
            constant + "_MIN_BUFFER_BYTES",
            tier.buffersFrom(),
            "The shortest buffer for the " + kernel + " kernel.")
        : scope.constant(
            constant + "_MIN_BYTES",
            tier.from(),
            "The shortest input for the " + kernel + " kernel.");
  }

  private CodeBlock run(KernelEmitter kernel) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (plan.coldBytes() > 0 && kernel.loadsClass()) {
      code.beginControlFlow("if ($L > 0)", scope.name("coldBytes"))
          .addStatement("return $L(crc, data, offset, length)", scope.name("whileCold"))
          .endControlFlow();
    }
    if (!plan.nativeConstants().isEmpty() && kernel instanceof JdkEmitter) {
      code.add(spendColdBytes());
    }
    return code.addStatement("return $L", kernel.call()).build();
  }

  /**
   * Adds the counter and the methods of the cold start. The cold path is a method of its own, to
   * keep it out of the compiled hot one.
   */
  private void addColdStart(TypeSpec.Builder type, KernelEmitter base) {
    String counter = scope.name("coldBytes");
    type.addField(
        FieldSpec.builder(int.class, counter, PRIVATE, STATIC)
            .addJavadoc(
                "The input still to come before the faster kernels are worth loading. It picks a\n")
            .addJavadoc(
                "kernel and never a result, so threads may race on it; once spent it is only"
                    + " read.\n")
            .initializer("$L", plan.coldBytes())
            .build());
    for (ByteSource source : scope.sources()) {
      type.addMethod(
          scope
              .kernel(scope.name("whileCold"), source)
              .addJavadoc(
                  "Counts the input against the cold start, and uses the byte table while that"
                      + " lasts.\n")
              .addModifiers(PRIVATE)
              .addStatement("int left = $L", coldBytesLeft())
              .addStatement("$L = left", counter)
              .addStatement(
                  "return left > 0 ? $L : $L(crc, data, offset, length)",
                  base.call(),
                  scope.name("advance"))
              .build());
    }
  }

  private CodeBlock coldBytesLeft() {
    return CodeBlock.of(
        "$1T.max($2L - $1T.max(length, $3L), 0)",
        Math.class,
        scope.name("coldBytes"),
        scope.constant(
            "MIN_COLD_BYTES_PER_CALL",
            plan.coldBytes() / COLD_CALLS,
            "The least that a call counts for, so that the cold start ends within "
                + COLD_CALLS
                + " calls."));
  }
}
