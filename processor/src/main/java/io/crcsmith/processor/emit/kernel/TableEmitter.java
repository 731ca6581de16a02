package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.RegisterFormat;

/** Writes the nibble-table and byte-table steps. */
final class TableEmitter extends StepEmitter {
  private final KernelPlan.Table kernel;

  TableEmitter(KernelPlan.Table kernel, ClassScope scope) {
    super(scope);
    this.kernel = kernel;
  }

  @Override
  Expr afterByte(Body body, Expr crc, Expr value) {
    if (kernel.bits() == Byte.SIZE) {
      return lookUp(body, crc, value);
    }
    Expr high = value.op(">>", 4);
    Expr halfWay = variable(body, lookUp(body, crc, format.shiftsLeft() ? high : value));
    return lookUp(body, halfWay, format.shiftsLeft() ? value : high);
  }

  Expr table() {
    boolean swapped = format.order() == RegisterFormat.BitOrder.SWAPPED && format.crcBytes() > 1;
    return TableConstant.of(TableConstant.elementFor(scope), kernel.entries(), format)
        .in(
            scope.members(),
            "TABLE",
            "Entry i is the register, starting from zero, after the "
                + (kernel.bits() == Byte.SIZE ? "byte" : "four bits")
                + " i."
                + (swapped
                    ? " Like the register, it has its bytes in the reverse of the order that most"
                        + " books print."
                    : "")
                + (register.isWide() ? " It takes two elements, the low half first." : ""));
  }

  private Expr lookUp(Body body, Expr crc, Expr input) {
    Expr index = leaving(crc, kernel.bits(), input);
    Expr first =
        register.isWide() ? body.local(int.class, "index|next", Expr.of(2).op("*", index)) : index;
    return shiftAndXor(body, crc, kernel.bits(), half -> table().at(first.plus(half)));
  }
}
