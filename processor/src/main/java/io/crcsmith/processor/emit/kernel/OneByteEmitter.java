package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.plan.StepPlan;
import java.util.Map;

/**
 * Writes the code that continues a finished CRC by one byte with a single look-up. In a caller's
 * loop each call waits for the one before, and converting to the register and back would add half
 * to that wait.
 */
public final class OneByteEmitter extends Emitter {
  /** Takes the class to write into. */
  public OneByteEmitter(ClassScope scope) {
    super(scope);
  }

  /** Returns whether a CRC can index a byte table. A committed class keeps to its one table. */
  public boolean isPossible() {
    return plan.base() instanceof StepPlan.Table table
        && table.bits() == Byte.SIZE
        && model.refIn() == model.refOut()
        && !register.isWide()
        && !scope.isCommitted();
  }

  /** Returns the CRC after a byte, from one of the register's type, which may be sign-extended. */
  public Expr next(Expr crc, Expr value) {
    int width = model.width();
    Expr unsigned = register.lowBits(crc, width);
    Expr lowByte = width < Byte.SIZE ? unsigned : crc;
    Expr leaving = model.refIn() ? lowByte : crc.shift(Byte.SIZE - width);
    Expr entry = table().at(register.toInt(leaving).xor(value).and("0xff"));
    Expr kept =
        model.refIn() ? unsigned.shift(-Byte.SIZE) : register.lowBits(crc.shift(Byte.SIZE), width);
    return width <= Byte.SIZE ? entry : kept.xor(entry);
  }

  private Expr table() {
    StepPlan.Table wanted = new StepPlan.Table(Byte.SIZE, format.afterZeroCrc());
    if (plan.base().equals(wanted)) {
      return new TableEmitter(wanted, scope).table();
    }
    Class<?> element = TableConstant.elementFor(scope);
    Expr entries =
        new TableConstant(scope, owner(), element, wanted.entries()).initialiser("decodeNext");
    return field(
        """
        /** Entry i is the finished CRC after the byte i, continuing from a finished CRC of 0. */
        private static final $element:T[] NEXT = $entries:L;
        """,
        Map.of("element", element, "entries", entries));
  }
}
