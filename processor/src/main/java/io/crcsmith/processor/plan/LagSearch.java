package io.crcsmith.processor.plan;

import io.crcsmith.math.Polynomial;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * Finds a multiple of a generator with few terms, by information-set decoding (Lee and Brickell,
 * with p = 2).
 *
 * <p>Lags a, b, ... will do when x^-a + x^-b + ... = 1 modulo the generator. Each round takes some
 * lags as a basis and tries every pair of the others: what is left to make up 1 is then a set of
 * basis lags, and its size is a bit count. The seed and the work are fixed, so builds repeat.
 */
final class LagSearch {
  /**
   * What makes lags good.
   *
   * @param shortest the least lag
   * @param longest the greatest lag
   * @param lagCost how much degree one lag fewer is worth
   * @param topGap the least distance between the two longest lags
   */
  record Goal(int shortest, int longest, int lagCost, int topGap) {
    int cost(List<Integer> lags) {
      return lagCost * lags.size() + lags.getLast();
    }
  }

  private static final int PIVOTS_PER_ROUND = 16;

  /** Bounds the rounds when the window, and so the pairs in a round, are few. */
  private static final int LEAST_ROUND_WORK = 20_000;

  private final Goal goal;
  private final int degree;
  private final Random random = new Random(1);

  /** Entry i is x^-(shortest + i) in the basis. */
  private final long[] columns;

  /** The column that each bit stands for. */
  private final int[] basis;

  private long target = 1;
  private List<Integer> best;

  private LagSearch(Polynomial generator, Goal goal) {
    this.goal = goal;
    this.degree = generator.degree();
    this.columns = new long[goal.longest - goal.shortest + 1];
    this.basis = new int[degree];
    // The generator in x^(2^k) is a power of it, so there is always an answer.
    int stretch = Integer.highestOneBit(2 * Math.max(goal.shortest, goal.topGap) - 1);
    this.best =
        generator.exponents().stream()
            .skip(1)
            .map(exponent -> stretch * (degree - exponent))
            .toList();
    long overX = generator.toBigInteger().shiftRight(1).longValue();
    long power = 1;
    for (int lag = 1; lag <= goal.longest; lag++) {
      power = (power >>> 1) ^ (-(power & 1) & overX);
      if (lag >= goal.shortest) {
        columns[lag - goal.shortest] = power;
      }
    }
  }

  /** Returns the best lags, ascending, among about this many pairs. The generator has a +1 term. */
  static List<Integer> find(Polynomial generator, Goal goal, long pairs) {
    return generator.degree() == 0
        ? List.of(goal.shortest)
        : new LagSearch(generator, goal).run(pairs);
  }

  private List<Integer> run(long pairs) {
    // Consecutive powers are independent, so the first columns make a basis.
    long unused = -1;
    for (int column = 0; column < degree; column++) {
      int bit = Long.numberOfTrailingZeros(columns[column] & unused);
      pivot(bit, column);
      unused &= ~(1L << bit);
    }
    for (long work = 0; work < pairs; ) {
      int window = window(work < pairs / 3 * 2);
      tryPairs(window);
      work += Math.max(LEAST_ROUND_WORK, (long) window * window / 2);
      for (int i = 0; i < PIVOTS_PER_ROUND; i++) {
        int bit = random.nextInt(degree);
        int column = random.nextInt(window);
        if (((columns[column] >>> bit) & 1) != 0) {
          pivot(bit, column);
        } else if (random.nextBoolean()) {
          i--;
        }
      }
    }
    return best;
  }

  /**
   * Returns the columns worth trying. To save a lag or two, they reach past the best degree; to
   * lower the degree, they stop at it, or nearly every find would be too long.
   */
  private int window(boolean savingLags) {
    int longest = best.getLast() + (savingLags ? 2 * goal.lagCost : 0);
    return Math.min(columns.length, longest - goal.shortest + 1);
  }

  private void pivot(int bit, int column) {
    long others = columns[column] ^ (1L << bit);
    for (int i = 0; i < columns.length; i++) {
      columns[i] ^= -((columns[i] >>> bit) & 1) & others;
    }
    target ^= -((target >>> bit) & 1) & others;
    basis[bit] = column;
  }

  /** A basis column in a pair cancels or repeats a term, which covers single columns as well. */
  private void tryPairs(int window) {
    for (int second = 0; second < window; second++) {
      long rest = target ^ columns[second];
      int most = mostFromBasis(second);
      if (most < 0 || fewestFromBasis(rest, second) > most) {
        continue;
      }
      for (int first = 0; first <= second; first++) {
        if (Long.bitCount(rest ^ columns[first]) <= most) {
          consider(first, second);
          most = mostFromBasis(second);
        }
      }
    }
  }

  /** Nearly all the time goes here, in a loop that the JIT vectorises. */
  private int fewestFromBasis(long rest, int last) {
    int fewest = Long.SIZE;
    for (int first = 0; first <= last; first++) {
      fewest = Math.min(fewest, Long.bitCount(rest ^ columns[first]));
    }
    return fewest;
  }

  /** Returns how many basis lags can join a pair that reaches this column, and still be better. */
  private int mostFromBasis(int column) {
    return Math.min(
            best.size() + 1,
            Math.floorDiv(goal.cost(best) - 1 - goal.shortest - column, goal.lagCost))
        - 2;
  }

  private void consider(int first, int second) {
    BitSet chosen = new BitSet();
    chosen.flip(first);
    chosen.flip(second);
    for (long rest = target ^ columns[first] ^ columns[second]; rest != 0; rest &= rest - 1) {
      chosen.flip(basis[Long.numberOfTrailingZeros(rest)]);
    }
    int top = chosen.length() - 1;
    int next = chosen.previousSetBit(top - 1);
    if (goal.lagCost * chosen.cardinality() + goal.shortest + top < goal.cost(best)
        && (next < 0 || top - next >= goal.topGap)) {
      best = chosen.stream().mapToObj(column -> goal.shortest + column).toList();
    }
  }
}
