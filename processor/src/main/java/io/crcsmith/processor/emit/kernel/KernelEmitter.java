package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.KernelPlan;

/** Writes one kernel, which is one way to advance the register over a range of bytes. */
abstract class KernelEmitter extends RangeEmitter {
  /** One word for the kernel, which starts the names of its constants. */
  final String name;

  /** Whether the first call must load a nested class. */
  final boolean loadsClass;

  KernelEmitter(ClassScope scope, ByteSource source, String name, boolean loadsClass) {
    super(scope, source);
    this.name = name;
    this.loadsClass = loadsClass;
  }

  /** Returns the register after the kernel, from {@code crc, data, offset, length}. */
  abstract Expr call();

  /** Returns the emitter of a tier's kernel. */
  static KernelEmitter of(KernelPlan plan, ClassScope scope, ByteSource source) {
    return plan.accept(
        new KernelPlan.Visitor<KernelEmitter>() {
          @Override
          public KernelEmitter wordShift(KernelPlan.WordShift kernel) {
            return new WordShiftEmitter(kernel, scope, source);
          }

          @Override
          public KernelEmitter slices(KernelPlan.Slices kernel) {
            return new SlicesEmitter(kernel, scope, source);
          }

          @Override
          public KernelEmitter fold(KernelPlan.Fold kernel) {
            return new FoldEmitter(kernel, scope, source);
          }

          @Override
          public KernelEmitter jdk(KernelPlan.Jdk kernel) {
            return new JdkEmitter(kernel, scope, source);
          }

          @Override
          public KernelEmitter optionalCrc32c(KernelPlan.OptionalCrc32c kernel) {
            return new OptionalCrc32cEmitter(kernel, scope, source);
          }
        });
  }
}
