package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.List;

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
  Expr afterByte(Body body, Expr crc, Expr value) {
    boolean left = format.shiftsLeft();
    body.comment(
        "Divide the byte that leaves by the generator, then add the quotient at each tap.");
    Expr quotient = body.local(register.type(), "q", leaving(crc, Byte.SIZE, value));
    for (List<Integer> round : kernel.quotientRounds()) {
      body.add(
          "$L ^= $L",
          quotient,
          Expr.join(
              "^",
              round.stream()
                  .map(distance -> quotient.shift(left ? -distance : distance))
                  .toList()));
    }
    if (!left && !kernel.quotientRounds().isEmpty()) {
      body.add("$L &= 0xff", quotient);
    }
    Expr feedback =
        Expr.xorTree(
            kernel.taps().stream()
                .map(tap -> quotient.shift(left ? format.span() - tap : tap - Byte.SIZE))
                .toList());
    Expr kept = format.span() <= Byte.SIZE ? Expr.ZERO : crc.shift(left ? Byte.SIZE : -Byte.SIZE);
    return left ? register.lowBits(kept.xor(feedback), format.span()) : kept.xor(feedback);
  }
}
