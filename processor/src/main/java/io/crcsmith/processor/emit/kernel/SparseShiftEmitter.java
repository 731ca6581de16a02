package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.MethodSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes the table-free byte step for a generator with few terms: a whole byte is shifted to each
 * tap.
 */
final class SparseShiftEmitter extends StepEmitter {
  private final KernelPlan.SparseShift kernel;

  SparseShiftEmitter(KernelPlan.SparseShift kernel, ClassScope scope) {
    super(scope);
    this.kernel = kernel;
  }

  @Override
  void addStep(MethodSpec.Builder step) {
    step.addComment(
        "Divide the byte that leaves by the generator, then add the quotient at each tap.");
    step.addStatement("$T q = $L", register.type(), leaving(Byte.SIZE, "value"));
    for (List<Integer> round : kernel.quotientRounds()) {
      step.addStatement(
          "q ^= $L",
          round.stream()
              .map(distance -> Snippets.shift("q", leftward ? -distance : distance))
              .collect(Collectors.joining(" ^ ")));
    }
    if (!leftward && !kernel.quotientRounds().isEmpty()) {
      step.addStatement("q &= 0xff");
    }
    int size = scope.format().size();
    shiftAndXor(
        step,
        Byte.SIZE,
        half ->
            kernel.taps().stream()
                .map(tap -> Snippets.shift("q", leftward ? size - tap : tap - Byte.SIZE))
                .toList());
  }
}
