package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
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
final class FoldEmitter extends KernelEmitter {
  private final KernelPlan.Fold kernel;
  private final int byteDegree;

  FoldEmitter(KernelPlan.Fold kernel, ClassScope scope, ByteSource source) {
    super(scope, source, "fold", /* loadsClass= */ true);
    this.kernel = kernel;
    this.byteDegree = Lists.last(kernel.byteLags());
  }

  @Override
  protected Members owner() {
    boolean isNew = !scope.hasNested("Fold");
    Members fold =
        scope.nested(
            "Fold",
            "Divides by sparse multiples of the generator, which leaves the CRC as it is. "
                + "Lags in words: %s. Lags in bytes: %s."
                    .formatted(kernel.wordLags(), kernel.byteLags()));
    if (isNew) {
      fold.declaration().superclass(SparseFold.class);
      fold.declaration().addMethod(constructor(",$W" + byteStageArguments()));
      plain().addPlainLoops();
      addByteStage();
    }
    return fold;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "fold" -> owner().type();
      case "olderJit" -> olderJit();
      case "newerJava" -> ClmulKernel.UNALIGNED_FOLD_FROM_JAVA;
      case "alignedMinBytes" -> alignedMinBytes();
      case "aligned" -> aligned();
      case "plain" -> plain().instance();
      case "window" -> window();
      case "windowWords" -> windowWords();

      case "tail" -> kernel.byteTail();
      case "foldWord" -> xorHistory(byteDegree);
      case "drainWord" -> xorHistory(byteDegree + kernel.byteTail());
      case "bySlices" -> bySlices();
      case "view" -> words().arrayView();
      default -> super.hole(name);
    };
  }

  @Override
  Expr call() {
    Expr crc = register.toLong(CRC, Integer.SIZE);
    return register.fromLong(
        Expr.call(forLength(), LENGTH).invoke("update", crc, DATA, OFFSET, LENGTH));
  }

  String forLength() {
    return method(
        """
        /** Returns the fastest form of the fold for this much input. */
        static $fold:T forLength(int length) {
          if ($olderJit:L && length >= $alignedMinBytes:L) {
            return $aligned:L;
          }
          return $plain:L;
        }
        """);
  }

  /** Returns whether the JVM needs the aligned form, as code outside the fold asks it. */
  Expr isOlderJit() {
    return expression("$fold:T.$olderJit:L");
  }

  private Expr olderJit() {
    return field(
        """
        /** Whether the JIT vectorises only loops whose lags are whole vectors apart. */
        private static final boolean OLDER_JIT = $runtime:T.version().feature() < $newerJava:L;
        """);
  }

  private Expr alignedMinBytes() {
    return constant(
        "ALIGNED_MIN_BYTES",
        kernel.aligned().from(),
        "The shortest input that repays the longer tail of the aligned form.");
  }

  private WordFoldEmitter plain() {
    return new WordFoldEmitter(scope, this, owner(), kernel.wordLags(), kernel.window());
  }

  /** Writes the aligned form, and returns its one instance. */
  private Expr aligned() {
    List<Integer> lags = kernel.aligned().lags();
    Members aligned =
        scope.nested(
            "AlignedFold",
            "The same division for an older JIT, with lags that are whole vectors. "
                + "Lags in words: %s.".formatted(lags));
    aligned.declaration().superclass(owner().type()).addMethod(constructor(""));
    WordFoldEmitter words =
        new WordFoldEmitter(scope, this, aligned, lags, kernel.aligned().window());
    words.addAlignedLoops();
    return words.instance();
  }

  private void addByteStage() {
    methods(
        """
        @Override
        protected void foldBytes(byte[] y, int count) {
          for (int i = 0, n = $math:T.min(count, 8 * $window:L); i < n; i += 8) {
            $foldWord:L
          }
        }

        @Override
        protected void drainBytes(byte[] y) {
          for (int i = 0; i < $tail:L; i += 8) {
            $drainWord:L
          }
        }

        @Override
        protected long table(long crc, byte[] data, int offset, int length) {
          return $bySlices:L;
        }
        """);
  }

  /** Returns the statement that XORs the history at {@code i} into the word at some distance. */
  private CodeBlock xorHistory(int target) {
    Expr i = Expr.of("i");
    List<Expr> terms = new ArrayList<>(List.of(words().wordAt("y", i.plus(target))));
    for (int lag : Lists.reversed(kernel.byteLags())) {
      terms.add(words().wordAt("y", i.plus(byteDegree - lag)));
    }
    return fill(
        """
        $view:L.set(
            y,
            i + $target:L,
            $sum:L);
        """,
        Map.of("target", target, "sum", Expr.stack("^", terms)));
  }

  private Expr bySlices() {
    KernelPlan.Slices slices = plan.kernel(KernelPlan.Slices.class).orElseThrow();
    String advance = new SlicesEmitter(slices, scope, ByteSource.ARRAY).advance();
    return register.toLong(
        Expr.call(advance, register.fromLong(CRC), DATA, OFFSET, LENGTH), Integer.SIZE);
  }

  WordReader words() {
    return new WordReader(scope, ByteSource.ARRAY, owner(), long.class);
  }

  Expr window() {
    return field(
        """
        /** The most words that a loop takes. The JIT vectorises only if each loop shows its bound. */
        static final int WINDOW = $windowWords:L;
        """);
  }

  int wordsFrom() {
    return kernel.wordsFrom();
  }

  int windowWords() {
    return Math.max(kernel.window(), kernel.aligned().window());
  }

  /** Returns the field that says whether the JVM needs the lags to be taken in passes. */
  Expr inPasses() {
    return field(
        """
        /** Whether the JIT vectorises only loops of up to $lags:L lags. */
        static final boolean IN_PASSES = $runtime:T.version().feature() == $java:L;
        """,
        Map.of("lags", ClmulKernel.LAGS_PER_PASS, "java", ClmulKernel.JAVA_WITH_PASSES));
  }

  private String byteStageArguments() {
    return "/* byteDegree= */ %s, /* byteTail= */ %s, /* bytesFrom= */ %s"
        .formatted(byteDegree, kernel.byteTail(), kernel.bytesFrom());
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
