package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import java.util.Map;

/** Writes the textbook's byte step: eight clocks of the shift register, without a branch. */
final class BitLoopEmitter extends StepEmitter {
  BitLoopEmitter(ClassScope scope) {
    super(scope);
  }

  @Override
  CodeBlock body() {
    boolean left = format.shiftsLeft();
    Expr leaves = left ? CRC.shift(1 - format.span()) : CRC.and(1);
    Expr kept = left ? register.lowBits(CRC.shift(1), format.span()) : CRC.shift(-1);
    return fill(
        """
        crc ^= $input:L;
        for (int bit = 0; bit < 8; bit++) {
          crc = $next:L;
        }
        return crc;
        """,
        Map.of("input", input(), "next", kept.xor(leaves.unary("-").and(poly()))));
  }

  /** Returns the byte at the end of the register that it enters. */
  private Expr input() {
    if (format.shiftsLeft() && format.span() == format.size()) {
      return ByteSource.placed(VALUE, register.word(), format.crcBytes() - 1);
    }
    return ByteSource.placed(VALUE, register.word(), 0)
        .shift(format.shiftsLeft() ? format.span() - Byte.SIZE : 0);
  }

  private Expr poly() {
    boolean asInTextbooks = format.shiftsLeft() && format.span() == model.width();
    String javadoc =
        "The generator without its top term" + (asInTextbooks ? "." : ", held as the register is.");
    Expr poly = register.literal(format.encode(model.poly()));
    return owner().constant("POLY", register.type(), poly, javadoc);
  }
}
