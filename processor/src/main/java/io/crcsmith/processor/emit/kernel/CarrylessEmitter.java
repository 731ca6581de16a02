package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import io.crcsmith.bits.Bits;
import io.crcsmith.clmul.ClmulLoader;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.spi.Carryless;
import io.crcsmith.spi.NativeRoute;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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

  /** Returns the condition under which the kernel takes the input; nothing if it never does. */
  Optional<Expr> condition(ByteSource source) {
    if (plan.nativeConstants().isEmpty()) {
      return Optional.empty();
    }
    scope.needCurrentRuntime();
    Expr shortest =
        scope
            .members()
            .constant(
                "NATIVE_MIN_BYTES",
                ClmulLoader.USEFUL_FROM,
                "The shortest input that is offered to the native kernel.");
    Expr route =
        constants()
            .qualify(
                constants()
                    .field(
                        "ROUTE",
                        NativeRoute.class,
                        "The lengths at which it is faster than this class's own code.",
                        this::route,
                        STATIC,
                        FINAL));
    return Optional.of(
        Expr.join(
            "&&",
            List.of(
                Expr.of("length").op(">=", shortest),
                new ColdStartEmitter(scope).counter().op("==", 0),
                source == ByteSource.BUFFER
                    ? route.invoke("takes", "data", "length")
                    : route.invoke("takes", "length"))));
  }

  /** Adds the statement that returns if the kernel takes the input. */
  void attempt(Body body, ByteSource source) {
    condition(source)
        .ifPresent(
            condition -> {
              Expr values =
                  constants()
                      .qualify(
                          constants()
                              .field(
                                  "VALUES",
                                  long[].class,
                                  "The powers of x, modulo the generator, that it multiplies by.",
                                  () ->
                                      plan.nativeConstants().stream()
                                          .map(key -> Bits.hex(key, Long.SIZE) + "L")
                                          .collect(Collectors.joining(", ", "{", "}")),
                                  STATIC,
                                  FINAL));
              Expr updated =
                  Expr.format(
                      "$T.update($L, $L, data, offset, length)",
                      Carryless.class,
                      values,
                      scope.register().toLong(Expr.of("crc"), Integer.SIZE));
              body.open("if ($L)", condition)
                  .add("return $L", scope.register().isInt() ? updated.cast(int.class) : updated)
                  .close();
            });
  }

  private Members constants() {
    return scope.nested(
        "NativeConstants",
        "What the optional native kernel needs to know about this CRC.",
        unused -> {});
  }

  private Expr route() {
    if (Lists.last(plan.tiers()).kernel() instanceof KernelPlan.Fold fold) {
      return Expr.format(
          "$T.besideFold(/* lags= */ $L, /* degree= */ $L, /* alignedDegree= */ $L, /* wideFrom= */"
              + " $L)",
          NativeRoute.class,
          fold.wordLags().size(),
          Lists.last(fold.wordLags()),
          Lists.last(fold.aligned().get(0).lags()),
          Lists.last(fold.aligned()).from());
    }
    return Expr.format(
        "$T.besideJdk(/* crc32c= */ $L)",
        NativeRoute.class,
        plan.jdk().orElseThrow().type() == CRC32C.class);
  }
}
