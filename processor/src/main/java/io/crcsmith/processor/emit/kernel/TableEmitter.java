package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.RegisterFormat;
import java.util.List;

/**
 * Writes the nibble-table and byte-table kernels, with the narrowest element type that holds their
 * entries.
 */
final class TableEmitter extends StepEmitter {
  private final KernelPlan.Table kernel;
  private final TableConstant table;

  TableEmitter(KernelPlan.Table kernel, ClassScope scope) {
    super(scope);
    this.kernel = kernel;
    int bytes =
        leftward || !register.isInt() ? scope.format().size() / 8 : scope.format().crcBytes();
    this.table =
        TableConstant.of(TableConstant.elementFor(bytes), kernel.entries(), scope.format());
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
        + (scope.format().order() == RegisterFormat.BitOrder.SWAPPED
                && scope.format().crcBytes() > 1
            ? "\n"
                + "Like the register, it has its bytes in the reverse of the order that most"
                + " books print."
            : "")
        + (register.isWide() ? "\nIt takes two elements, the low half first." : "");
  }

  private String entry(int half) {
    return table.at(
        scope.name("TABLE"), register.isWide() ? Snippets.plus("2 * index", half) : "index");
  }
}
