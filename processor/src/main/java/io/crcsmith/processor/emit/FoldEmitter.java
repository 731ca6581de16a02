package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.plan.Kernel;
import io.crcsmith.spi.SparseFold;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;

/** The loops of {@link SparseFold}, with their lags as literals. */
final class FoldEmitter implements KernelEmitter {
  private final Kernel.Fold kernel;
  private final Scope scope;
  private final int degree;

  FoldEmitter(Kernel.Fold kernel, Scope scope) {
    this.kernel = kernel;
    this.scope = scope;
    this.degree = kernel.wordLags().getLast();
  }

  @Override
  public CodeBlock call() {
    return scope.register().isInt()
        ? CodeBlock.of(
            "(int) $T.FOLD.update(crc & 0xffffffffL, data, offset, length)", scope.nested("Fold"))
        : CodeBlock.of("$T.FOLD.update(crc, data, offset, length)", scope.nested("Fold"));
  }

  @Override
  public boolean loadsClass() {
    return true;
  }

  @Override
  public void addTo(TypeSpec.Builder type) {
    ClassName self = scope.nested("Fold");
    String word = Source.ARRAY.viewName(long.class);
    type.addType(
        scope
            .holder(
                "Fold",
                "Divides by sparse multiples of the generator, which leaves the CRC as it is.\n"
                    + "Lags in words: "
                    + kernel.wordLags()
                    + ".\nLags in bytes: "
                    + kernel.byteLags()
                    + ".")
            .superclass(SparseFold.class)
            .addField(
                FieldSpec.builder(self, "FOLD", STATIC, FINAL)
                    .initializer("new $T()", self)
                    .build())
            .addField(Source.ARRAY.view(long.class))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addStatement(
                        "super(/* wordDegree= */ $L, /* wordsFrom= */ $L,\n"
                            + "/* byteDegree= */ $L, /* bytesFrom= */ $L)",
                        degree,
                        kernel.wordsFrom(),
                        kernel.byteLags().getLast(),
                        kernel.bytesFrom())
                    .build())
            .addMethod(
                foldWords(Source.ARRAY.wordAt(long.class, "offset + 8 * i", 0))
                    .addParameter(byte[].class, "data")
                    .addParameter(int.class, "offset")
                    .build())
            .addMethod(
                foldWords(CodeBlock.of("data.get(i)"))
                    .addParameter(LongBuffer.class, "data")
                    .build())
            .addMethod(
                Code.hook("drainWords")
                    .addParameter(long[].class, "y")
                    .addParameter(byte[].class, "data")
                    .beginControlFlow("for (int i = 0; i < $L; i++)", degree)
                    .addStatement(
                        "$L.set(data, 8 * i, $L)",
                        word,
                        withHistory(Source.ARRAY.wordAt(long.class, "8 * i", 0)))
                    .endControlFlow()
                    .build())
            .addMethod(foldBytes(word))
            .addMethod(
                Source.ARRAY
                    .addRange(
                        Code.hook("table").returns(long.class).addParameter(long.class, "crc"))
                    .addStatement(
                        scope.register().isInt()
                            ? "return $T.advance((int) crc, data, offset, length) & 0xffffffffL"
                            : "return $T.advance(crc, data, offset, length)",
                        scope.nested("Slices"))
                    .build())
            .build());
  }

  private MethodSpec.Builder foldWords(CodeBlock input) {
    return Code.hook("foldWords")
        .addParameter(long[].class, "y")
        .addParameter(int.class, "count")
        .beginControlFlow("for (int i = 0; i < count; i++)")
        .addStatement("y[i + $L] = $L", degree, withHistory(input))
        .endControlFlow();
  }

  private CodeBlock withHistory(CodeBlock input) {
    List<CodeBlock> terms = new ArrayList<>(List.of(input));
    kernel
        .wordLags()
        .reversed()
        .forEach(lag -> terms.add(CodeBlock.of("y[$L]", Code.plus("i", degree - lag))));
    return CodeBlock.join(terms, "$W^ ");
  }

  private MethodSpec foldBytes(String word) {
    List<CodeBlock> terms =
        new ArrayList<>(List.of(Source.ARRAY.wordAt(long.class, "offset + i", 0)));
    kernel
        .byteLags()
        .reversed()
        .forEach(lag -> terms.add(CodeBlock.of("(long) $L.get(y, from + i - $L)", word, lag)));
    return Code.hook("foldBytes")
        .addParameter(byte[].class, "y")
        .addParameter(int.class, "to")
        .addParameter(int.class, "from")
        .addParameter(int.class, "count")
        .addParameter(byte[].class, "data")
        .addParameter(int.class, "offset")
        .beginControlFlow("for (int i = 0; i < count; i += 8)")
        .addStatement("$L.set(y, to + i, $L)", word, Code.xorLines(terms))
        .endControlFlow()
        .build();
  }
}
