package io.crcsmith.cli.identify.model;

import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Adds up codewords so that init and xorOut cancel. The generator divides each such sum, so it is
 * among their common divisors.
 *
 * <p>A message M of n bits with a stored CRC R makes C = M x^width + R, which is init x^n + xorOut
 * modulo the generator. Two of one length cancel. Of three lengths, each difference from the first
 * is init x^n (x^d + 1), and cross-multiplying removes init.
 *
 * <p>This is the search's inner loop, so polynomials are bare words, lowest first.
 */
final class CodewordRelations {
  /** A sum: the samples in it, each times a power of x. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Relation(int[] samples, int[] shifts, int bits) {}

  /** Which two sums start a search, counted from the end if negative, and how many it needs. */
  enum StartingPair {
    CLEAN(0, 1, 2),
    FIRST(0, 1, 3),
    LAST(-2, -1, 4),
    EARLY(3, 4, 5),
    LATE(6, 7, 8),
    ENDS(0, -1, 4);

    private final int first;
    private final int second;

    final int needs;

    StartingPair(int first, int second, int needs) {
      this.first = first;
      this.second = second;

      this.needs = needs;
    }
  }

  /**
   * The most relations that are built. A few are enough to fix a generator, and the samples are
   * weighed afterwards.
   */
  static final int MAX_RELATIONS = 16;

  private static final int MAX_TERMS = 256;

  private final List<FieldSample> samples;
  private final List<Relation> recipes = new ArrayList<>();

  /** The messages' share of each sum, unreflected and reflected; made when first needed. */
  private final Map<Integer, long[]> plain = new HashMap<>();

  private final Map<Integer, long[]> reflected = new HashMap<>();

  private long steps;

  /** Pairs only samples of one group, and uses three lengths only if there is no other group. */
  CodewordRelations(List<FieldSample> samples, ToIntFunction<FieldSample> group) {
    this.samples = samples;
    Map<Long, List<Integer>> classes = new TreeMap<>();
    for (int i = 0; i < samples.size(); i++) {
      classes
          .computeIfAbsent(
              (long) samples.get(i).covered().length << 32 | group.applyAsInt(samples.get(i)),
              unused -> new ArrayList<>())
          .add(i);
    }
    for (List<Integer> alike : classes.values()) {
      for (int i = 1; i < alike.size() && recipes.size() < MAX_RELATIONS; i++) {
        if (!Arrays.equals(
            samples.get(alike.get(i - 1)).covered(), samples.get(alike.get(i)).covered())) {
          recipes.add(
              new Relation(
                  new int[] {alike.get(i - 1), alike.get(i)}, new int[2], bits(alike.get(i))));
        }
      }
    }
    List<Integer> firsts = classes.values().stream().map(alike -> alike.get(0)).toList();
    for (int i = 2;
        i < firsts.size()
            && recipes.size() < MAX_RELATIONS
            && classes.keySet().stream().allMatch(key -> key.intValue() == 0);
        i++) {
      addThreeLengths(firsts.get(i - 2), firsts.get(i - 1), firsts.get(i));
    }
  }

  int count() {
    return recipes.size();
  }

  /** Returns the work since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** Returns what the sums have in common, if its degree is the width or more. */
  Optional<Polynomial> commonDivisor(CrcFormat format, StartingPair trial) {
    return Optional.ofNullable(common(i -> sum(format, i), recipes.size(), format.width(), trial))
        .map(words -> Polynomial.ofExponents(BitSet.valueOf(words).stream().toArray()))
        .filter(divisor -> !divisor.isZero());
  }

  /**
   * Returns whether a generator may fit with a suffix of any length. Each sum says that M x^k = R,
   * so for two of them it divides M1 R2 + M2 R1, whatever k is. This needs three sums.
   */
  boolean allowsSomeSuffix(CrcFormat format, StartingPair trial) {
    return common(i -> crossed(format, i), recipes.size() - 1, format.width(), trial) != null;
  }

  /**
   * Returns the common divisor of the sums, or null if it is narrower than the width. Two of the
   * sums start the search. Unless all must agree, a later one that would spoil it is taken to have
   * a damaged frame in it, and is passed over.
   */
  private long @Nullable [] common(
      IntFunction<long[]> sums, int count, int width, StartingPair trial) {
    int first = Math.floorMod(trial.first, count);
    int second = Math.floorMod(trial.second, count);
    long[] common = first == second ? null : gcd(sums.apply(first), sums.apply(second), width);
    int agreeing = 0;
    int spoiling = 0;
    for (int i = 0; i < count && common != null; i++) {
      if (i != first && i != second) {
        long[] next = gcd(sums.apply(i), common.clone(), width);
        agreeing += next == null ? 0 : 1;
        spoiling += next == null ? 1 : 0;
        common =
            next != null
                ? next
                : trial == StartingPair.CLEAN || spoiling > 4 + 2 * agreeing ? null : common;
      }
    }
    // Narrow divisors turn up by chance all the time, so they need more support.
    return spoiling > 2 * agreeing + (width < 12 ? 0 : 4) ? null : common;
  }

