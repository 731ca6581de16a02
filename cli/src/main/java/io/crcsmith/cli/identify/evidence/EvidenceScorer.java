package io.crcsmith.cli.identify.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.groupingBy;

import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.model.ChecksumRule;
import io.crcsmith.cli.identify.model.SumRule;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.search.LinearSpan;
import io.crcsmith.search.Subsets;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How surprising some fields would be if they were no checksum at all. Each byte counts for the
 * fewest bits that describe it: as noise, or as a constant, a counter, a few bits, a few values, a
 * common one, a slow drift, or a copy of another byte. So only what varies freely is evidence.
 */
public final class EvidenceScorer {
  /** Copies are looked for this far from each end. */
  private static final int MAX_COPY_DISTANCE = 64;

  /** Records that are joined into one frame are looked for up to this many blocks long. */
  private static final int LONGEST_PERIOD = 8;

  /** Fewer byte values than this can all come in pairs by chance. */
  private static final int FEWEST_PAIRS = 4;

  /** The most that one sample says for a sum. */
  private static final int MAX_BITS_PER_SUM_SAMPLE = 16;

  /**
   * Bits of evidence.
   *
   * @param all what all the samples give, by which checksums are compared
   * @param independent what the independent ones give, by which a checksum is told from chance
   */
  record Evidence(double all, double independent) {}

  private EvidenceScorer() {}

  /**
   * Returns the bits of evidence in the samples that a checksum fits, which are in capture order.
   * If their bytes may straddle those that were sent, each may be described in two parts.
   */
  static Evidence of(ChecksumRule checksum, List<FieldSample> fitting, boolean mayStraddle) {
    // Frames that differ only outside what is covered, and blocks that recur, count once.
    Set<ByteBuffer> seen = new HashSet<>();
    Set<BigInteger> fieldLast = new HashSet<>();
    Set<BigInteger> fieldFirst = new HashSet<>();
    List<FieldSample> telling =
        fitting.stream()
            .filter(sample -> !isBlank(sample) && seen.add(ByteBuffer.wrap(sample.covered())))
            .filter(sample -> fieldLast.add(pattern(sample.covered(), sample.field())))
            .filter(sample -> fieldFirst.add(pattern(sample.field(), sample.covered())))
            .toList();
    if (telling.stream().allMatch(EvidenceScorer::repeatsASpan) || pairOff(telling)) {
      return new Evidence(0, 0);
    }
    byte[] mask = checksum.mask(telling.get(0));
    List<Collection<List<FieldSample>>> partitions = partitions(telling);
    double bits = 0;
    for (int i = 0; i < mask.length; i++) {
      double least =
          Math.min(bitsOfByte(telling, i, mask[i] & 0xff), bitsAsCommonBytes(telling, i));
      least = Math.min(least, bitsBesideConstantRun(telling, i, mask[i] & 0xff));
      for (Collection<List<FieldSample>> parts : partitions) {
        least = Math.min(least, bitsByPartition(parts, i, mask[i] & 0xff));
      }
      bits += mayStraddle ? Math.min(least, bitsInTwoParts(telling, i, mask[i] & 0xff)) : least;
    }
    double all = Math.min(bits, (double) checksum.bits() * telling.size());
    if (checksum instanceof SumRule) {
      all = Math.min(all, mostForASum(telling));
    }
    return new Evidence(
        all,
        checksum.isLinear()
            ? Math.min(
                all,
                (double) checksum.bits() * independent(checksum, telling) + Prior.OTHER_LINEAR_RULE)
            : all);
  }

  private static double mostForASum(List<FieldSample> samples) {
    // Within one frame, the structure of the data can pass for a sum.
    if (samples.stream().allMatch(sample -> sample.frame() == samples.get(0).frame())) {
      return (double) MAX_BITS_PER_SUM_SAMPLE * samples.size();
    }
    // Where one byte alone varies, its sum is a copy with a constant added and another XORed.
    byte[] first = samples.get(0).covered();
    boolean copies =
        samples.get(0).field().length == 1
            && samples.stream().allMatch(sample -> sample.covered().length == first.length)
            && IntStream.range(0, first.length)
                    .filter(i -> samples.stream().anyMatch(each -> each.covered()[i] != first[i]))
                    .count()
                == 1;
    return copies ? Prior.COPY + 2 * Byte.SIZE : Double.POSITIVE_INFINITY;
  }

