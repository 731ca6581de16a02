package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.plan.RegisterFormat;
import io.crcsmith.processor.plan.StepPlan;
import java.util.Map;

/** Writes the nibble-table and byte-table steps. */
final class TableEmitter extends StepEmitter {
  private final StepPlan.Table kernel;
  private final Class<?> element;

  TableEmitter(StepPlan.Table kernel, ClassScope scope) {
    super(scope);
    this.kernel = kernel;
    this.element = TableConstant.elementFor(scope);
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "element" -> element;
      case "unit" -> kernel.bits() == Byte.SIZE ? "byte" : "four bits";
      case "remarks" -> remarks();
      case "entries" ->
          new TableConstant(scope, owner(), element, kernel.entries()).initialiser("decodeTable");
      default -> super.hole(name);
    };
  }

  @Override
  CodeBlock body() {
    if (kernel.bits() == Byte.SIZE) {
      return register.isWide()
          ? statement("$Lreturn crc", lookUpWide("index", VALUE))
          : statement("return $L", lookUp(VALUE));
    }
    Expr high = VALUE.op(">>", 4);
    Expr first = format.shiftsLeft() ? high : VALUE;
    Expr second = format.shiftsLeft() ? VALUE : high;
    return register.isWide()
        ? statement("$L$Lreturn crc", lookUpWide("first", first), lookUpWide("second", second))
        : statement("crc = $L;\nreturn $L", lookUp(first), lookUp(second));
  }

  Expr table() {
    return field(
        """
        /** Entry i is the register, starting from zero, after the $unit:L i.$remarks:L */
        private static final $element:T[] TABLE = $entries:L;
        """);
  }

  private String remarks() {
    boolean swapped = format.order() == RegisterFormat.BitOrder.SWAPPED && format.crcBytes() > 1;
    String order =
        " Like the register, it has its bytes in the reverse of the order that most books print.";
    return (swapped ? order : "")
        + (register.isWide() ? " It takes two elements, the low half first." : "");
  }

  private Expr lookUp(Expr input) {
    return shifted(kernel.bits(), table().at(leaving(kernel.bits(), input)));
  }

  /** Returns the statements of one look-up, which keep its index in a variable of this name. */
  private CodeBlock lookUpWide(String index, Expr input) {
    Expr entry = Expr.of(2).op("*", leaving(kernel.bits(), input));
    CodeBlock shift = shiftWide(kernel.bits(), table().at(index), table().at(index + " + 1"));
    return fill(
        """
        int $index:N = $entry:L;
        $shift:L
        """,
        Map.of("index", index, "entry", entry, "shift", shift));
  }
}
