package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Writes the source of one kernel, which is one way to advance the register over a range of bytes.
 */
interface KernelEmitter {
  /** Returns one word for the kernel, which starts the names of its constants. */
  String name();

  /**
   * Returns the register after the kernel, from the variables {@code crc, data, offset, length}.
   */
  Expr call(ByteSource source);

  /** Returns whether the first call must load a class of ours. */
  default boolean loadsClass() {
    return false;
  }

  /** Lists the emitters of the tiers. */
  static KernelEmitter of(KernelPlan kernel, ClassScope scope) {
    Map<Class<?>, Supplier<KernelEmitter>> emitters =
        Map.of(
            KernelPlan.WordShift.class,
                () -> new WordShiftEmitter((KernelPlan.WordShift) kernel, scope),
            KernelPlan.Slices.class, () -> new SlicesEmitter((KernelPlan.Slices) kernel, scope),
            KernelPlan.Fold.class, () -> new FoldEmitter((KernelPlan.Fold) kernel, scope),
            KernelPlan.Jdk.class, () -> new JdkEmitter((KernelPlan.Jdk) kernel, scope),
            KernelPlan.OptionalCrc32c.class,
                () -> new OptionalCrc32cEmitter((KernelPlan.OptionalCrc32c) kernel, scope));
    return Objects.requireNonNull(
            emitters.get(kernel.getClass()), "no emitter is listed for this kernel")
        .get();
  }
}