  /** Returns, quickly, a bound on the evidence that any checksum could find in these fields. */
  public static double upperBound(List<FieldSample> samples) {
    byte[] first = samples.get(0).field();
    double bits = 0;
    for (int i = 0; i < first.length; i++) {
      int varying = 0;
      for (FieldSample sample : samples) {
        varying |= sample.field()[i] ^ first[i];
      }
      bits += 8 + samples.size() * Integer.bitCount(varying & 0xff);
    }
    return bits;
  }

  /** Returns the binary logarithm of the ways to choose k among n. */
  static double log2Binomial(int n, int k) {
    return Prior.log2(Subsets.count(n, k));
  }

  /** One byte repeated, field and all, is idling or padding, and fits a great many checksums. */
  private static boolean isBlank(FieldSample sample) {
    byte fill = sample.field()[0];
    return Stream.of(sample.covered(), sample.field())
        .allMatch(bytes -> IntStream.range(0, bytes.length).allMatch(i -> bytes[i] == fill));
  }

  /**
   * Returns the bits between a preamble and the zeros at the end. One such pattern, wherever it
   * lies, is a multiple of its own factors, and so passes for a CRC.
   */
  private static BigInteger pattern(byte[] first, byte[] second) {
    int length = first.length + second.length;
    BigInteger all = new BigInteger(1, ByteBuffer.allocate(length).put(first).put(second).array());
    int zeros = all.getLowestSetBit();
    BigInteger bits = all.shiftRight(zeros);
    // In a preamble, each bit repeats the one two before it.
    return bits.xor(bits.shiftRight(2))
        .and(
            BigInteger.ONE.shiftLeft(Math.max(0, 8 * length - zeros - 2)).subtract(BigInteger.ONE));
  }

  private static boolean repeatsASpan(FieldSample sample) {
    return sample.field().length > 2
        && new String(sample.covered(), ISO_8859_1)
            .contains(new String(sample.field(), ISO_8859_1));
  }

  /** Where each byte is sent twice, the XOR of all is zero whatever they are. */
  private static boolean pairOff(List<FieldSample> samples) {
    BitSet seen = new BitSet();
    BitSet unpaired = new BitSet();
    for (FieldSample sample : samples) {
      for (byte[] bytes : List.of(sample.covered(), sample.field())) {
        for (byte each : bytes) {
          seen.set(each & 0xff);
          unpaired.flip(each & 0xff);
        }
      }
      if (sample.field().length > 1 || unpaired.nextSetBit(1) >= 0) {
        return false;
      }
    }
    return seen.cardinality() >= FEWEST_PAIRS;
  }

  /** Returns the bits that name a byte of each field as one of those that its frame is full of. */
  private static double bitsAsCommonBytes(List<FieldSample> samples, int index) {
    // In a lone frame, one equal byte is chance.
    double bits = Prior.COPY;
    for (FieldSample sample : samples) {
      byte[] covered = sample.covered();
      long same =
          IntStream.range(0, covered.length)
              .filter(i -> covered[i] == sample.field()[index])
              .count();
      bits -=
          Prior.log2(
              ((samples.size() == 1 && same == 1 ? 0 : same) + 8.0 / 256) / (covered.length + 8));
    }
    return bits;
  }

  /**
   * Returns the ways to part the samples: by their length, and by their place in the frame, with
   * each block apart, or every second, third and so on together. A constant in one part and a
   * counter in the next look like noise unless they are parted.
   */
  private static List<Collection<List<FieldSample>>> partitions(List<FieldSample> samples) {
    int blocks = 1 + samples.stream().mapToInt(FieldSample::block).max().orElseThrow();
    return Stream.concat(
            Stream.of(samples.stream().collect(groupingBy(each -> each.covered().length))),
            IntStream.rangeClosed(2, blocks)
                .filter(period -> period <= LONGEST_PERIOD || period == blocks)
                .mapToObj(
                    period -> samples.stream().collect(groupingBy(each -> each.block() % period))))
        .map(Map::values)
        .filter(parts -> parts.size() > 1)
        .toList();
  }

  private static double bitsByPartition(Collection<List<FieldSample>> parts, int index, int mask) {
    double bits = Prior.log2(parts.size());
    for (List<FieldSample> part : parts) {
      // Two values are always some pattern.
      bits +=
          part.size() > 2 ? bitsOfByte(part, index, mask) : part.size() * Integer.bitCount(mask);
    }
    return bits;
  }

