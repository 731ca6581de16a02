package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.KernelPlan;

/** Writes one kernel, which is one way to advance the register over a range of bytes. */
interface KernelEmitter {
  /** Returns one word for the kernel, which starts the names of its constants. */
  String name();

  /**
   * Returns the register after the kernel, from the variables {@code crc, data, offset, length}.
   */
  Expr call(ByteSource source);

  /** Returns whether the first call must load a nested class. */
  default boolean loadsClass() {
    return false;
  }

  /** Returns a call of a method with the variables that {@link #call} has. */
  static Expr passOn(String method) {
    return Expr.call(method, "crc", "data", "offset", "length");
  }

  /** Returns the emitter of a tier's kernel. */
  static KernelEmitter of(KernelPlan plan, ClassScope scope) {
    return plan.accept(
        new KernelPlan.Visitor<KernelEmitter>() {
          @Override
          public KernelEmitter wordShift(KernelPlan.WordShift kernel) {
            return new WordShiftEmitter(kernel, scope);
          }

          @Override
          public KernelEmitter slices(KernelPlan.Slices kernel) {
            return new SlicesEmitter(kernel, scope);
          }

          @Override
          public KernelEmitter fold(KernelPlan.Fold kernel) {
            return new FoldEmitter(kernel, scope);
          }

          @Override
          public KernelEmitter jdk(KernelPlan.Jdk kernel) {
            return new JdkEmitter(kernel, scope);
          }

          @Override
          public KernelEmitter optionalCrc32c(KernelPlan.OptionalCrc32c kernel) {
            return new OptionalCrc32cEmitter(kernel, scope);
          }
        });
  }
}
