package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes the code that takes text as the bytes that {@code getBytes(UTF_8)} would give, without
 * building them.
 */
final class TextEmitter {
  /** The method of the slices that takes eight ASCII characters. */
  static final String SLICED = "stepAscii";

  private final ClassScope scope;
  private final String step;

  TextEmitter(ClassScope scope) {
    this.scope = scope;
    this.step = scope.name("step");
  }

  /**
   * Returns the method for one type of text.
   *
   * @param warm the condition under which it may use the slices; empty if there are none
   * @param spend the statements that count the text against the cold start
   */
  MethodSpec emit(Class<?> text, Optional<String> warm, CodeBlock spend) {
    MethodSpec.Builder method =
        scope
            .helper("advanceText")
            .addJavadoc("Returns the register after the text in UTF-8.\n")
            .returns(scope.register().type())
            .addParameter(scope.register().type(), "crc")
            .addParameter(text, "data")
            .addStatement("int length = data.length()")
            .addStatement("int i = 0");
    warm.ifPresent(condition -> slice(method.addCode(spend), condition));
    return method
        .beginControlFlow("while (i < length)")
        .addStatement("char c = data.charAt(i++)")
        .beginControlFlow("if (c < 0x80)")
        .addStatement("crc = $L(crc, c)", step)
        .nextControlFlow("else if (c < 0x800)")
        .addCode(encode("c", 2))
        .nextControlFlow("else if (c < 0xd800 || c > 0xdfff)")
        .addCode(encode("c", 3))
        .nextControlFlow(
            "else if (i < length && $T.isSurrogatePair(c, data.charAt(i)))", Character.class)
        .addStatement("int point = $T.toCodePoint(c, data.charAt(i++))", Character.class)
        .addCode(encode("point", 4))
        .nextControlFlow("else")
        .addComment("What getBytes gives for a surrogate that has no partner.")
        .addStatement("crc = $L(crc, '?')", step)
        .endControlFlow()
        .endControlFlow()
        .addStatement("return crc")
        .build();
  }

  private void slice(MethodSpec.Builder method, String warm) {
    List<String> chars = IntStream.range(0, Long.BYTES).mapToObj(at -> "c" + at).toList();
    method.beginControlFlow("for (; length - i >= 8$L; i += 8)", warm);
    for (int at = 0; at < Long.BYTES; at++) {
      method.addStatement("int c$L = data.charAt($L)", at, Snippets.plus("i", at));
    }
    method
        .beginControlFlow("if (($L) >= 0x80)", String.join(" | ", chars))
        .addStatement("break")
        .endControlFlow()
        .addStatement(
            "crc = $T.$L(crc, $L)",
            scope.nested("Slices"),
            scope.name(SLICED),
            String.join(", ", chars))
        .endControlFlow();
  }

  private CodeBlock encode(String point, int bytes) {
    CodeBlock.Builder code = CodeBlock.builder();
    code.addStatement(
        "crc = $L(crc, 0x$L | $L)",
        step,
        Integer.toHexString(0xf00 >> bytes & 0xff),
        Snippets.shift(point, 6 - 6 * bytes));
    for (int rest = bytes - 2; rest >= 0; rest--) {
      code.addStatement(
          "crc = $L(crc, 0x80 | ($L & 0x3f))", step, Snippets.shift(point, -6 * rest));
    }
    return code.build();
  }
}
