package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.spi.SparseFold;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes the subclasses of {@link SparseFold}, whose loops have their lags as literals. The first
 * has the byte stage and the plain word stage. The second extends it with a word stage for an older
 * JIT, and loads only if it is chosen.
 */
final class FoldEmitter implements KernelEmitter {
  private final KernelPlan.Fold kernel;
  private final ClassScope scope;
  private final int byteDegree;

  FoldEmitter(KernelPlan.Fold kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
    this.byteDegree = Lists.last(kernel.byteLags());
  }

  @Override
  public String name() {
    return "fold";
  }

  @Override
  public boolean loadsClass() {
    return true;
  }

  @Override
  public Expr call(ByteSource source) {
    RegisterCode register = scope.register();
    Expr crc = register.toLong(Expr.of("crc"), Integer.SIZE);
    return register.fromLong(
        Expr.call(forLength(), "length").invoke("update", crc, "data", "offset", "length"));
  }

  /** Returns the name of the method that picks a form by the length of its input. */
  String forLength() {
    return fold()
        .helper("forLength", "Returns the fastest form of the fold for this much input.")
        .returns(fold().type())
        .takes(int.class, "length")
        .calledFromOutside()
        .body(
            """
            if ($olderJit:L && length >= $from:L) {
              return $aligned:L;
            }
            return $plain:L;
            """,
            () ->
                Map.of(
                    "olderJit", olderJit(),
                    "from", alignedFrom(),
                    "aligned",
                        instance(aligned(), kernel.aligned().lags(), kernel.aligned().window()),
                    "plain", instance(fold(), kernel.wordLags(), kernel.window())));
  }

  private Expr alignedFrom() {
    return fold()
        .constant(
            "ALIGNED_MIN_BYTES",
            kernel.aligned().from(),
            "The shortest input that repays the longer tail of the aligned form.");
  }

  /** Returns whether the JVM needs the aligned form, as code outside the fold asks it. */
  Expr isOlderJit() {
    return Expr.format("$T.$L", fold().type(), olderJit());
  }

  private Expr olderJit() {
    return fold()
        .constant(
            "OLDER_JIT",
            boolean.class,
            "Whether the JIT vectorises only loops whose lags are whole vectors apart.",
            () ->
                Expr.format(
                    "$T.version().feature() < $L",
                    Runtime.class,
                    ClmulKernel.UNALIGNED_FOLD_FROM_JAVA));
  }

  /**
   * Returns the one instance of a form. It has the first form's type, so naming it loads no class.
   */
  private Expr instance(Members form, List<Integer> lags, int window) {
    int degree = Lists.last(lags);
    int wordsFrom = Math.max(kernel.wordsFrom(), Long.BYTES * (degree + 1));
    return form.sharedConstant(
        "FORM",
        fold().type(),
        "The one instance.",
        () ->
            Expr.format(
                "new $T($Z/* window= */ $L, /* wordDegree= */ $L, /* wordsFrom= */ $L)",
                form.type(),
                window,
                degree,
                wordsFrom));
  }

  private Members fold() {
    boolean isNew = !scope.hasNested("Fold");
    Members fold =
        scope.nested(
            "Fold",
            "Divides by sparse multiples of the generator, which leaves the CRC as it is. Lags in"
                + " words: "
                + kernel.wordLags()
                + ". Lags in bytes: "
                + kernel.byteLags()
                + ".");
    if (isNew) {
      String byteStage =
          ",$W/* byteDegree= */ "
              + byteDegree
              + ", /* byteTail= */ "
              + kernel.byteTail()
              + ", /* bytesFrom= */ "
              + kernel.bytesFrom();
      fold.declaration().superclass(SparseFold.class).addMethod(constructor(byteStage));
      new WordFoldEmitter(fold, fold, window(), kernel.wordLags(), largestWindow()).addPlainLoops();
      addByteStage(fold);
    }
    return fold;
  }

  private Members aligned() {
    KernelPlan.AlignedFold form = kernel.aligned();
    Members aligned =
        scope.nested(
            "AlignedFold",
            "The same division for an older JIT, with lags that are whole vectors. Lags in words: "
                + form.lags()
                + ".");
    aligned.declaration().superclass(fold().type()).addMethod(constructor(""));
    new WordFoldEmitter(aligned, fold(), window(), form.lags(), largestWindow()).addAlignedLoops();
    return aligned;
  }

  private void addByteStage(Members fold) {
    fold.override(PROTECTED, "foldBytes")
        .takes(byte[].class, "y")
        .takes(int.class, "count")
        .body(
            """
            for (int i = 0, n = $math:T.min(count, 8 * $window:L); i < n; i += 8) {
              $xorHistory:L
            }
            """,
            () -> Map.of("window", window(), "xorHistory", xorHistory(byteDegree)));
    fold.override(PROTECTED, "drainBytes")
        .takes(byte[].class, "y")
        .body(
            """
            for (int i = 0; i < $tail:L; i += 8) {
              $xorHistory:L
            }
            """,
            () ->
                Map.of(
                    "tail", kernel.byteTail(),
                    "xorHistory", xorHistory(byteDegree + kernel.byteTail())));
    fold.override(PROTECTED, "table")
        .returns(long.class)
        .takes(long.class, "crc")
        .takes(byte[].class, "data")
        .takes(int.class, "offset", "length")
        .returning(this::bySlices);
  }

  /**
   * Returns the statement that XORs the history at {@code i} into the word at {@code i + target}.
   */
  private CodeBlock xorHistory(int target) {
    Expr i = Expr.of("i");
    List<Expr> terms =
        new ArrayList<>(List.of(ByteSource.ARRAY.wordAt(fold(), long.class, "y", i.plus(target))));
    for (int lag : Lists.reversed(kernel.byteLags())) {
      terms.add(ByteSource.ARRAY.wordAt(fold(), long.class, "y", i.plus(byteDegree - lag)));
    }
    return Template.fill(
        """
        $view:L.set(
            y,
            i + $target:L,
            $sum:L);
        """,
        Map.of(
            "view", ByteSource.arrayView(fold(), long.class),
            "target", target,
            "sum", Expr.stack("^", terms)));
  }

  private Expr bySlices() {
    RegisterCode register = scope.register();
    String slices =
        new SlicesEmitter(scope.plan().kernel(KernelPlan.Slices.class).orElseThrow(), scope)
            .advance(ByteSource.ARRAY);
    return register.toLong(
        Expr.call(slices, register.fromLong(Expr.of("crc")), "data", "offset", "length"),
        Integer.SIZE);
  }

  private Expr window() {
    return fold()
        .field(
            "WINDOW",
            int.class,
            "The most words that a loop takes. The JIT vectorises only if each loop shows its"
                + " bound.",
            this::largestWindow,
            STATIC,
            FINAL);
  }

  private int largestWindow() {
    return Math.max(kernel.window(), kernel.aligned().window());
  }

  private static MethodSpec constructor(String moreArguments) {
    return MethodSpec.constructorBuilder()
        .addParameter(int.class, "window")
        .addParameter(int.class, "wordDegree")
        .addParameter(int.class, "wordsFrom")
        .addCode("super(window, wordDegree, wordsFrom" + moreArguments + ");\n")
        .build();
  }
}
