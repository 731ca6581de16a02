package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.RegisterFormat;
import io.crcsmith.processor.plan.StepPlan;
import java.util.Map;

/** Writes the nibble-table and byte-table steps. */
final class TableEmitter extends StepEmitter {
  private final StepPlan.Table kernel;

  TableEmitter(StepPlan.Table kernel, ClassScope scope) {
    super(scope);
    this.kernel = kernel;
  }

  @Override
  CodeBlock stepBody() {
    if (kernel.bits() == Byte.SIZE) {
      return register.isWide()
          ? Template.statement("$Lreturn crc", lookUpWide("index", VALUE))
          : Template.statement("return $L", lookUp(VALUE));
    }
    Expr high = VALUE.op(">>", 4);
    Expr first = format.shiftsLeft() ? high : VALUE;
    Expr second = format.shiftsLeft() ? VALUE : high;
    if (register.isWide()) {
      return Template.statement(
          "$L$Lreturn crc", lookUpWide("first", first), lookUpWide("second", second));
    }
    return Template.fill(
        """
        crc = $first:L;
        return $second:L;
        """,
        Map.of("first", lookUp(first), "second", lookUp(second)));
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

  private Expr lookUp(Expr input) {
    return shifted(kernel.bits(), table().at(leaving(kernel.bits(), input)));
  }

  /** Returns the statements of one look-up, which keep its index in a variable of this name. */
  private CodeBlock lookUpWide(String index, Expr input) {
    return Template.fill(
        """
        int $index:N = $entry:L;
        $shift:L
        """,
        Map.of(
            "index", index,
            "entry", Expr.of(2).op("*", leaving(kernel.bits(), input)),
            "shift", shiftWide(kernel.bits(), table().at(index), table().at(index + " + 1"))));
  }
}
