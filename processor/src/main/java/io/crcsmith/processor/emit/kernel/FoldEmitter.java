package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.spi.SparseFold;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes the loops of {@link SparseFold}, with their lags as literals.
 *
 * <p>C2 vectorises only a loop whose body is small. Each loop therefore counts from zero to a bound
 * that C2 can see, which lets it drop the overflow guards on the indexes: without that, it gives up
 * at six lags, and with it, past fourteen.
 */
final class FoldEmitter implements KernelEmitter {

  private final KernelPlan.Fold kernel;
  private final ClassScope scope;
  private final int wordDegree;
  private final int byteDegree;

  FoldEmitter(KernelPlan.Fold kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
    this.wordDegree = Lists.last(kernel.wordLags());
    this.byteDegree = Lists.last(kernel.byteLags());
  }

  @Override
  public String name() {
    return "fold";
  }

  @Override
  public CodeBlock call() {
    return CodeBlock.of(
        scope.register().isInt()
            ? "(int) $T.$L.update(crc & 0xffffffffL, data, offset, length)"
            : "$T.$L.update(crc, data, offset, length)",
        scope.nested("Fold"),
        kernel.aligned().isPresent() ? "forLength(length)" : "FOLD");
  }

  @Override
  public boolean loadsClass() {
    return true;
  }

  @Override
  public void addTo(TypeSpec.Builder type) {
    ClassName self = scope.nested("Fold");
    String javadoc =
        "Divides by sparse multiples of the generator, which leaves the CRC as it is.\n"
            + "Lags in words: "
            + kernel.wordLags()
            + ".\nLags in bytes: "
            + kernel.byteLags()
            + ".";
    TypeSpec.Builder fold =
        TypeSpec.classBuilder(self)
            .addModifiers(PRIVATE, STATIC)
            .addJavadoc("$L\n", javadoc)
            .superclass(SparseFold.class)
            .addField(
                FieldSpec.builder(self, "FOLD", STATIC, FINAL)
                    .initializer(
                        "new $T(/* wordDegree= */ $L, /* wordsFrom= */ $L)",
                        self,
                        wordDegree,
                        kernel.wordsFrom())
                    .build())
            .addField(ByteSource.arrayView(long.class))
            .addField(
                FieldSpec.builder(int.class, "WINDOW", STATIC, FINAL)
                    .addJavadoc(
                        "Never exceeded, but the JIT vectorises only if each loop shows its"
                            + " bound.\n")
                    .initializer("$L", kernel.window())
                    .build())
            .addMethod(constructor())
            .addMethod(
                foldWords(ByteSource.ARRAY.wordAt(long.class, "offset + 8 * i"))
                    .addParameter(byte[].class, "data")
                    .addParameter(int.class, "offset")
                    .build())
            .addMethod(
                foldWords(CodeBlock.of("data.get(i)"))
                    .addParameter(LongBuffer.class, "data")
                    .build())
            .addMethod(drainWords(kernel.wordLags()))
            .addMethod(
                bytes(
                        "foldBytes",
                        CodeBlock.of("i = 0, n = $T.min(count, 8 * WINDOW); i < n", Math.class),
                        byteDegree)
                    .addParameter(int.class, "count")
                    .build())
            .addMethod(
                bytes(
                        "drainBytes",
                        CodeBlock.of("i = 0; i < $L", kernel.byteTail()),
                        byteDegree + kernel.byteTail())
                    .build())
            .addMethod(table());
    kernel.aligned().ifPresent(aligned -> addChoice(fold, aligned));
    type.addType(fold.build());
    kernel
        .aligned()
        .ifPresent(aligned -> type.addType(new AlignedFoldEmitter(kernel, aligned, scope).emit()));
  }

