package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.clmul.ClmulLoader;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.spi.Carryless;
import io.crcsmith.spi.NativeRoute;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * Writes the call to the optional native kernel, and the constants that it needs. Without the
 * native jar, the JIT removes that call.
 */
final class CarrylessEmitter {
  private final ClassScope scope;
  private final Plan plan;

  CarrylessEmitter(ClassScope scope) {
    this.scope = scope;
    this.plan = scope.plan();
  }

  /** Returns whether the class can use the kernel. */
  boolean isPossible() {
    return !plan.nativeConstants().isEmpty();
  }

  /** Returns the statement that returns if the kernel takes the input. */
  CodeBlock attempt(ByteSource source) {
    if (!isPossible()) {
      return Template.NOTHING;
    }
    RegisterCode register = scope.register();
    Expr updated =
        Expr.format(
            "$T.update($L,$W$L, data, offset, length)",
            Carryless.class,
            values(),
            register.toLong(Expr.of("crc"), Integer.SIZE));
    return Template.fill(
        """
        if ($takesIt:L) {
          return $updated:L;
        }
        """,
        Map.of("takesIt", condition(source), "updated", register.fromLong(updated)));
  }

  /** Returns the condition under which the kernel takes {@code length} bytes of {@code data}. */
  Expr condition(ByteSource source) {
    return Expr.join(
        "&&",
        List.of(
            isOffered(),
            source == ByteSource.BUFFER
                ? route().invoke("takes", "data", "length")
                : route().invoke("takes", "length")));
  }

  /**
   * Returns the condition under which a running CRC gives an update to the kernel, and not to its
   * fold.
   */
  Expr beatsRunningFold(ByteSource source) {
    boolean buffer = source == ByteSource.BUFFER;
    Expr shortest =
        constants()
            .sharedConstant(
                buffer ? "BUFFER_UPDATE_MIN_BYTES" : "UPDATE_MIN_BYTES",
                int.class,
                "The shortest "
                    + (buffer ? "buffer" : "array")
                    + " for which the kernel is faster than a running fold.",
                () ->
                    Expr.format(
                        "$T.beatsRunningFoldFrom($Z$L, /* buffer= */ $L)",
                        NativeRoute.class,
                        describe(plan.kernel(KernelPlan.Fold.class).orElseThrow()),
                        buffer));
    return isOffered().op("&&", Expr.of("length").op(">=", shortest));
  }

  /** Returns the condition under which it is worth loading the kernel to ask it. */
  private Expr isOffered() {
    Expr shortest =
        scope
            .members()
            .constant(
                "NATIVE_MIN_BYTES",
                ClmulLoader.USEFUL_FROM,
                "The shortest input that is offered to the native kernel.");
    return Expr.of("length")
        .op(">=", shortest)
        .op("&&", new ColdStartEmitter(scope).counter().op("==", 0));
  }

  private Expr route() {
    scope.needCurrentRuntime();
    return constants()
        .sharedConstant(
            "ROUTE",
            NativeRoute.class,
            "The lengths at which the kernel is faster than this class's own code.",
            this::describeRival);
  }

  private Expr values() {
    return constants()
        .sharedConstant(
            "VALUES",
            long[].class,
            "The powers of x, modulo the generator, that the kernel multiplies by.",
            () -> new TableConstant(long.class, plan.nativeConstants()).numbers());
  }

  private Members constants() {
    return scope.nested(
        "NativeConstants", "What the optional native kernel needs to know about this CRC.");
  }

  private Expr describeRival() {
    if (Lists.last(plan.tiers()).kernel() instanceof KernelPlan.Fold fold) {
      return Expr.format(
          "$T.besideFold($Z$L, /* wideFrom= */ $L)",
          NativeRoute.class,
          describe(fold),
          fold.aligned().from());
    }
    return Expr.format(
        "$T.besideJdk(/* crc32c= */ $L)",
        NativeRoute.class,
        plan.kernel(KernelPlan.Jdk.class).orElseThrow().type() == CRC32C.class);
  }

  private static Expr describe(KernelPlan.Fold fold) {
    return Expr.format(
        "/* lags= */ $L, /* degree= */ $L, /* alignedDegree= */ $L",
        fold.wordLags().size(),
        Lists.last(fold.wordLags()),
        Lists.last(fold.aligned().lags()));
  }
}
