package io.crcsmith.processor.plan;

import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.compat.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * Finds a multiple of a generator with few terms, by information-set decoding (Lee and Brickell,
 * with p = 2).
 *
 * <p>Lags a, b, ... will do when x^-a + x^-b + ... = 1 modulo the generator. Each round takes some
 * lags as a basis and tries pairs of the others: what is left to make up 1 is then a set of basis
 * lags, and its size is a bit count. The seed and the work are fixed, so builds repeat.
 */
final class LagSearch {
  /**
   * What makes lags good.
   *
   * @param shortest the least lag
   * @param longest the greatest lag
   * @param lagCost how much degree one lag fewer is worth
   * @param word how many units of lag make a 64-bit word
   * @param vector how many make a vector of 512 bits
   */
  record Goal(int shortest, int longest, int lagCost, int word, int vector) {
    /**
     * Returns whether two lags this far apart load the same word within one vector's worth of
     * steps. C2 merges such loads, and then the loop runs at half speed or less.
     */
    boolean collide(int distance) {
      return distance < vector && distance % word == 0;
    }

    int cost(List<Integer> lags) {
      return lagCost * lags.size() + Lists.last(lags);
    }
  }

  private static final int SHUFFLES_AT_START = 8;
  private static final int SHUFFLES_PER_ROUND = 32;

  /**
   * The most lags that are accepted at once. C2 vectorises the fold's loops up to about here, so
   * the search goes on while it has more.
   */
  private static final int MAX_LAGS = 13;

  private static final int OVERTIME = 10;

  private final Goal goal;
  private final int degree;
  private final Random random = new Random(1);

  /** Entry i is x^-(shortest + i) in the basis. */
  private final long[] columns;

  /** The column that each bit stands for. */
  private final int[] basis;

  /** Chains each column to the last one before it with the same field. */
  private final int[] earlier;

  private final int fieldBits;

  private long target = 1;
  private List<Integer> best;

  private LagSearch(Polynomial generator, Goal goal) {
    this.goal = goal;
    this.degree = generator.degree();
    this.columns = new long[goal.longest - goal.shortest + 1];
    this.basis = new int[degree];
    this.earlier = new int[columns.length];
    this.fieldBits = Math.max(1, Math.min(degree / 3, Byte.SIZE));
    // The generator in x^(2^k) is a power of it, so there is always an answer.
    int stretch = Integer.highestOneBit(2 * goal.shortest - 1);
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

  /** Returns the best lags, ascending, found in this many rounds. The generator has a +1 term. */
  static List<Integer> find(Polynomial generator, Goal goal, int rounds) {
    return generator.degree() == 0
        ? List.of(goal.shortest)
        : new LagSearch(generator, goal).run(rounds);
  }

  private List<Integer> run(int rounds) {
    // Consecutive powers are independent, so the first columns make a basis.
    long unused = -1;
    for (int column = 0; column < degree; column++) {
      int bit = Long.numberOfTrailingZeros(columns[column] & unused);
      pivot(bit, column);
      unused &= ~(1L << bit);
    }
    shuffle(columns.length, SHUFFLES_AT_START * degree);
    for (int round = 0; round < (best.size() > MAX_LAGS ? OVERTIME : 1) * rounds; round++) {
      int window = window(best.size() > MAX_LAGS || round < rounds / 3 * 2);
      for (int shift = 0; shift + fieldBits <= degree; shift += fieldBits) {
        tryPairs(window, shift);
      }
      shuffle(window, SHUFFLES_PER_ROUND);
    }
    return best;
  }

  /** Offers random columns a place in the basis; about half of them can take it. */
  private void shuffle(int window, int offers) {
    for (int i = 0; i < offers; i++) {
      int bit = random.nextInt(degree);
      int column = random.nextInt(window);
      if (((columns[column] >>> bit) & 1) != 0) {
        pivot(bit, column);
      }
    }
  }

  /**
   * Returns the columns worth trying. To save a lag or two, they reach past the best degree; to
   * lower the degree, they stop at it, or nearly every find would be too long.
   */
  private int window(boolean savingLags) {
    int longest = Lists.last(best) + (savingLags ? 2 * goal.lagCost : 0);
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

  /**
   * Tries the pairs that leave nothing in one field of the basis. A light remainder nearly always
   * has an empty field, and those pairs can be looked up. A basis column in a pair cancels a term,
   * which covers single columns as well.
   */
  private void tryPairs(int window, int shift) {
    int mask = (1 << fieldBits) - 1;
    int[] latest = new int[mask + 1];
    Arrays.fill(latest, -1);
    int mostForAny = mostFromBasis(0);
    for (int second = 0; second < window; second++) {
      int field = (int) (columns[second] >>> shift) & mask;
      earlier[second] = latest[field];
      latest[field] = second;
      long rest = target ^ columns[second];
      for (int first = latest[(int) (rest >>> shift) & mask]; first >= 0; first = earlier[first]) {
        int fromBasis = Long.bitCount(rest ^ columns[first]);
        if (fromBasis <= mostForAny && fromBasis <= mostFromBasis(second)) {
          consider(first, second);
        }
      }
    }
  }

  /** Returns how many basis lags can join a pair that reaches this column, and still be better. */
  private int mostFromBasis(int column) {
    return Math.floorDiv(goal.cost(best) - 1 - goal.shortest - column, goal.lagCost) - 2;
  }

  private void consider(int first, int second) {
    BitSet chosen = new BitSet();
    chosen.flip(first);
    chosen.flip(second);
    for (long rest = target ^ columns[first] ^ columns[second]; rest != 0; rest &= rest - 1) {
      chosen.flip(basis[Long.numberOfTrailingZeros(rest)]);
    }
    if (goal.lagCost * chosen.cardinality() + goal.shortest + chosen.length() - 1
        >= goal.cost(best)) {
      return;
    }
    List<Integer> lags = new ArrayList<>();
    for (int column = chosen.nextSetBit(0); column >= 0; column = chosen.nextSetBit(column + 1)) {
      for (int shorter : lags) {
        if (goal.collide(goal.shortest + column - shorter)) {
          return;
        }
      }
      lags.add(goal.shortest + column);
    }
    best = List.copyOf(lags);
  }
}
