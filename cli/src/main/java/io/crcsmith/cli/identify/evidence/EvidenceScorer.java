package io.crcsmith.cli.identify.evidence;

import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.model.ChecksumRule;
import io.crcsmith.cli.identify.model.SumRule;
import io.crcsmith.cli.prior.DataPrior;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores the evidence that some fields give for a checksum rule that fits them. The evidence is the
 * number of bits that the fields would take to describe if they were no checksum, so only what
 * varies freely counts.
 */
public final class EvidenceScorer {
  /** The most that a sum gains from each sample, if all of them are in one frame. */
  private static final int MAX_BITS_PER_SUM_SAMPLE = 16;

  /**
   * An amount of evidence, in bits.
   *
   * @param all what all the samples give, by which rules are compared
   * @param independent what the independent samples give, by which a rule is told from chance
   */
  record Evidence(double all, double independent) {}

  private final List<DescriptionLength> descriptions;
  private final byte[] mask;
  private final double[] bitsByByte;
  private final double maxBits;
  private final double maxIndependentBits;

  /**
   * Scores the samples that a rule fits.
   *
   * @param samples the {@link InformativeSamples}; there is at least one
   * @param fitting all that it fits. A counter may show only in these, since the others have gaps
   */
  EvidenceScorer(ChecksumRule rule, List<FieldSample> samples, List<FieldSample> fitting) {
    this.descriptions =
        (fitting.size() > samples.size() ? Stream.of(samples, fitting) : Stream.of(samples))
            .map(DescriptionLength::new)
            .toList();
    this.mask = rule.mask(samples.get(0));
    this.bitsByByte =
        IntStream.range(0, mask.length)
            .mapToDouble(i -> shortest(each -> each.ofByte(i, mask[i] & 0xff)))
            .toArray();
    this.maxBits =
        Math.min(
            (double) rule.bits() * samples.size(),
            rule instanceof SumRule ? mostForASum(samples) : Double.POSITIVE_INFINITY);
    this.maxIndependentBits =
        rule.isLinear()
            ? (double) rule.bits() * InformativeSamples.countIndependent(rule, samples)
                + DataPrior.OTHER_LINEAR_RULE
            : Double.POSITIVE_INFINITY;
  }

  /** Returns the evidence, if the bytes of the fields are bytes that the device sent. */
  Evidence aligned() {
    return capped(Arrays.stream(bitsByByte).sum());
  }

  /** Returns the evidence, if each byte may be parts of two that were sent. It is no greater. */
  Evidence misaligned() {
    return capped(
        IntStream.range(0, mask.length)
            .mapToDouble(
                i ->
                    Math.min(
                        bitsByByte[i], shortest(each -> each.ofMisalignedByte(i, mask[i] & 0xff))))
            .sum());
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

  private double shortest(ToDoubleFunction<DescriptionLength> bits) {
    return descriptions.stream().mapToDouble(bits).min().orElseThrow();
  }

  private Evidence capped(double bits) {
    double all = Math.min(bits, maxBits);
    return new Evidence(all, Math.min(all, maxIndependentBits));
  }

  private static double mostForASum(List<FieldSample> samples) {
    // Within one frame, the structure of the data can pass for a sum.
    if (samples.stream().allMatch(sample -> sample.frame() == samples.get(0).frame())) {
      return (double) MAX_BITS_PER_SUM_SAMPLE * samples.size();
    }
    // Where one byte alone varies, its sum is a copy with a constant added and another XORed.
    int length = samples.get(0).covered().length;
    boolean copies =
        samples.stream().allMatch(sample -> sample.covered().length == length)
            && FieldSample.varyingBytes(samples, FieldSample::covered) == 1
            && FieldSample.varyingBytes(samples, FieldSample::field) <= 1;
    return copies ? DataPrior.COPY + 2 * Byte.SIZE : Double.POSITIVE_INFINITY;
  }
}
