package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.plan.RegisterFormat;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Writes a kernel that takes a byte at a time: the loops, around a {@code step} method that a
 * subclass fills in.
 */
abstract class StepEmitter implements KernelEmitter {
  final ClassScope scope;
  final RegisterCode register;

  /** Whether the register shifts left, so that input meets its top bits. */
  final boolean leftward;

  StepEmitter(ClassScope scope) {
    this.scope = scope;
    this.register = scope.register();
    this.leftward = scope.format().order() == RegisterFormat.BitOrder.LEFT_ALIGNED;
  }

  /** Adds the statements that move {@code crc} past the low byte of {@code value}. */
  abstract void addStep(MethodSpec.Builder step);

  @Override
  public void addTo(TypeSpec.Builder type) {
    for (ByteSource source : scope.sources()) {
      type.addMethod(
          scope
              .kernel(scope.name("bytewise"), source)
              .addJavadoc("Returns the register after a checked range, a byte at a time.\n")
              .addModifiers(PRIVATE)
              .beginControlFlow("for (int i = 0; i < length; i++)")
              .addStatement("crc = $L(crc, $L)", scope.name("step"), source.byteAt("offset + i", 0))
              .endControlFlow()
              .addStatement("return crc")
              .build());
    }
    if (!scope.uses("step")) {
      return;
    }
    MethodSpec.Builder step =
        scope
            .helper("step")
            .addJavadoc("Returns the register after the low byte of a value.\n")
            .returns(register.type())
            .addParameter(register.type(), "crc")
            .addParameter(int.class, "value");
    addStep(step);
    type.addMethod(step.addStatement("return crc").build());
  }

  @Override
  public String name() {
    return "bytewise";
  }

  @Override
  public CodeBlock call() {
    return CodeBlock.of("$L(crc, data, offset, length)", scope.name("bytewise"));
  }

  /** Returns the next {@code bits} to leave the register XORed with the low bits of the input. */
  final String leaving(int bits, String input) {
    String word = !register.isWide() ? "crc" : leftward ? "crc[1]" : "crc[0]";
    String next =
        register.toInt(
            leftward
                ? Snippets.shift(word, bits - Math.min(scope.format().size(), Long.SIZE))
                : word);
    return "(" + next + " ^ " + input + ") & 0x" + Integer.toHexString((1 << bits) - 1);
  }

  /**
   * Shifts the register by {@code bits} and XORs in the terms for each half, 0 being the low one.
   */
  final void shiftAndXor(MethodSpec.Builder step, int bits, IntFunction<List<String>> terms) {
    int places = leftward ? bits : -bits;
    if (!register.isWide()) {
      assign(step, "crc", Snippets.shift("crc", places), terms.apply(0));
      return;
    }
    int ahead = leftward ? 1 : 0;
    String front = "crc[" + ahead + "]";
    String back = "crc[" + (1 - ahead) + "]";
    String carried = Snippets.shift(back, leftward ? bits - Long.SIZE : Long.SIZE - bits);
    assign(step, front, Snippets.shift(front, places) + " ^ " + carried, terms.apply(ahead));
    assign(step, back, Snippets.shift(back, places), terms.apply(1 - ahead));
  }

  private static void assign(
      MethodSpec.Builder step, String target, String shifted, List<String> terms) {
    step.addStatement(
        "$L = $L",
        target,
        terms.isEmpty()
            ? shifted
            : shifted + (terms.size() > 1 ? "\n^ " : " ^ ") + Snippets.xorTree(terms));
  }
}
