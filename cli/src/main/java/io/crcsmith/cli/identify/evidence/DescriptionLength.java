package io.crcsmith.cli.identify.evidence;

import static java.util.stream.Collectors.groupingBy;

import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.prior.DataPrior;
import io.crcsmith.cli.prior.FramingPrior;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.search.Subsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the fewest bits that describe one byte of some fields as ordinary data: as noise, a
 * constant, a counter, a few bits, a few values, a common value, a slow drift, or a copy of another
 * byte. In each method, {@code index} is the byte's place in the field, and {@code mask} has the
 * bits of it that count.
 */
final class DescriptionLength {
  /** Copies are looked for this far from each end of the covered bytes. */
  private static final int MAX_COPY_DISTANCE = 64;

  /** Records that are joined into one frame are looked for up to this many blocks long. */
  private static final int LONGEST_PERIOD = 8;

  private final List<FieldSample> samples;
  private final List<Collection<List<FieldSample>>> partitions;

  /** Takes at least one sample, in capture order. */
  DescriptionLength(List<FieldSample> samples) {
    this.samples = samples;
    this.partitions = partitions(samples);
  }

  /** Returns the bits of the shortest description of the byte as a whole. */
  double ofByte(int index, int mask) {
    double least = Math.min(bitsOfByte(samples, index, mask), bitsAsCommonBytes(samples, index));
    least = Math.min(least, bitsBesideConstantRun(samples, index, mask));
    for (Collection<List<FieldSample>> parts : partitions) {
      least = Math.min(least, bitsByPartition(parts, index, mask));
    }
    return least;
  }

  /** Returns the bits that describe it as the end of one sent byte and the start of the next. */
  double ofMisalignedByte(int index, int mask) {
    return IntStream.range(1, Byte.SIZE)
        .map(bits -> mask & ((1 << bits) - 1))
        .filter(low -> low != 0 && low != mask)
        .mapToDouble(
            low ->
                FramingPrior.BIT_OFFSET
                    + bitsOfByte(samples, index, low)
                    + bitsOfByte(samples, index, mask ^ low))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the binary logarithm of the ways to choose k among n. */
  static double log2Binomial(int n, int k) {
    return Prior.log2(Subsets.count(n, k));
  }

  /** Returns the bits that name a byte of each field as one of those that its frame is full of. */
  private static double bitsAsCommonBytes(List<FieldSample> samples, int index) {
    // In a lone frame, one equal byte is chance.
    double bits = DataPrior.COPY;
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
   * Returns the ways to partition the samples: by their length, and by their place in the frame,
   * with each block apart, or every second, third and so on together. A constant in one part and a
   * counter in the next look like noise unless they are separated.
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

  /** Returns the bits of a column that is constant at one end, as where a stream loses a byte. */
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
    // A step counts in units of the mask's lowest bit, and wraps at its highest.
    int above = Integer.numberOfLeadingZeros(mask);
    int[] steps =
        IntStream.range(1, count)
            .map(i -> (values[i] - values[i - 1]) << above >> (Integer.SIZE - each))
            .sorted()
            .toArray();
    double bits =
        Math.min(
            count * each,
            DataPrior.DRIFT
                + count * varying
                + ((values[0] & ~changing) == 0 ? 0 : each - varying));
    bits =
        Math.min(
            bits,
            DataPrior.COUNTER
                + (double) (distinct * each)
                + (count - distinct) * Prior.log2((double) distinct));
    bits = Math.min(bits, DataPrior.COUNTER + each + bitsAsMostlyOneValue(steps, each));
    bits =
        Math.min(
            bits,
            DataPrior.DRIFT + 2 * each + (count - 1) * Prior.log2(steps[count - 2] - steps[0] + 1));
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
              DataPrior.COPY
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
