package io.crcsmith.processor.plan;

import io.crcsmith.math.Polynomial;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the lags of both fold stages, and the lengths at which each starts to pay. Times are in
 * cycles, fitted to the benchmarks' sweep.
 */
final class FoldPlanner {
  /**
   * A load that overlaps a store still in flight stalls, so no lag is short. A lag costs the word
   * fold as much at 64 KiB as 200 words of remainder do.
   */
  static final LagSearch.Goal WORDS = new LagSearch.Goal(128, 1024, 200, 1);

  /** In units of four words, every load is aligned to 32 bytes, and costs a third less. */
  private static final LagSearch.Goal ALIGNED_WORDS = new LagSearch.Goal(14, 256, 35, 1);

  private static final int ALIGNED_UNIT = 4;

  /** At 1500 bytes a lag costs the byte fold as much as 100 bytes of remainder do. */
  static final LagSearch.Goal BYTES = new LagSearch.Goal(48, 512, 100, Long.BYTES);

  /** Up to this degree the best multiple turns up within a few dozen rounds. */
  private static final int EASY_DEGREE = 32;

  private static final long EASY_PAIRS = 10_000_000;

  /** About a tenth of a second for each stage. */
  private static final long HARD_PAIRS = 100_000_000;

  private static final double BYTE_FOLD_OVERHEAD = 200;
  private static final double WORD_FOLD_OVERHEAD = 300;

  /** What {@code SparseFold} asks for beyond a stage's remainder, and a little more. */
  private static final int LEAST_BODY = 64;

  private FoldPlanner() {}

  static Kernel.Fold plan(Polynomial generator) {
    // The message is multiplied by x^width, which takes care of any factor x^k.
    Polynomial core =
        Polynomial.of(generator.toBigInteger().shiftRight(generator.exponents().getLast()));
    List<Integer> wordLags = KnownLags.words(core).orElseGet(() -> searchWords(core));
    List<Integer> byteLags = KnownLags.bytes(core).orElseGet(() -> search(core, BYTES));
    requireMultiple(wordLags, core);
    requireMultiple(byteLags, core);

    double table = generator.degree() <= Integer.SIZE ? 1.0 : 1.4;
    double byBytes = 0.1 + 0.065 * byteLags.size();
    double byWords = 0.025 * (1 + wordLags.size());
    int byteTail = byteLags.getLast();
    int wordTail = Long.BYTES * wordLags.getLast();
    int wordsFrom = breakEven(wordTail, WORD_FOLD_OVERHEAD, byWords, Math.min(byBytes, table));
    int bytesFrom = Math.min(wordsFrom, breakEven(byteTail, BYTE_FOLD_OVERHEAD, byBytes, table));
    return new Kernel.Fold(wordLags, wordsFrom, byteLags, bytesFrom);
  }

  /** A stage works on every byte and still leaves its tail; the slower way works on every byte. */
  private static int breakEven(int tail, double overhead, double perByte, double slowerPerByte) {
    double length =
        (overhead + tail * (slowerPerByte + 0.05)) / Math.max(slowerPerByte - perByte, 0.01);
    return Math.max(tail + LEAST_BODY, (int) length) + 15 & -16;
  }

  private static List<Integer> searchWords(Polynomial core) {
    List<Integer> plain = search(core, WORDS);
    if (core.degree() > EASY_DEGREE) {
      return plain;
    }
    List<Integer> aligned = search(core, ALIGNED_WORDS);
    return ALIGNED_UNIT * ALIGNED_WORDS.cost(aligned) <= WORDS.cost(plain)
        ? aligned.stream().map(lag -> ALIGNED_UNIT * lag).toList()
        : plain;
  }

  private static List<Integer> search(Polynomial core, LagSearch.Goal goal) {
    return LagSearch.find(core, goal, core.degree() > EASY_DEGREE ? HARD_PAIRS : EASY_PAIRS);
  }

  private static void requireMultiple(List<Integer> lags, Polynomial core) {
    int degree = lags.getLast();
    Polynomial multiple =
        Polynomial.ofExponents(
            IntStream.concat(IntStream.of(degree), lags.stream().mapToInt(lag -> degree - lag))
                .toArray());
    if (!multiple.mod(core).isZero()) {
      throw new IllegalStateException("the lags " + lags + " are no multiple of " + core);
    }
  }
}