  private void addChoice(TypeSpec.Builder fold, KernelPlan.AlignedFold aligned) {
    fold.addField(
            FieldSpec.builder(boolean.class, "OLDER_JIT", PRIVATE, STATIC, FINAL)
                .addJavadoc("Whether the JIT vectorises only loops whose lags are aligned.\n")
                .initializer(
                    "$T.version().feature() < $L",
                    Runtime.class,
                    ClmulKernel.UNALIGNED_FOLD_FROM_JAVA)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("forLength")
                .addJavadoc("Returns the faster fold for this much input.\n")
                .addModifiers(STATIC)
                .returns(scope.nested("Fold"))
                .addParameter(int.class, "length")
                .addStatement(
                    "return OLDER_JIT && length >= $L ? $T.ALIGNED : FOLD",
                    scope.constant(
                        "ALIGNED_FOLD_MIN_BYTES",
                        aligned.from(),
                        "The shortest input for the aligned fold, on the JDKs that need it."),
                    scope.nested("AlignedFold"))
                .build());
  }

  private MethodSpec constructor() {
    return MethodSpec.constructorBuilder()
        .addParameter(int.class, "wordDegree")
        .addParameter(int.class, "wordsFrom")
        .addStatement(
            "super(WINDOW, wordDegree, wordsFrom,\n"
                + "/* byteDegree= */ $L, /* byteTail= */ $L, /* bytesFrom= */ $L)",
            byteDegree,
            kernel.byteTail(),
            kernel.bytesFrom())
        .build();
  }

  private MethodSpec.Builder foldWords(CodeBlock input) {
    return Snippets.overrideProtected("foldWords")
        .addParameter(long[].class, "y")
        .addParameter(int.class, "count")
        .beginControlFlow("for (int i = 0, n = $T.min(count, WINDOW); i < n; i++)", Math.class)
        .addStatement(
            "y[i + $L] = $L", wordDegree, withHistory(input, "i", wordDegree, kernel.wordLags()))
        .endControlFlow();
  }

  static MethodSpec drainWords(List<Integer> lags) {
    return Snippets.overrideProtected("drainWords")
        .addParameter(long[].class, "y")
        .addParameter(byte[].class, "data")
        .beginControlFlow("for (int i = 0; i < $L; i++)", Lists.last(lags))
        .addStatement(
            "WORD.set(data, 8 * i, $L)",
            withHistory(ByteSource.ARRAY.wordAt(long.class, "8 * i"), "i", Lists.last(lags), lags))
        .endControlFlow()
        .build();
  }

  /** Returns a value XOR the words that lie some lags before {@code y[index + degree]}. */
  static CodeBlock withHistory(CodeBlock value, String index, int degree, List<Integer> lags) {
    List<CodeBlock> terms = new ArrayList<>(List.of(value));
    Lists.reversed(lags)
        .forEach(lag -> terms.add(CodeBlock.of("y[$L]", Snippets.plus(index, degree - lag))));
    return CodeBlock.join(terms, "$W^ ");
  }

  /** Starts a loop that XORs the history into the bytes from {@code target} on. */
  private MethodSpec.Builder bytes(String name, CodeBlock range, int target) {
    List<CodeBlock> terms =
        Stream.concat(
                Stream.of(target),
                Lists.reversed(kernel.byteLags()).stream().map(lag -> byteDegree - lag))
            .map(at -> CodeBlock.of("(long) WORD.get(y, $L)", Snippets.plus("i", at)))
            .toList();
    return Snippets.overrideProtected(name)
        .addParameter(byte[].class, "y")
        .beginControlFlow("for (int $L; i += 8)", range)
        .addStatement("WORD.set(y, i + $L, $L)", target, Snippets.xorLines(terms))
        .endControlFlow();
  }

  private MethodSpec table() {
    return ByteSource.ARRAY
        .addRange(
            Snippets.overrideProtected("table").returns(long.class).addParameter(long.class, "crc"))
        .addStatement(
            scope.register().isInt()
                ? "return $T.advance((int) crc, data, offset, length) & 0xffffffffL"
                : "return $T.advance(crc, data, offset, length)",
            scope.nested("Slices"))
        .build();
  }
}
