package io.crcsmith.processor.emit.kernel;

import static io.crcsmith.clmul.ClmulKernel.JAVA_WITH_PASSES;
import static io.crcsmith.clmul.ClmulKernel.LAGS_PER_PASS;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.plan.KernelPlan;
import java.nio.LongBuffer;
import java.util.List;

/**
 * Writes the subclass of the fold that serves long input on a JDK with an older JIT.
 *
 * <p>There C2 vectorises a loop only if all its offsets into one array are a whole number of
 * vectors apart, and only if it reads no buffer. So the lags are multiples of four words, and a
 * buffer is copied into place first.
 *
 * <p>JDK 21 also gives up on a loop of more than five lags, so there they are XORed in over several
 * passes. A pass over a block may take only lags that reach back past that block, unless it is the
 * last, so the shortest lags come last. JDK 17 does not vectorise such passes, and needs none.
 */
final class AlignedFoldEmitter {
  private final KernelPlan.Fold fold;
  private final List<Integer> lags;
  private final int degree;
  private final ClassScope scope;

  /** Reading the input counts as a lag of the first pass. */
  private final int passes;

  AlignedFoldEmitter(KernelPlan.Fold fold, KernelPlan.AlignedFold aligned, ClassScope scope) {
    this.fold = fold;
    this.lags = aligned.lags();
    this.degree = Lists.last(lags);
    this.passes = lags.size() <= LAGS_PER_PASS ? 1 : lags.size() / LAGS_PER_PASS + 1;
    this.scope = scope;
  }

  TypeSpec emit() {
    TypeSpec.Builder type =
        scope
            .nestedClass(
                "AlignedFold",
                "The same division in the form that an older JIT vectorises.\nLags in words: "
                    + lags
                    + ".")
            .superclass(scope.nested("Fold"))
            .addField(
                FieldSpec.builder(scope.nested("Fold"), "ALIGNED", STATIC, FINAL)
                    .initializer("new $T()", scope.nested("AlignedFold"))
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addStatement(
                        "super(/* wordDegree= */ $L, /* wordsFrom= */ $L)",
                        degree,
                        Math.max(fold.wordsFrom(), Long.BYTES * (degree + 1)))
                    .build());
    CodeBlock input = ByteSource.ARRAY.wordAt(long.class, "offset + 8 * i");
    MethodSpec.Builder ofArray =
        foldWords().addParameter(byte[].class, "data").addParameter(int.class, "offset");
    MethodSpec.Builder ofBuffer =
        foldWords()
            .addParameter(LongBuffer.class, "data")
            .addStatement("data.get(0, y, $L, count)", degree);
    if (passes > 1) {
      addCallsOfPasses(ofArray, "firstPass(y, at, n, data, offset + 8 * at)");
      addCallsOfPasses(ofBuffer, "pass1(y, at, n)");
    }
    type.addMethod(addLoop(ofArray, "WINDOW", "i", input, lags))
        .addMethod(addLoop(ofBuffer, "WINDOW", "i", CodeBlock.of("y[i + $L]", degree), lags))
        .addMethod(FoldEmitter.drainWords(lags));
    if (passes > 1) {
      addPasses(type, input);
    }
    return type.build();
  }

  private static MethodSpec.Builder foldWords() {
    return Snippets.overrideProtected("foldWords")
        .addParameter(long[].class, "y")
        .addParameter(int.class, "count");
  }

  private void addCallsOfPasses(MethodSpec.Builder method, String firstPass) {
    method
        .beginControlFlow("if (IN_PASSES)")
        .beginControlFlow("for (int at = 0; at < count; at += BLOCK)")
        .addStatement("int n = $T.min(count - at, BLOCK)", Math.class)
        .addStatement(firstPass);
    for (int pass = 2; pass <= passes; pass++) {
      method.addStatement("pass$L(y, at, n)", pass);
    }
    method.endControlFlow().addStatement("return").endControlFlow();
  }

  private void addPasses(TypeSpec.Builder type, CodeBlock input) {
    type.addField(
            FieldSpec.builder(boolean.class, "IN_PASSES", PRIVATE, STATIC, FINAL)
                .addJavadoc(
                    "Whether the JIT vectorises only loops of up to $L lags.\n", LAGS_PER_PASS)
                .initializer("$T.version().feature() == $L", Runtime.class, JAVA_WITH_PASSES)
                .build())
        .addField(
            FieldSpec.builder(int.class, "BLOCK", PRIVATE, STATIC, FINAL)
                .addJavadoc(
                    "The words that a pass takes at a time: the shortest lag that is not in the"
                        + " last.\n")
                .initializer("$L", lags.get(LAGS_PER_PASS))
                .build())
        .addMethod(
            addLoop(
                pass("firstPass")
                    .addParameter(byte[].class, "data")
                    .addParameter(int.class, "offset"),
                "BLOCK",
                "at + i",
                input,
                lagsOf(1)));
    for (int pass = 1; pass <= passes; pass++) {
      type.addMethod(
          addLoop(
              pass("pass" + pass),
              "BLOCK",
              "at + i",
              CodeBlock.of("y[at + i + $L]", degree),
              lagsOf(pass)));
    }
  }

  private List<Integer> lagsOf(int pass) {
    int first = (passes - pass) * LAGS_PER_PASS;
    return lags.subList(first, Math.min(first + LAGS_PER_PASS, lags.size()));
  }

  /**
   * Starts the method of one pass. The mask changes nothing, but shows the JIT that no index
   * overflows.
   */
  private MethodSpec.Builder pass(String name) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(PRIVATE, STATIC)
        .addParameter(long[].class, "y")
        .addParameter(int.class, "start")
        .addParameter(int.class, "count")
        .addStatement("int at = start & $L", 2 * Integer.highestOneBit(fold.window()) - 1);
  }

  /** Ends a method with the loop that sets each word to a value XOR its history at some lags. */
  private MethodSpec addLoop(
      MethodSpec.Builder method, String bound, String index, CodeBlock value, List<Integer> taken) {
    CodeBlock sum = FoldEmitter.withHistory(value, index, degree, taken);
    return method
        .beginControlFlow("for (int i = 0, n = $T.min(count, $L); i < n; i++)", Math.class, bound)
        .addStatement("y[$L + $L] = $L", index, degree, sum)
        .endControlFlow()
        .build();
  }
}
