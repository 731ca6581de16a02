package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.plan.Kernel;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Writes one kernel. */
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
  static KernelEmitter of(Kernel kernel, Scope scope) {
    Map<Class<?>, Supplier<KernelEmitter>> emitters =
        Map.of(
            Kernel.MaskedShift.class,
            () -> new MaskedShiftEmitter((Kernel.MaskedShift) kernel, scope),
            Kernel.SparseShift.class,
            () -> new SparseShiftEmitter((Kernel.SparseShift) kernel, scope),
            Kernel.WordShift.class,
            () -> new WordShiftEmitter((Kernel.WordShift) kernel, scope),
            Kernel.Table.class,
            () -> new TableEmitter((Kernel.Table) kernel, scope),
            Kernel.Slices.class,
            () -> new SlicesEmitter((Kernel.Slices) kernel, scope),
            Kernel.Fold.class,
            () -> new FoldEmitter((Kernel.Fold) kernel, scope),
            Kernel.Jdk.class,
            () -> new JdkEmitter((Kernel.Jdk) kernel, scope));
    return Objects.requireNonNull(
            emitters.get(kernel.getClass()), "no emitter is listed for this kernel")
        .get();
  }
}
