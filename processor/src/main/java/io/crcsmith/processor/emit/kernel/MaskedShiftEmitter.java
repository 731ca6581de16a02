package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.MethodSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.stream.IntStream;

/**
 * Writes the table-free byte step for any generator: eight independent masks in place of eight
 * clocks of the shift register.
 */
final class MaskedShiftEmitter extends StepEmitter {
  private final KernelPlan.MaskedShift kernel;

  MaskedShiftEmitter(KernelPlan.MaskedShift kernel, ClassScope scope) {
    super(scope);
    this.kernel = kernel;
  }

  @Override
  void addStep(MethodSpec.Builder step) {
    step.addComment("Each bit that leaves is spread into a mask over what it feeds back.");
    step.addStatement("int out = $L", leaving(Byte.SIZE, "value"));
    shiftAndXor(
        step,
        Byte.SIZE,
        half -> IntStream.range(0, Byte.SIZE).mapToObj(bit -> term(bit, half)).toList());
  }

  private String term(int bit, int half) {
    return "((out << "
        + (31 - bit)
        + " >> 31) & "
        + register.literal(kernel.effects().get(bit).shiftRight(Long.SIZE * half))
        + ")";
  }
}