  private long[] crossed(CrcFormat format, int index) {
    long[] product =
        new long[(recipes.get(index).bits + recipes.get(index + 1).bits) / Long.SIZE + 3];
    for (int side = 0; side < 2; side++) {
      Relation recipe = recipes.get(index + side);
      long[] message = message(index + 1 - side, format.refIn());
      long[] crcs = new long[recipe.samples.length == 2 ? 1 : recipe.bits / Long.SIZE + 2];
      addCrcs(crcs, format, recipe);
      for (int word = 0; word < crcs.length; word++) {
        for (long rest = crcs[word]; rest != 0; rest &= rest - 1) {
          addShifted(
              product,
              message,
              message.length,
              Long.SIZE * word + Long.numberOfTrailingZeros(rest));
        }
        steps += Long.bitCount(crcs[word]) * (2L + message.length);
      }
    }
    return product;
  }

  private void addThreeLengths(int first, int second, int third) {
    int near = bits(second) - bits(first);
    int far = bits(third) - bits(first);
    // Both multipliers are x^d + 1, without the factor x^step + 1 that they share.
    int step = BigInteger.valueOf(near).gcd(BigInteger.valueOf(far)).intValue();
    int terms = 2 * (near + far) / step;
    if (terms <= MAX_TERMS) {
      Relation recipe = new Relation(new int[terms], new int[terms], bits(third) + far);
      for (int i = 0; i < terms; i++) {
        boolean bySecond = i / 2 < far / step;
        recipe.samples[i] = i % 2 == 0 ? first : bySecond ? second : third;
        recipe.shifts[i] = step * (i / 2) - (bySecond ? 0 : far);
      }
      recipes.add(recipe);
    }
  }

  private int bits(int sample) {
    return 8 * samples.get(sample).covered().length;
  }

  private long[] sum(CrcFormat format, int index) {
    Relation recipe = recipes.get(index);
    long[] message = message(index, format.refIn());
    long[] sum = new long[message.length + 2 + format.suffix() / Long.BYTES + 1];
    addShifted(sum, message, message.length, format.width() + 8 * format.suffix());
    addCrcs(sum, format, recipe);
    return sum;
  }

  private void addCrcs(long[] sum, CrcFormat format, Relation recipe) {
    long[] crc = new long[1];
    for (int i = 0; i < recipe.samples.length; i++) {
      crc[0] = format.register(samples.get(recipe.samples[i]));
      addShifted(sum, crc, 1, recipe.shifts[i]);
    }
    steps += 10L * recipe.samples.length + 30;
  }

  private long[] message(int index, boolean refIn) {
    Map<Integer, long[]> known = refIn ? reflected : plain;
    return known.computeIfAbsent(
        index,
        unused -> {
          Relation recipe = recipes.get(index);
          long[] sum = new long[recipe.bits / Long.SIZE + 1];
          for (int i = 0; i < recipe.samples.length; i++) {
            byte[] bytes = samples.get(recipe.samples[i]).covered();
            for (int at = 0, bit = recipe.shifts[i]; at < bytes.length; at++, bit += 8) {
              byte value = bytes[bytes.length - 1 - at];
              sum[bit / Long.SIZE] ^= ((refIn ? Bits.reflect(value) : value) & 0xffL) << bit;
            }
            steps += bytes.length;
          }
          return sum;
        });
  }

  /** Destroys its arguments, and gives up as soon as the result cannot reach the least degree. */
  private long @Nullable [] gcd(long[] first, long[] second, int least) {
    long[] a = first;
    long[] b = second;
    int degreeA = degree(a, a.length - 1);
    int degreeB = degree(b, b.length - 1);
    steps += (long) Math.max(degreeA, degreeB) * (3 + Math.min(degreeA, degreeB) / 48);
    while (degreeB >= 0) {
      if (degreeB < least) {
        return null;
      }
      while (degreeA >= degreeB) {
        addShifted(a, b, (degreeB >> 6) + 1, degreeA - degreeB);
        degreeA = degree(a, degreeA >> 6);
      }
      long[] remainder = a;
      int degreeOfRemainder = degreeA;
      a = b;
      degreeA = degreeB;
      b = remainder;
      degreeB = degreeOfRemainder;
    }
    return degreeA >= 0 && degreeA < least ? null : a;
  }

  private static int degree(long[] words, int top) {
    int word = top;
    while (word > 0 && words[word] == 0) {
      word--;
    }
    return Long.SIZE * word + 63 - Long.numberOfLeadingZeros(words[word]);
  }

  private static void addShifted(long[] sum, long[] addend, int length, int places) {
    int at = places >> 6;
    long carry = 0;
    for (int i = 0; i < length; i++) {
      sum[at + i] ^= addend[i] << places | carry;
      carry = addend[i] >>> 1 >>> ~places;
    }
    if (carry != 0) {
      sum[at + length] ^= carry;
    }
  }
}
