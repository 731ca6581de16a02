package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.clmul.ClmulLoader;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.spi.Carryless;
import io.crcsmith.spi.NativeRoute;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * Writes the call to the optional native kernel, and the constants that it needs. Without the
 * native jar, the JIT removes that call.
 */
final class CarrylessEmitter {
  private final Plan plan;
  private final ClassScope scope;

  CarrylessEmitter(Plan plan, ClassScope scope) {
    this.plan = plan;
    this.scope = scope;
  }

  /** Returns the condition under which the kernel takes the input; nothing if it never does. */
  Optional<CodeBlock> condition(ByteSource source) {
    if (plan.nativeConstants().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        CodeBlock.of(
            "length >= $L && $L == 0 && $T.ROUTE.takes($L)",
            scope.constant(
                "NATIVE_MIN_BYTES",
                ClmulLoader.USEFUL_FROM,
                "The shortest input that is offered to the native kernel."),
            scope.name("coldBytes"),
            scope.nested("NativeConstants"),
            source == ByteSource.BUFFER ? "data, length" : "length"));
  }

  /** Returns the statement that returns if the kernel takes the input. */
  CodeBlock attempt(ByteSource source) {
    Optional<CodeBlock> condition = condition(source);
    if (condition.isEmpty()) {
      return CodeBlock.of("");
    }
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition.get())
        .addStatement(
            scope.register().isInt()
                ? "return (int) $T.update($T.VALUES, crc & 0xffffffffL, data, offset, length)"
                : "return $T.update($T.VALUES, crc, data, offset, length)",
            Carryless.class,
            scope.nested("NativeConstants"))
        .endControlFlow()
        .build();
  }

  void addTo(TypeSpec.Builder type) {
    if (!plan.nativeConstants().isEmpty()) {
      CodeBlock entries =
          plan.nativeConstants().stream()
              .map(key -> CodeBlock.of("$L", Snippets.literal(key, true)))
              .collect(CodeBlock.joining(",$W"));
      type.addType(
          scope
              .nestedClass(
                  "NativeConstants",
                  "What the optional native kernel needs to know about this CRC.")
              .addField(
                  FieldSpec.builder(NativeRoute.class, "ROUTE", STATIC, FINAL)
                      .addJavadoc("The lengths at which it is faster than this class's own code.\n")
                      .initializer(route())
                      .build())
              .addField(
                  FieldSpec.builder(long[].class, "VALUES", STATIC, FINAL)
                      .addJavadoc("The powers of x, modulo the generator, that it multiplies by.\n")
                      .initializer("{$W$L}", entries)
                      .build())
              .build());
    }
  }

  private CodeBlock route() {
    if (Lists.last(plan.tiers()).kernel() instanceof KernelPlan.Fold fold) {
      return CodeBlock.of(
          "$T.besideFold($Z/* lags= */ $L, /* degree= */ $L, /* alignedDegree= */ $L)",
          NativeRoute.class,
          fold.wordLags().size(),
          Lists.last(fold.wordLags()),
          fold.aligned().map(aligned -> Lists.last(aligned.lags())).orElse(0));
    }
    return CodeBlock.of(
        "$T.besideJdk(/* crc32c= */ $L)",
        NativeRoute.class,
        plan.jdk().orElseThrow().type() == CRC32C.class);
  }
}
