package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.check.CrcTypes;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.spec.DeclaredMethod;

/**
 * Writes a method that continues a finished CRC by one byte with a single look-up. In a caller's
 * loop each call waits for the one before, and converting to the register and back would add half
 * to that wait.
 */
final class OneByteEmitter {
  private final Plan plan;
  private final ClassScope scope;
  private final CrcModel model;

  OneByteEmitter(Plan plan, ClassScope scope) {
    this.plan = plan;
    this.scope = scope;
    this.model = plan.format().model();
  }

  /** Returns whether the class has byte tables, and the method takes a CRC that can index one. */
  boolean supports(DeclaredMethod method) {
    return plan.base() instanceof KernelPlan.Table table
        && table.bits() == Byte.SIZE
        && model.refIn() == model.refOut()
        && CrcTypes.bits(method.parameters().get(0)) <= Long.SIZE
        && CrcTypes.bits(method.result()) <= Long.SIZE;
  }

  /**
   * Returns the CRC after {@code crc} and {@code data}, as the declared type. The check is a
   * branch, which nothing waits for.
   */
  CodeBlock next(MethodSpec.Builder method, DeclaredMethod declared, CodeBlock check) {
    int width = model.width();
    RegisterCode register = scope.register();
    String type = declared.parameters().get(0);
    String crc = type.equals(Long.class.getName()) ? "crc.longValue()" : "crc";
    crc = register.isInt() && CrcTypes.bits(type) == Long.SIZE ? "(int) " + crc : crc;
    String mask = register.literal(Bits.ones(width));
    String unsigned = "(" + crc + " & " + mask + ")";
    String leaving =
        !model.refIn()
            ? Snippets.shift(crc, Byte.SIZE - width)
            : width < Byte.SIZE ? unsigned : crc;
    String entry =
        table()
            .at(
                scope.name(sharesTable() ? "TABLE" : "NEXT"),
                "(" + register.toInt(leaving) + " ^ value) & 0xff");
    String kept =
        model.refIn()
            ? Snippets.shift(unsigned, -Byte.SIZE)
            : "(" + Snippets.shift(crc, Byte.SIZE) + " & " + mask + ")";
    method.addStatement("$L", check);
    String next = width <= Byte.SIZE ? entry : "(" + kept + " ^ " + entry + ")";
    int resultBits = CrcTypes.bits(declared.result());
    if (resultBits == Long.SIZE) {
      return CodeBlock.of(register.isInt() ? "$L & 0xffffffffL" : "$L", next);
    }
    return resultBits == Integer.SIZE
        ? CodeBlock.of("$L", next)
        : CodeBlock.of("($T) $L", CrcConversions.type(declared.result()).unbox(), next);
  }

  void addTo(TypeSpec.Builder type) {
    if (scope.uses("NEXT")) {
      table()
          .addTo(
              type,
              scope,
              scope.name("NEXT"),
              scope.name("nextTable"),
              "Entry i is the finished CRC after the byte i, continuing from a finished CRC of 0.");
    }
  }

  private boolean sharesTable() {
    return plan.base().equals(new KernelPlan.Table(Byte.SIZE, table().values()));
  }

  private TableConstant table() {
    return new TableConstant(
        TableConstant.elementFor(plan.format().crcBytes()), plan.format().afterZeroCrc());
  }
}
