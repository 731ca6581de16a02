package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.emit.code.Table;
import io.crcsmith.processor.plan.Kernel;
import io.crcsmith.processor.plan.Layout;
import java.util.List;

/** The nibble table and the byte table, in the narrowest type that holds their entries. */
final class TableEmitter extends StepEmitter {
  private final Kernel.Table kernel;
  private final Table table;

  TableEmitter(Kernel.Table kernel, Scope scope) {
    super(scope);
    this.kernel = kernel;
    int bytes =
        leftward || !register.isInt() ? scope.layout().size() / 8 : scope.layout().crcBytes();
    this.table = Table.of(Table.elementFor(bytes), kernel.entries(), scope.layout());
  }

  @Override
  public void addTo(TypeSpec.Builder type) {
    super.addTo(type);
    if (scope.uses("TABLE")) {
      table.addTo(type, scope, scope.name("TABLE"), scope.name("table"), describeEntries());
    }
  }

  @Override
  void addStep(MethodSpec.Builder step) {
    List<String> inputs =
        kernel.bits() == Byte.SIZE
            ? List.of("value")
            : leftward ? List.of("(value >> 4)", "value") : List.of("value", "(value >> 4)");
    String declaration = "int ";
    for (String input : inputs) {
      step.addStatement("$Lindex = $L", declaration, leaving(kernel.bits(), input));
      shiftAndXor(step, kernel.bits(), half -> List.of(entry(half)));
      declaration = "";
    }
  }

  private String describeEntries() {
    return "Entry i is the register, starting from zero, after the "
        + (kernel.bits() == Byte.SIZE ? "byte" : "four bits")
        + " i."
        + (scope.layout().order() == Layout.Order.SWAPPED && scope.layout().crcBytes() > 1
            ? "\n"
                + "Like the register, it has its bytes in the reverse of the order that most"
                + " books print."
            : "")
        + (register.isWide() ? "\nIt takes two elements, the low half first." : "");
  }

  private String entry(int half) {
    return table.at(
        scope.name("TABLE"), register.isWide() ? Code.plus("2 * index", half) : "index");
  }
}
