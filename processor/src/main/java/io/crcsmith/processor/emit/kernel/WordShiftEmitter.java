package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.RegisterFormat;
import io.crcsmith.processor.plan.ShiftSum;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes the table-free kernel that advances the shift register by 64 clocks at a time. */
final class WordShiftEmitter implements KernelEmitter {
  private final KernelPlan.WordShift kernel;
  private final ClassScope scope;
  private final boolean leftward;

  WordShiftEmitter(KernelPlan.WordShift kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
    this.leftward = scope.format().order() == RegisterFormat.BitOrder.LEFT_ALIGNED;
  }

  @Override
  public String name() {
    return "wordwise";
  }

  @Override
  public CodeBlock call() {
    return CodeBlock.of("$L(crc, data, offset, length)", scope.name("wordwise"));
  }

  @Override
  public void addTo(TypeSpec.Builder type) {
    for (ByteSource source : scope.sources()) {
      // Bytes are gathered one by one, since a VarHandle would add milliseconds to the first call.
      CodeBlock word =
          IntStream.range(0, Long.BYTES)
              .mapToObj(
                  at ->
                      CodeBlock.of(
                          "$L",
                          Snippets.shift(
                              "(" + source.byteAt("offset", at) + " & 0xffL)",
                              8 * (leftward ? 7 - at : at))))
              .collect(CodeBlock.joining("\n| "));
      type.addMethod(
          scope
              .kernel(scope.name("wordwise"), source)
              .addJavadoc("Returns the register after a checked range, eight bytes at a time.\n")
              .addModifiers(PRIVATE)
              .beginControlFlow("for (; length >= 8; offset += 8, length -= 8)")
              .addStatement("long word = $L", word)
              .addStatement("crc = $L(crc, word)", scope.name("stepWord"))
              .endControlFlow()
              .addStatement("return $L(crc, data, offset, length)", scope.name("bytewise"))
              .build());
    }
    type.addMethod(stepWord());
  }

  private MethodSpec stepWord() {
    RegisterCode register = scope.register();
    MethodSpec.Builder step =
        scope
            .helper("stepWord")
            .addJavadoc("Divides 64 bits by the generator, then adds the quotient at each tap.\n")
            .returns(register.type())
            .addParameter(register.type(), "crc")
            .addParameter(long.class, "word");
    step.addStatement(
        "long q = word ^ $L",
        !register.isInt() ? "crc" : leftward ? "((long) crc << 32)" : "(crc & 0xffffffffL)");
    for (int round = 0; round < kernel.quotient().size(); round++) {
      step.addStatement(
          "q = $L",
          product(
              step,
              kernel.quotient().get(round),
              "abcdef".substring(round, round + 1),
              leftward ? -1 : 1));
    }
    step.addStatement("long fed = $L", product(step, kernel.feedback(), "t", leftward ? 1 : -1));
    return step.addStatement(
            "return $L", !register.isInt() ? "fed" : leftward ? "(int) (fed >>> 32)" : "(int) fed")
        .build();
  }

  /** Declares the shared values of a product with {@code q}, and returns the product. */
  private static String product(
      MethodSpec.Builder step, ShiftSum sum, String prefix, int direction) {
    Function<ShiftSum.Term, String> write =
        term ->
            Snippets.shift(
                term.value() == 0 ? "q" : prefix + term.value(), direction * term.distance());
    for (int i = 0; i < sum.shared().size(); i++) {
      ShiftSum.Pair pair = sum.shared().get(i);
      step.addStatement(
          "long $L$L = $L ^ $L",
          prefix,
          i + 1,
          write.apply(pair.first()),
          write.apply(pair.second()));
    }
    return sum.terms().isEmpty() ? "0" : Snippets.xorTree(sum.terms().stream().map(write).toList());
  }
}
