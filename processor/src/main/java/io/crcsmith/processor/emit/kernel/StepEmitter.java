package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.StepPlan;
import java.util.Map;

/** Writes the method that takes one byte. Each subclass has one way to do that. */
public abstract class StepEmitter extends Emitter {
  static final Expr VALUE = Expr.of("value");

  StepEmitter(ClassScope scope) {
    super(scope);
  }

  /** Returns the emitter of a class's step. */
  public static StepEmitter of(ClassScope scope) {
    StepPlan plan = scope.plan().base();
    return plan.accept(
        new StepPlan.Visitor<StepEmitter>() {
          @Override
          public StepEmitter bitLoop(StepPlan.BitLoop step) {
            return new BitLoopEmitter(scope);
          }

          @Override
          public StepEmitter maskedShift(StepPlan.MaskedShift step) {
            return new MaskedShiftEmitter(step, scope);
          }

          @Override
          public StepEmitter sparseShift(StepPlan.SparseShift step) {
            return new SparseShiftEmitter(step, scope);
          }

          @Override
          public StepEmitter table(StepPlan.Table step) {
            return new TableEmitter(step, scope);
          }
        });
  }

  @Override
  public Object hole(String name) {
    return name.equals("body") ? body() : super.hole(name);
  }

  /** Returns the name of the method from {@code (crc, value)} to the register after that byte. */
  public final String step() {
    return method(
        """
        /** Returns the register after the low byte of a value. */
        private static $register:T step($register:T crc, int value) {
          $body:L
        }
        """);
  }

  /** Returns the body of {@code step(crc, value)}. */
  abstract CodeBlock body();

  /** Returns the next {@code bits} to leave the register XORed with the low bits of the input. */
  final Expr leaving(int bits, Expr input) {
    String mask = Bits.hex(Bits.ones(bits), 1);
    if (!format.shiftsLeft()) {
      return register.toInt(register.isWide() ? CRC.at(0) : CRC).xor(input).and(mask);
    }
    return register.toInt(topBits(bits)).xor(input.and(mask));
  }

  private Expr topBits(int bits) {
    int below = format.span() - bits;
    if (!register.isWide()) {
      return CRC.shift(-below);
    }
    Expr fromHighHalf = CRC.at(1).shift(Long.SIZE - below);
    return below >= Long.SIZE ? fromHighHalf : fromHighHalf.op("|", CRC.at(0).shift(-below));
  }

  /** Returns a register of up to 64 bits, shifted on by some bits, XOR the feedback. */
  final Expr shifted(int bits, Expr feedback) {
    if (format.usedBits() <= bits) {
      return feedback;
    }
    Expr kept =
        format.shiftsLeft() ? register.lowBits(CRC.shift(bits), format.span()) : CRC.shift(-bits);
    return kept.xor(feedback);
  }

  /** Returns the statements that shift a wide register on, and XOR feedback into each half. */
  final CodeBlock shiftWide(int bits, Expr lowFeedback, Expr highFeedback) {
    if (!format.shiftsLeft()) {
      return fill(
          """
          crc[0] = ((crc[0] >>> $bits:L) | (crc[1] << $rest:L)) ^ $low:L;
          crc[1] = (crc[1] >>> $bits:L) ^ $high:L;
          """,
          Map.of("bits", bits, "rest", Long.SIZE - bits, "low", lowFeedback, "high", highFeedback));
    }
    Expr top = CRC.at(1).shift(bits).op("|", CRC.at(0).shift(bits - Long.SIZE));
    Expr high = register.lowBits(top, format.span() - Long.SIZE).xor(highFeedback);
    return fill(
        """
        crc[1] = $high:L;
        crc[0] = (crc[0] << $bits:L) ^ $low:L;
        """,
        Map.of("high", high, "bits", bits, "low", lowFeedback));
  }
}
