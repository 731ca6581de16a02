package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.StepPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes the table-free byte step for any generator: eight independent masks in place of eight
 * clocks of the shift register.
 */
final class MaskedShiftEmitter extends StepEmitter {
  private final StepPlan.MaskedShift kernel;

  MaskedShiftEmitter(StepPlan.MaskedShift kernel, ClassScope scope) {
    super(scope);
    this.kernel = kernel;
  }

  @Override
  CodeBlock body() {
    CodeBlock shift =
        register.isWide()
            ? statement("$Lreturn crc", shiftWide(Byte.SIZE, feedback(0), feedback(1)))
            : statement("return $L", shifted(Byte.SIZE, feedback(0)));
    return fill(
        """
        // Each bit that leaves is spread into a mask over what it feeds back.
        int out = $out:L;
        $shift:L
        """,
        Map.of("out", leaving(Byte.SIZE, VALUE), "shift", shift));
  }

  /** Returns what the bits of {@code out} feed back into one word of the register; 0 is the low. */
  private Expr feedback(int word) {
    List<Expr> terms = new ArrayList<>();
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      Expr mask = Expr.of("out").shift(31 - bit).op(">>", 31);
      terms.add(mask.and(register.literal(kernel.effects().get(bit).shiftRight(Long.SIZE * word))));
    }
    return Expr.xorTree(terms);
  }
}
