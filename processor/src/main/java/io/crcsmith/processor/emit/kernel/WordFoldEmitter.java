package io.crcsmith.processor.emit.kernel;

import static io.crcsmith.clmul.ClmulKernel.LAGS_PER_PASS;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.Template;
import java.util.List;
import java.util.Map;

/**
 * Writes the word stage of one form of the fold.
 *
 * <p>C2 vectorises only a loop whose body is small. Each loop therefore counts from zero to a bound
 * that C2 can see, which lets it drop the overflow guards on the indexes: without that, it gives up
 * at six lags, and with it, past fourteen.
 *
 * <p>An older C2 also needs all the offsets into one array to be a whole number of vectors apart,
 * and reads no buffer. So the aligned form has such lags, and copies a buffer into place first.
 *
 * <p>JDK 21 gives up on a loop of more than five lags, so there they are XORed in over several
 * passes. A pass over a block may take only lags that reach back past that block, unless it is the
 * last, so the shortest lags come last. JDK 17 does not vectorise such passes, and needs none.
 */
final class WordFoldEmitter extends Emitter {
  private static final Expr Y = Expr.of("y");
  private static final Expr I = Expr.of("i");
  private static final Expr AT_I = Expr.of("at").plus(I);

  private final FoldEmitter fold;
  private final Members form;
  private final List<Integer> lags;
  private final int window;
  private final int degree;

  /** Takes the emitter of what the forms share, and the form's class, lags and window. */
  WordFoldEmitter(
      ClassScope scope, FoldEmitter fold, Members form, List<Integer> lags, int window) {
    super(scope);
    this.fold = fold;
    this.form = form;
    this.lags = lags;
    this.window = window;
    this.degree = Lists.last(lags);
  }

  @Override
  protected Members owner() {
    return form;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "form" -> form.type();
      case "words" -> window;
      case "from" -> Math.max(fold.wordsFrom(), Long.BYTES * (degree + 1));
      case "degree" -> degree;
      case "overArray" -> loop(fold.window(), I, fromArray(), lags);
      case "overBuffer" -> loop(fold.window(), I, Expr.call("data.get", I), lags);
      case "inPlace" -> loop(fold.window(), I, Y.at(I.plus(degree)), lags);
      case "passesOverArray" -> inPasses(/* ofArray= */ true);
      case "passesInPlace" -> inPasses(/* ofArray= */ false);
      case "inPasses" -> fold.inPasses();
      case "block" -> block();
      case "mask" -> 2 * Integer.highestOneBit(fold.windowWords()) - 1;
      case "drained" -> withHistory(fold.words().wordAt(DATA, "8 * i"), I, lags);
      default -> fold.hole(name);
    };
  }

  /** Returns the form's one instance. It has the first form's type, so naming it loads no class. */
  Expr instance() {
    return sharedField(
        """
        /** The one instance. */
        static final $fold:T FORM =
            new $form:T($Z/* window= */ $words:L, /* wordDegree= */ $degree:L, /* wordsFrom= */ $from:L);
        """);
  }

  void addPlainLoops() {
    methods(
        """
        @Override
        protected void foldWords(long[] y, int count, byte[] data, int offset) {
          $overArray:L
        }

        @Override
        protected void foldWords(long[] y, int count, $longBuffer:T data) {
          $overBuffer:L
        }
        """);
    addDrain();
  }

  void addAlignedLoops() {
    methods(
        """
        @Override
        protected void foldWords(long[] y, int count, byte[] data, int offset) {
          $passesOverArray:L
          $overArray:L
        }

        @Override
        protected void foldWords(long[] y, int count, $longBuffer:T data) {
          data.get(0, y, $degree:L, count);
          $passesInPlace:L
          $inPlace:L
        }
        """);
    addDrain();
  }

  private void addDrain() {
    method(
        """
        @Override
        protected void drainWords(long[] y, byte[] data) {
          for (int i = 0; i < $degree:L; i++) {
            $view:L.set(data, 8 * i, $drained:L);
          }
        }
        """);
  }

  /** Returns the statement that does the work in passes and returns, on the JDK that needs that. */
  private CodeBlock inPasses(boolean ofArray) {
    if (lags.size() <= LAGS_PER_PASS) {
      return Template.NOTHING;
    }
    return fill(
        """
        if ($inPasses:L) {
          for (int at = 0; at < count; at += $block:L) {
            int n = $math:T.min(count - at, $block:L);
            $passes:L
          }
          return;
        }
        """,
        Map.of("passes", passes(ofArray)));
  }

  /** Returns a call for each pass, the longest lags first. Reading the input counts as a lag. */
  private CodeBlock passes(boolean ofArray) {
    CodeBlock.Builder calls = CodeBlock.builder();
    int passes = lags.size() / LAGS_PER_PASS + 1;
    for (int pass = 1; pass <= passes; pass++) {
      int first = (passes - pass) * LAGS_PER_PASS;
      List<Integer> taken = lags.subList(first, Math.min(first + LAGS_PER_PASS, lags.size()));
      if (pass == 1 && ofArray) {
        String name = pass("firstPass", ", byte[] data, int offset", fromArray(), taken);
        calls.add("$N(y, at, n, data, offset + 8 * at);\n", name);
      } else if (!taken.isEmpty()) {
        calls.add("$N(y, at, n);\n", pass("pass" + pass, "", Y.at(AT_I.plus(degree)), taken));
      }
    }
    return calls.build();
  }

  private String pass(String name, String input, Expr value, List<Integer> taken) {
    CodeBlock loop = loop(block(), AT_I, value, taken);
    return method(
        """
        /** XORs in the lags $taken:L. */
        private static void $name:L(long[] y, int start, int count$input:L) {
          // The mask changes nothing, but shows the JIT that no index overflows.
          int at = start & $mask:L;
          $loop:L
        }
        """,
        Map.of("name", name, "input", input, "taken", taken, "loop", loop));
  }

  private Expr block() {
    return constant(
        "BLOCK",
        lags.get(LAGS_PER_PASS),
        "The words that a pass takes at a time: the shortest lag that is not in the last pass.");
  }

  /** Returns the loop that sets each word to a value XOR its history at some lags. */
  private CodeBlock loop(Expr bound, Expr index, Expr value, List<Integer> taken) {
    return fill(
        """
        for (int i = 0, n = $math:T.min(count, $bound:L); i < n; i++) {
          y[$index:L + $degree:L] = $sum:L;
        }
        """,
        Map.of("bound", bound, "index", index, "sum", withHistory(value, index, taken)));
  }

  private Expr fromArray() {
    return fold.words().wordAt(DATA, "offset + 8 * i");
  }

  private Expr withHistory(Expr value, Expr index, List<Integer> taken) {
    Expr sum = value;
    for (int lag : Lists.reversed(taken)) {
      sum = sum.xor(Y.at(index.plus(degree - lag)));
    }
    return sum;
  }
}
