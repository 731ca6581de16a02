package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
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
  Expr afterByte(Body body, Expr crc, Expr value) {
    body.comment("Each bit that leaves is spread into a mask over what it feeds back.");
    Expr out = body.local(int.class, "out", leaving(crc, Byte.SIZE, value));
    return shiftAndXor(
        body,
        crc,
        Byte.SIZE,
        half ->
            Expr.xorTree(
                IntStream.range(0, Byte.SIZE)
                    .mapToObj(
                        bit ->
                            out.shift(31 - bit)
                                .op(">>", 31)
                                .and(
                                    register.literal(
                                        kernel.effects().get(bit).shiftRight(Long.SIZE * half))))
                    .toList()));
  }
}
