package io.crcsmith.processor.emit.kernel;

import static io.crcsmith.clmul.ClmulLoader.USEFUL_FROM;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.zip.CRC32C;

/**
 * Writes the call to the optional native kernel, and the constants that it needs. Without the
 * native jar, the JIT removes that call.
 */
final class CarrylessEmitter extends RangeEmitter {
  private final boolean buffer;

  CarrylessEmitter(ClassScope scope, ByteSource source) {
    super(scope, source);
    this.buffer = source == ByteSource.BUFFER;
  }

  @Override
  protected Members owner() {
    return scope.nested(
        "NativeConstants", "What the optional native kernel needs to know about this CRC.");
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "takesIt" -> takesIt();
      case "isOffered" -> expression("length >= $nativeMinBytes:L && $coldBytes:L == 0");
      case "nativeMinBytes" -> nativeMinBytes();
      case "route" -> route();
      case "rival" -> describeRival();
      case "fold" -> describe(plan.kernel(KernelPlan.Fold.class).orElseThrow());
      case "values" -> values();
      case "numbers" ->
          new TableConstant(scope, owner(), long.class, plan.nativeConstants()).numbers();
      case "updated" ->
          register.fromLong(
              expression("$carryless:T.update($values:L,$W$crc:L, data, offset, length)"));
      case "crc" -> register.toLong(CRC, Integer.SIZE);
      case "updateMinBytes" -> updateMinBytes();
      case "name" -> buffer ? "BUFFER_UPDATE_MIN_BYTES" : "UPDATE_MIN_BYTES";
      case "input" -> buffer ? "buffer" : "array";
      case "isBuffer" -> buffer;
      default -> super.hole(name);
    };
  }

  /** Returns whether the class can use the kernel. */
  boolean isPossible() {
    return !plan.nativeConstants().isEmpty();
  }

  /** Returns the statement that returns if the kernel takes the input. */
  CodeBlock attempt() {
    return fillIf(
        isPossible(),
        """
        if ($takesIt:L) {
          return $updated:L;
        }
        """);
  }

  /** Returns the condition under which the kernel takes {@code length} bytes of {@code data}. */
  Expr takesIt() {
    return expression("$isOffered:L && $route:L.takes(" + (buffer ? "data,$Wlength)" : "length)"));
  }

  /** Returns the condition under which an update goes to the kernel, and not to a running fold. */
  Expr beatsRunningFold() {
    return expression("$isOffered:L && length >= $updateMinBytes:L");
  }

  private Expr nativeMinBytes() {
    String javadoc = "The shortest input that is offered to the native kernel.";
    return scope.members().constant("NATIVE_MIN_BYTES", int.class, USEFUL_FROM, javadoc);
  }

  private Expr route() {
    scope.needCurrentRuntime();
    return sharedField(
        """
        /** The lengths at which the kernel is faster than this class's own code. */
        static final $nativeRoute:T ROUTE = $nativeRoute:T.$rival:L;
        """);
  }

  private Expr values() {
    return sharedField(
        """
        /** The powers of x, modulo the generator, that the kernel multiplies by. */
        static final long[] VALUES = $numbers:L;
        """);
  }

  private Expr updateMinBytes() {
    return sharedField(
        """
        /** The shortest $input:L for which the kernel is faster than a running fold. */
        static final int $name:L =
            $nativeRoute:T.beatsRunningFoldFrom($Z$fold:L, /* buffer= */ $isBuffer:L);
        """);
  }

  private Expr describeRival() {
    if (Lists.last(plan.tiers()).kernel() instanceof KernelPlan.Fold fold) {
      return Expr.format(
          "besideFold($Z$L, /* wideFrom= */ $L)", describe(fold), fold.aligned().from());
    }
    Class<?> jdk = plan.kernel(KernelPlan.Jdk.class).orElseThrow().type();
    return Expr.format("besideJdk(/* crc32c= */ $L)", jdk == CRC32C.class);
  }

  private static Expr describe(KernelPlan.Fold fold) {
    return Expr.format(
        "/* lags= */ $L, /* degree= */ $L, /* alignedDegree= */ $L",
        fold.wordLags().size(),
        Lists.last(fold.wordLags()),
        Lists.last(fold.aligned().lags()));
  }
}