  /**
   * Where a stream is shifted by a byte, a column is a constant on one side and other data beyond.
   */
  private static double bitsBesideConstantRun(List<FieldSample> samples, int index, int mask) {
    int count = samples.size();
    IntPredicate changes = i -> samples.get(i).field()[index] != samples.get(i - 1).field()[index];
    int[] edges = IntStream.range(1, count).filter(changes).toArray();
    if (edges.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return Stream.of(samples.subList(edges[0], count), samples.subList(0, edges[edges.length - 1]))
        .filter(rest -> count - rest.size() > 2)
        .mapToDouble(rest -> Prior.log2(count) + bitsOfByte(rest, index, mask))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double bitsInTwoParts(List<FieldSample> samples, int index, int mask) {
    return IntStream.range(1, Byte.SIZE)
        .map(bits -> mask & ((1 << bits) - 1))
        .filter(low -> low != 0 && low != mask)
        .mapToDouble(
            low ->
                Prior.BIT_OFFSET
                    + bitsOfByte(samples, index, low)
                    + bitsOfByte(samples, index, mask ^ low))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Counts the samples that are not the XOR of others, since a linear checksum must fit those. */
  private static int independent(ChecksumRule checksum, List<FieldSample> samples) {
    Map<List<Integer>, BigInteger> firsts = new HashMap<>();
    LinearSpan differences = new LinearSpan();
    for (FieldSample sample : samples) {
      BigInteger message = new BigInteger(1, sample.covered());
      BigInteger first =
          firsts.putIfAbsent(List.of(sample.covered().length, checksum.group(sample)), message);
      if (first != null) {
        differences.add(first.xor(message));
      }
    }
    return firsts.size() + differences.rank();
  }

  private static double bitsOfByte(List<FieldSample> samples, int index, int mask) {
    int count = samples.size();
    int each = Integer.bitCount(mask);
    int[] values = samples.stream().mapToInt(sample -> sample.field()[index] & mask).toArray();
    int changing = Arrays.stream(values).reduce(0, (seen, value) -> seen | (value ^ values[0]));
    int varying = Integer.bitCount(changing);
    if (count == 1 || (varying == 0 && each == 8)) {
      return count == 1 ? each : 0;
    }
    long distinct = Arrays.stream(values).distinct().count();
    int[] steps =
        IntStream.range(1, count).map(i -> (byte) (values[i] - values[i - 1])).sorted().toArray();
    double bits =
        Math.min(
            count * each,
            Prior.DRIFT + count * varying + ((values[0] & ~changing) == 0 ? 0 : each - varying));
    bits =
        Math.min(
            bits,
            Prior.COUNTER
                + (double) (distinct * each)
                + (count - distinct) * Prior.log2((double) distinct));
    bits = Math.min(bits, Prior.COUNTER + each + bitsAsMostlyOneValue(steps, each));
    bits =
        Math.min(
            bits,
            Prior.DRIFT + 2 * each + (count - 1) * Prior.log2(steps[count - 2] - steps[0] + 1));
    int shortest = samples.stream().mapToInt(sample -> sample.covered().length).min().orElseThrow();
    int reach = Math.min(shortest, MAX_COPY_DISTANCE);
    // The field's own earlier bytes follow the covered ones.
    for (int column = -reach; column < reach + index; column++) {
      int at = column;
      int[] other =
          samples.stream()
              .mapToInt(
                  sample ->
                      at >= reach
                          ? sample.field()[at - reach]
                          : sample.covered()[at < 0 ? sample.covered().length + at : at])
              .toArray();
      int[] xored = IntStream.range(0, count).map(i -> (values[i] ^ other[i]) & mask).toArray();
      int[] offset = IntStream.range(0, count).map(i -> (values[i] - other[i]) & mask).toArray();
      double plainCopy = count > 2 && xored[0] % mask == 0 ? each : 0;
      bits =
          Math.min(
              bits,
              Prior.COPY
                  + (count > 2 ? 0 : Prior.log2(reach))
                  + Math.min(
                      bitsAsMostlyOneValue(xored, each) - plainCopy,
                      bitsAsMostlyOneValue(offset, each)));
    }
    return bits;
  }

  /** Returns the bits that describe some values as one value, and the exceptions to it. */
  private static double bitsAsMostlyOneValue(int[] values, int each) {
    int[] counts = new int[256];
    int most = 0;
    for (int value : values) {
      most = Math.max(most, ++counts[value & 0xff]);
    }
    int exceptions = values.length - most;
    return each * (1.0 + exceptions) + log2Binomial(values.length, exceptions);
  }
}
