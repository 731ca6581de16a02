package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.Members;
import java.nio.LongBuffer;
import java.util.List;
import java.util.function.Consumer;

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
    addLoops(
        body -> loop(body, window, I, fromArray(), lags),
        body -> loop(body, window, I, Expr.call("data.get", I), lags));
  }

  void addAlignedLoops() {
    addLoops(
        body -> loop(inPasses(body, /* ofArray= */ true), window, I, fromArray(), lags),
        body ->
            loop(
                inPasses(body.add("data.get(0, y, $L, count)", degree), /* ofArray= */ false),
                window,
                I,
                Y.at(I.plus(degree)),
                lags));
  }

  private void addLoops(Consumer<Body> ofArray, Consumer<Body> ofBuffer) {
    form.override(
        PROTECTED,
        void.class,
        "foldWords",
        ofArray,
        long[].class,
        "y",
        int.class,
        "count",
        byte[].class,
        "data",
        int.class,
        "offset");
    form.override(
        PROTECTED,
        void.class,
        "foldWords",
        ofBuffer,
        long[].class,
        "y",
        int.class,
        "count",
        LongBuffer.class,
        "data");
    Expr index = Expr.of(Long.BYTES).op("*", I);
    form.override(
        PROTECTED,
        void.class,
        "drainWords",
        body ->
            body.open("for (int i = 0; i < $L; i++)", degree)
                .add(
                    "$L",
                    ByteSource.arrayView(fold, long.class)
                        .invoke(
                            "set",
                            "data",
                            index,
                            withHistory(
                                ByteSource.ARRAY.wordAt(fold, long.class, "data", index), I, lags)))
                .close(),
        long[].class,
        "y",
        byte[].class,
        "data");
  }

  private Expr fromArray() {
    return ByteSource.ARRAY.wordAt(
        fold, long.class, "data", Expr.of("offset").plus(Expr.of(Long.BYTES).op("*", I)));
  }

  /**
   * Adds the statement that does the work in passes and returns, on the JDK that needs it. Reading
   * the input counts as a lag.
   */
  private Body inPasses(Body body, boolean ofArray) {
    if (lags.size() <= ClmulKernel.LAGS_PER_PASS) {
      return body;
    }
    int passes = lags.size() / ClmulKernel.LAGS_PER_PASS + 1;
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
    body.open("if ($L)", needed)
        .open("for (int at = 0; at < count; at += $L)", block())
        .add("int n = $T.min(count - at, $L)", Math.class, block());
    for (int pass = 1; pass <= passes; pass++) {
      int first = (passes - pass) * ClmulKernel.LAGS_PER_PASS;
      List<Integer> taken =
          lags.subList(first, Math.min(first + ClmulKernel.LAGS_PER_PASS, lags.size()));
      if (pass == 1 && ofArray) {
        body.add(
            "$L",
            pass("firstPass", fromArray(), taken)
                .takes(byte[].class, "data")
                .takes(int.class, "offset")
                .call("y", "at", "n", "data", "offset + 8 * at"));
      } else if (!taken.isEmpty()) {
        body.add(
            "$L",
            pass("pass" + pass, Y.at(Expr.of("at").plus(I).plus(degree)), taken)
                .call("y", "at", "n"));
      }
    }
    return body.close().add("return").close();
  }

  private Expr block() {
    return form.constant(
        "BLOCK",
        lags.get(ClmulKernel.LAGS_PER_PASS),
        "The words that a pass takes at a time: the shortest lag that is not in the last.");
  }

  private Helper pass(String name, Expr value, List<Integer> taken) {
    return form.helper(name, "XORs in the lags " + taken + ".")
        .takes(long[].class, "y")
        .takes(int.class, "start", "count")
        .does(
            (body, arguments) -> {
              body.comment("The mask changes nothing, but shows the JIT that no index overflows.");
              loop(
                  body,
                  block(),
                  body.local(
                          int.class,
                          "at",
                          Expr.of("start").and(2 * Integer.highestOneBit(windowWords) - 1))
                      .plus(I),
                  value,
                  taken);
            });
  }

  /** Adds the loop that sets each word to a value XOR its history at some lags. */
  private void loop(Body body, Expr bound, Expr index, Expr value, List<Integer> taken) {
    body.open("for (int i = 0, n = $T.min(count, $L); i < n; i++)", Math.class, bound)
        .add("$L = $L", Y.at(index.plus(degree)), withHistory(value, index, taken))
        .close();
  }

  private Expr withHistory(Expr value, Expr index, List<Integer> taken) {
    return value.xor(
        Expr.join(
            "^",
            Lists.reversed(taken).stream().map(lag -> Y.at(index.plus(degree - lag))).toList()));
  }
}
