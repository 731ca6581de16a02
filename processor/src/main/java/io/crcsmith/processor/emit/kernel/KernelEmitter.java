package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.ClassScope;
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

  /** Adds the kernel's methods, tables and classes. */
  void addTo(TypeSpec.Builder type);

  /** Returns the register after the kernel, from {@code crc, data, offset, length}. */
  CodeBlock call();

  /** Returns whether the first call must load a class of ours. */
  default boolean loadsClass() {
    return false;
  }

  /** Lists the emitters. */
  static KernelEmitter of(KernelPlan kernel, ClassScope scope) {
    Map<Class<?>, Supplier<KernelEmitter>> emitters =
        Map.of(
            KernelPlan.MaskedShift.class,
            () -> new MaskedShiftEmitter((KernelPlan.MaskedShift) kernel, scope),
            KernelPlan.SparseShift.class,
            () -> new SparseShiftEmitter((KernelPlan.SparseShift) kernel, scope),
            KernelPlan.WordShift.class,
            () -> new WordShiftEmitter((KernelPlan.WordShift) kernel, scope),
            KernelPlan.Table.class,
            () -> new TableEmitter((KernelPlan.Table) kernel, scope),
            KernelPlan.Slices.class,
            () -> new SlicesEmitter((KernelPlan.Slices) kernel, scope),
            KernelPlan.Fold.class,
            () -> new FoldEmitter((KernelPlan.Fold) kernel, scope),
            KernelPlan.Jdk.class,
            () -> new JdkEmitter((KernelPlan.Jdk) kernel, scope));
    return Objects.requireNonNull(
            emitters.get(kernel.getClass()), "no emitter is listed for this kernel")
        .get();
  }
}
