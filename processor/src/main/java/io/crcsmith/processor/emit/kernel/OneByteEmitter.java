package io.crcsmith.processor.emit.kernel;

import io.crcsmith.CrcModel;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.plan.StepPlan;

/**
 * Writes the code that continues a finished CRC by one byte with a single look-up. In a caller's
 * loop each call waits for the one before, and converting to the register and back would add half
 * to that wait.
 */
public final class OneByteEmitter {
  private final ClassScope scope;
  private final CrcModel model;

  /** Takes the class to write into. */
  public OneByteEmitter(ClassScope scope) {
    this.scope = scope;
    this.model = scope.format().model();
  }

  /**
   * Returns whether the class has a byte table, and a CRC can index one. A committed class keeps to
   * its one table.
   */
  public boolean isPossible() {
    return scope.plan().base() instanceof StepPlan.Table table
        && table.bits() == Byte.SIZE
        && model.refIn() == model.refOut()
        && !scope.register().isWide()
        && !scope.isCommitted();
  }

  /**
   * Returns the CRC after a byte, from one that has the register's type and may be sign-extended.
   */
  public Expr next(Expr crc, Expr value) {
    int width = model.width();
    RegisterCode register = scope.register();
    Expr unsigned = register.lowBits(crc, width);
    Expr lowByte = width < Byte.SIZE ? unsigned : crc;
    Expr leaving = model.refIn() ? lowByte : crc.shift(Byte.SIZE - width);
    Expr entry = table().at(register.toInt(leaving).xor(value).and("0xff"));
    Expr kept =
        model.refIn() ? unsigned.shift(-Byte.SIZE) : register.lowBits(crc.shift(Byte.SIZE), width);
    return width <= Byte.SIZE ? entry : kept.xor(entry);
  }

  private Expr table() {
    StepPlan.Table wanted = new StepPlan.Table(Byte.SIZE, scope.format().afterZeroCrc());
    return scope.plan().base().equals(wanted)
        ? new TableEmitter(wanted, scope).table()
        : new TableConstant(TableConstant.elementFor(scope), wanted.entries())
            .in(
                scope.members(),
                "NEXT",
                "Entry i is the finished CRC after the byte i, continuing from a finished CRC of"
                    + " 0.");
  }
}
