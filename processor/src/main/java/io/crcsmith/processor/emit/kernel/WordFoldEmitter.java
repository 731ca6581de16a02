package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.Template;
import java.nio.LongBuffer;
import java.util.List;
import java.util.Map;

/**
 * Writes the loops of the fold's word stage, for every form of it.
 *
 * <p>C2 vectorises only a loop whose body is small. Each loop therefore counts from zero to a bound
 * that C2 can see, which lets it drop the overflow guards on the indexes: without that, it gives up
 * at six lags, and with it, past fourteen.
 *
 * <p>An older C2 also needs all the offsets into one array to be a whole number of vectors apart,
 * and reads no buffer. So an aligned form has such lags, and copies a buffer into place first.
 *
 * <p>JDK 21 gives up on a loop of more than five lags, so there they are XORed in over several
 * passes. A pass over a block may take only lags that reach back past that block, unless it is the
 * last, so the shortest lags come last. JDK 17 does not vectorise such passes, and needs none.
 */
final class WordFoldEmitter {
  private static final Expr Y = Expr.of("y");
  private static final Expr I = Expr.of("i");

  private final Members form;
  private final Members fold;
  private final Expr window;
  private final List<Integer> lags;
  private final int windowWords;
  private final int degree;

  /**
   * Takes the class to write into, the first form with its constant for the window, and the lags.
   */
  WordFoldEmitter(Members form, Members fold, Expr window, List<Integer> lags, int windowWords) {
    this.form = form;
    this.fold = fold;
    this.window = window;
    this.lags = lags;
    this.windowWords = windowWords;
    this.degree = Lists.last(lags);
  }

  void addPlainLoops() {
    foldArray().body(() -> loop(window, I, fromArray(), lags));
    foldBuffer().body(() -> loop(window, I, Expr.call("data.get", I), lags));
    addDrain();
  }

  void addAlignedLoops() {
    foldArray()
        .body(
            """
            $inPasses:L
            $loop:L
            """,
            () ->
                Map.of(
                    "inPasses", inPasses(/* ofArray= */ true),
                    "loop", loop(window, I, fromArray(), lags)));
    foldBuffer()
        .body(
            """
            data.get(0, y, $degree:L, count);
            $inPasses:L
            $loop:L
            """,
            () ->
                Map.of(
                    "degree", degree,
                    "inPasses", inPasses(/* ofArray= */ false),
                    "loop", loop(window, I, Y.at(I.plus(degree)), lags)));
    addDrain();
  }

  private MethodDefinition foldArray() {
    return foldWords().takes(byte[].class, "data").takes(int.class, "offset");
  }

  private MethodDefinition foldBuffer() {
    return foldWords().takes(LongBuffer.class, "data");
  }

  private MethodDefinition foldWords() {
    return form.override(PROTECTED, "foldWords").takes(long[].class, "y").takes(int.class, "count");
  }

  private void addDrain() {
    Expr word = ByteSource.ARRAY.wordAt(fold, long.class, "data", "8 * i");
    form.override(PROTECTED, "drainWords")
        .takes(long[].class, "y")
        .takes(byte[].class, "data")
        .body(
            """
            for (int i = 0; i < $degree:L; i++) {
              $view:L.set(data, 8 * i, $sum:L);
            }
            """,
            () ->
                Map.of(
                    "degree", degree,
                    "view", ByteSource.arrayView(fold, long.class),
                    "sum", withHistory(word, I, lags)));
  }

  /** Returns the statement that does the work in passes and returns, on the JDK that needs that. */
  private CodeBlock inPasses(boolean ofArray) {
    if (lags.size() <= ClmulKernel.LAGS_PER_PASS) {
      return Template.NOTHING;
    }
    Expr needed =
        fold.field(
            "IN_PASSES",
            boolean.class,
            "Whether the JIT vectorises only loops of up to "
                + ClmulKernel.LAGS_PER_PASS
                + " lags.",
            () ->
                Expr.format(
                    "$T.version().feature() == $L", Runtime.class, ClmulKernel.JAVA_WITH_PASSES),
            STATIC,
            FINAL);
    return Template.fill(
        """
        if ($needed:L) {
          for (int at = 0; at < count; at += $block:L) {
            int n = $math:T.min(count - at, $block:L);
            $passes:L
          }
          return;
        }
        """,
        Map.of("needed", needed, "block", block(), "passes", passes(ofArray)));
  }

  /** Returns a call for each pass, the longest lags first. Reading the input counts as a lag. */
  private CodeBlock passes(boolean ofArray) {
    CodeBlock.Builder calls = CodeBlock.builder();
    int passes = lags.size() / ClmulKernel.LAGS_PER_PASS + 1;
    for (int pass = 1; pass <= passes; pass++) {
      int first = (passes - pass) * ClmulKernel.LAGS_PER_PASS;
      List<Integer> taken =
          lags.subList(first, Math.min(first + ClmulKernel.LAGS_PER_PASS, lags.size()));
      if (pass == 1 && ofArray) {
        String name =
            pass("firstPass", taken)
                .takes(byte[].class, "data")
                .takes(int.class, "offset")
                .body(() -> passBody(fromArray(), taken));
        calls.add("$N(y, at, n, data, offset + 8 * at);\n", name);
      } else if (!taken.isEmpty()) {
        String name =
            pass("pass" + pass, taken).body(() -> passBody(Y.at("at + i + " + degree), taken));
        calls.add("$N(y, at, n);\n", name);
      }
    }
    return calls.build();
  }

  private MethodDefinition pass(String name, List<Integer> taken) {
    return form.helper(name, "XORs in the lags " + taken + ".")
        .takes(long[].class, "y")
        .takes(int.class, "start", "count");
  }

  private CodeBlock passBody(Expr value, List<Integer> taken) {
    return Template.fill(
        """
        // The mask changes nothing, but shows the JIT that no index overflows.
        int at = start & $mask:L;
        $loop:L
        """,
        Map.of(
            "mask",
            2 * Integer.highestOneBit(windowWords) - 1,
            "loop",
            loop(block(), Expr.of("at").plus(I), value, taken)));
  }

  private Expr block() {
    return form.constant(
        "BLOCK",
        lags.get(ClmulKernel.LAGS_PER_PASS),
        "The words that a pass takes at a time: the shortest lag that is not in the last pass.");
  }

  /** Returns the loop that sets each word to a value XOR its history at some lags. */
  private CodeBlock loop(Expr bound, Expr index, Expr value, List<Integer> taken) {
    return Template.fill(
        """
        for (int i = 0, n = $math:T.min(count, $bound:L); i < n; i++) {
          y[$index:L + $degree:L] = $sum:L;
        }
        """,
        Map.of(
            "bound", bound,
            "index", index,
            "degree", degree,
            "sum", withHistory(value, index, taken)));
  }

  private Expr fromArray() {
    return ByteSource.ARRAY.wordAt(fold, long.class, "data", "offset + 8 * i");
  }

  private Expr withHistory(Expr value, Expr index, List<Integer> taken) {
    Expr sum = value;
    for (int lag : Lists.reversed(taken)) {
      sum = sum.xor(Y.at(index.plus(degree - lag)));
    }
    return sum;
  }
}
