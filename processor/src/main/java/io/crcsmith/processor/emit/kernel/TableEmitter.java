package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.plan.Kernel;
import java.util.List;

/** The nibble table and the byte table, in the narrowest type that holds their entries. */
final class TableEmitter extends StepEmitter {
  private final Kernel.Table kernel;
  private final Class<?> element;

  TableEmitter(Kernel.Table kernel, Scope scope) {
    super(scope);
    this.kernel = kernel;
    int bytes = leftward ? Integer.BYTES : scope.layout().crcBytes();
    this.element =
        !register.isInt()
            ? long.class
            : bytes == 1 ? byte.class : bytes == 2 ? char.class : int.class;
  }

  @Override
  public void addTo(TypeSpec.Builder type) {
    super.addTo(type);
    Code.addTable(
        type, scope.name("TABLE"), scope.name("table"), element, kernel.entries(), scope.layout());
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

  private String entry(int half) {
    String entry =
        scope.name("TABLE")
            + "["
            + (register.isWide() ? Code.plus("2 * index", half) : "index")
            + "]";
    return element == byte.class ? "(" + entry + " & 0xff)" : entry;
  }
}
