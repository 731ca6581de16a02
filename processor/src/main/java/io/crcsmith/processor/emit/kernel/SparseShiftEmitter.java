package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.StepPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the table-free byte step for a sparse generator: a whole byte is shifted to each tap. */
final class SparseShiftEmitter extends StepEmitter {
  private static final Expr QUOTIENT = Expr.of("q");

  private final StepPlan.SparseShift kernel;

  SparseShiftEmitter(StepPlan.SparseShift kernel, ClassScope scope) {
    super(scope);
    this.kernel = kernel;
  }

  @Override
  CodeBlock body() {
    return fill(
        """
        // Divide the byte that leaves by the generator, then add the quotient at each tap.
        $register:T q = $out:L;
        $divide:L
        return $next:L;
        """,
        Map.of("out", leaving(Byte.SIZE, VALUE), "divide", divide(), "next", next()));
  }

  private CodeBlock divide() {
    CodeBlock.Builder rounds = CodeBlock.builder();
    for (List<Integer> round : kernel.quotientRounds()) {
      List<Expr> terms = new ArrayList<>();
      for (int distance : round) {
        terms.add(QUOTIENT.shift(format.shiftsLeft() ? -distance : distance));
      }
      rounds.add(statement("q ^= $L", Expr.join("^", terms)));
    }
    return rounds.add(fillIf(!format.shiftsLeft() && !rounds.isEmpty(), "q &= 0xff;")).build();
  }

  private Expr next() {
    boolean left = format.shiftsLeft();
    List<Expr> taps = new ArrayList<>();
    for (int tap : kernel.taps()) {
      taps.add(QUOTIENT.shift(left ? format.span() - tap : tap - Byte.SIZE));
    }
    Expr kept = format.span() <= Byte.SIZE ? Expr.ZERO : CRC.shift(left ? Byte.SIZE : -Byte.SIZE);
    Expr next = kept.xor(Expr.xorTree(taps));
    return left ? register.lowBits(next, format.span()) : next;
  }
}
