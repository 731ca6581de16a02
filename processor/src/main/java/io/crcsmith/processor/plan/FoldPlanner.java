package io.crcsmith.processor.plan;

import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.compat.Lists;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the lags of both fold stages, and the lengths at which each starts to pay. Times are in
 * cycles, estimated from timings of each loop alone.
 */
final class FoldPlanner {
  /**
   * The words that the fold takes at a time. Throughput is level from 2048 words up; below, moving
   * the history starts to show.
   */
  private static final int WINDOW_WORDS = 4096;

  /**
   * The goal for the word stage's lags. No lag is short, since a load that overlaps a store still
   * in flight stalls. One lag costs the word fold as much at 64 KiB as 200 words of tail do.
   */
  static final LagSearch.Goal WORDS = new LagSearch.Goal(128, 1024, 200, 1, 8);

  /**
   * The goal for lags that are aligned. In units of four words, every load is aligned to 32 bytes,
   * and costs a third less.
   */
  private static final LagSearch.Goal ALIGNED_WORDS = new LagSearch.Goal(14, 256, 35, 1, 2);

  private static final int ALIGNED_UNIT = 4;

  /** The words in a vector with AVX-512. Lags that are multiples of it also suit AVX2. */
  private static final int VECTOR_WORDS = 8;

  /** On JDK 21, the aligned form wins from an input of this many times its tail. */
  private static final double ALIGNED_FROM_TAILS = 2.5;

  /** The aligned form's window is this many tails, so that moving the history costs little. */
  private static final int WINDOW_TAILS = 4;

  /** The largest window. With the history, it still fits a second-level cache of 512 KiB. */
  private static final int MAX_WINDOW_WORDS = 32768;

  /**
   * The goal for the byte stage's lags. At 1500 bytes a lag costs the byte fold as much as 60 bytes
   * of tail do. C2 does not vectorise with a lag of 128 bytes or less, and somewhat longer ones
   * still stall.
   */
  static final LagSearch.Goal BYTES = new LagSearch.Goal(184, 640, 60, 8, 64);

  /** Up to this degree the best multiple turns up within some dozens of rounds. */
  private static final int EASY_DEGREE = 32;

  /** Above this degree a second search would add to the build, and seldom find better lags. */
  private static final int TWO_SEARCHES_DEGREE = 48;

  private static final int EASY_ROUNDS_PER_BIT = 5;

  /**
   * The rounds of search above that degree. They take some tens of milliseconds, and find 11 to 13
   * lags at degree 64.
   */
  private static final int HARD_ROUNDS = 600;

  private static final int VECTORISED_BYTE_LAGS = 11;
  private static final double BYTE_FOLD_OVERHEAD = 250;
  private static final double WORD_FOLD_OVERHEAD = 300;

  /** The byte fold leaves whole steps of the slicing kernel. */
  private static final int TABLE_STEP = 16;

  private FoldPlanner() {}

  static KernelPlan.Fold plan(Polynomial generator) {
    // The message is multiplied by x^width, which takes care of any factor x^k.
    Polynomial core =
        Polynomial.of(generator.toBigInteger().shiftRight(Lists.last(generator.exponents())));
    List<Integer> wordLags = KnownLags.words(core).orElseGet(() -> searchWords(core));
    List<Integer> byteLags =
        KnownLags.bytes(core)
            .orElseGet(() -> core.degree() > TWO_SEARCHES_DEGREE ? wordLags : search(core, BYTES));
    requireMultiple(wordLags, core);
    requireMultiple(byteLags, core);

    double table = generator.degree() <= Integer.SIZE ? 1.0 : 1.25;
    double byBytes = byteLags.size() > VECTORISED_BYTE_LAGS ? 0.85 : 0.14 + 0.025 * byteLags.size();
    double byWords = 0.022 * (1 + wordLags.size());
    int byteTail = roundUp(Lists.last(byteLags));
    int wordDegree = Lists.last(wordLags);
    int window = Math.max(WINDOW_WORDS, 2 * wordDegree);
    int longest = Long.BYTES * window;
    int bytesFrom = Math.min(breakEven(byteTail, BYTE_FOLD_OVERHEAD, byBytes, table), longest);
    int wordsPayFrom = breakEven(Long.BYTES * wordDegree, WORD_FOLD_OVERHEAD, byWords, byBytes);
    int wordsFrom = Math.max(bytesFrom, Math.min(wordsPayFrom, longest));
    return new KernelPlan.Fold(
        window, wordLags, wordsFrom, byteLags, byteTail, bytesFrom, aligned(wordLags, wordsFrom));
  }

  /**
   * Returns the word stage for an older JIT. Doubling every lag squares the multiple, which is then
   * still a multiple.
   */
  private static KernelPlan.AlignedFold aligned(List<Integer> lags, int wordsFrom) {
    int factor =
        VECTOR_WORDS / Integer.lowestOneBit(lags.stream().reduce(VECTOR_WORDS, (a, b) -> a | b));
    int degree = factor * Lists.last(lags);
    return new KernelPlan.AlignedFold(
        lags.stream().map(lag -> factor * lag).toList(),
        Math.max(WINDOW_WORDS, Math.min(WINDOW_TAILS * degree, MAX_WINDOW_WORDS)),
        factor == 1
            ? wordsFrom
            : Math.max(wordsFrom, (int) (ALIGNED_FROM_TAILS * Long.BYTES * degree)));
  }

  /**
   * Returns the length from which a stage is faster than the slower way. A stage works on every
   * byte and still leaves its tail; the slower way works on every byte.
   */
  private static int breakEven(int tail, double overhead, double perByte, double slowerPerByte) {
    return roundUp(
        (int)
            ((overhead + tail * (slowerPerByte + 0.1)) / Math.max(slowerPerByte - perByte, 0.01)));
  }

  private static int roundUp(int length) {
    return -Math.floorDiv(-length, TABLE_STEP) * TABLE_STEP;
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
    return LagSearch.find(
        core,
        goal,
        core.degree() > EASY_DEGREE ? HARD_ROUNDS : EASY_ROUNDS_PER_BIT * core.degree());
  }

  private static void requireMultiple(List<Integer> lags, Polynomial core) {
    int degree = Lists.last(lags);
    Polynomial multiple =
        Polynomial.ofExponents(
            IntStream.concat(IntStream.of(degree), lags.stream().mapToInt(lag -> degree - lag))
                .toArray());
    if (!multiple.mod(core).isZero()) {
      throw new IllegalStateException("the lags " + lags + " are no multiple of " + core);
    }
  }
}
