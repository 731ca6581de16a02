package io.crcsmith.cli.identify.evidence;

import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.model.ChecksumRule;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.prior.Thresholds;
import io.crcsmith.search.LinearSpan;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Recognises a field that follows from a few neighbouring bytes, such as a table's extra column
 * that was computed from its checksum column. A rule over the whole message may fit such a field,
 * but the field says nothing about the rest of the message.
 */
final class DerivedFields {
  /** The most bytes that a field is derived from. A source of 16 bits lies in up to three bytes. */
  private static final int MAX_SOURCE_BYTES = 3;

  /** Sources are looked for this far from each end of the covered bytes. */
  private static final int MAX_DISTANCE = 16;

  /**
   * The bits of agreement that show a derived field. A real checksum passes for a derived field at
   * one of the sources about once in a thousand.
   */
  private static final double MIN_BITS =
      Thresholds.ESTABLISHED + Prior.log2(2.0 * MAX_SOURCE_BYTES * MAX_DISTANCE);

  private DerivedFields() {}

  /**
   * Returns whether some covered bytes decide the field, although the others vary apart from them.
   */
  static boolean isDerived(ChecksumRule rule, List<FieldSample> samples) {
    BigInteger mask = new BigInteger(1, rule.mask(samples.get(0)));
    List<BigInteger> fields =
        samples.stream().map(sample -> new BigInteger(1, sample.field()).and(mask)).toList();
    int shortest = samples.stream().mapToInt(sample -> sample.covered().length).min().orElseThrow();
    int independent = InformativeSamples.countIndependent(rule, samples);
    for (int size = 1; size <= MAX_SOURCE_BYTES; size++) {
      int reach = Math.min(MAX_DISTANCE, shortest - size + 1);
      for (int start = -reach; start < reach; start++) {
        List<BigInteger> sources = bytesAt(samples, start, size);
        if (Math.max(repeatsThatAgree(sources, fields), sumsThatAgree(sources, fields, independent))
                * rule.bits()
            >= MIN_BITS) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns some covered bytes of each sample. A start of -1 gives the last ones. */
  private static List<BigInteger> bytesAt(List<FieldSample> samples, int start, int size) {
    return samples.stream()
        .map(FieldSample::covered)
        .map(
            bytes ->
                new BigInteger(1, bytes, start < 0 ? bytes.length - size + 1 + start : start, size))
        .toList();
  }

  /** Returns how many samples repeat an earlier source, or 0 if any of them has another field. */
  private static int repeatsThatAgree(List<BigInteger> sources, List<BigInteger> fields) {
    Map<BigInteger, BigInteger> function = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      BigInteger earlier = function.put(sources.get(i), fields.get(i));
      if (earlier != null && !earlier.equals(fields.get(i))) {
        return 0;
      }
    }
    return sources.size() - function.size();
  }

  /** Returns how many independent samples confirm that the field is linear in the source. */
  private static int sumsThatAgree(
      List<BigInteger> sources, List<BigInteger> fields, int independent) {
    LinearSpan alone = new LinearSpan();
    LinearSpan withField = new LinearSpan();
    for (int i = 1; i < sources.size() && alone.rank() == withField.rank(); i++) {
      BigInteger difference = sources.get(i).xor(sources.get(0));
      alone.add(difference);
      withField.add(
          fields.get(i).xor(fields.get(0)).shiftLeft(8 * MAX_SOURCE_BYTES).or(difference));
    }
    return alone.rank() == withField.rank() ? independent - 1 - alone.rank() : 0;
  }
}
