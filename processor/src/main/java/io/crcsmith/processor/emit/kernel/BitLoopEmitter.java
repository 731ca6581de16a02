package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;

/**
 * Writes the textbook's byte step: eight clocks of the shift register, without a branch on the
 * data.
 */
final class BitLoopEmitter extends StepEmitter {
  BitLoopEmitter(ClassScope scope) {
    super(scope);
  }

  @Override
  Expr afterByte(Body body, Expr start, Expr value) {
    boolean left = format.shiftsLeft();
    Expr poly =
        scope
            .members()
            .constant(
                "POLY",
                register.type(),
                "The generator without its top term"
                    + (left && format.span() == format.model().width()
                        ? "."
                        : ", held as the register is."),
                () -> register.literal(format.encode(format.model().poly())));
    Expr crc = variable(body, start);
    body.add(
        "$L ^= $L",
        crc,
        left && format.span() == format.size()
            ? ByteSource.placed(value, register.word(), format.crcBytes() - 1)
            : ByteSource.placed(value, register.word(), 0)
                .shift(left ? format.span() - Byte.SIZE : 0));
    body.loop(int.class, "bit", 0, Byte.SIZE, 1);
    Expr leaves = left ? crc.shift(1 - format.span()) : crc.and(1);
    Expr kept = left ? register.lowBits(crc.shift(1), format.span()) : crc.shift(-1);
    body.add("$L = $L", crc, kept.xor(leaves.unary("-").and(poly))).close();
    return crc;
  }
}
