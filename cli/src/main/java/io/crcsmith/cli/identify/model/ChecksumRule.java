package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.location.FieldSample;
import java.util.Arrays;
import java.util.List;

/** Computes the checksum field that belongs to some covered bytes. It is a CRC or a sum. */
public sealed interface ChecksumRule permits CrcRule, SumRule {
  /** Returns the field that the rule gives, with any bits that are not its own as they were. */
  byte[] field(FieldSample sample);

  /** Returns how unlikely it is beforehand, in bits, with the constants that were fitted. */
  double cost();

  /** Returns the bits of a field that can vary. */
  int bits();

  /** Returns the bits of a field that it decides, as ones. */
  byte[] mask(FieldSample sample);

  /** Returns what it has in common with the checksums that differ in their constants alone. */
  String kind();

  /** Returns whether the XOR of three intact frames is intact, so that it confirms nothing new. */
  boolean isLinear();

  /** Returns which frames share their constants, beside those of one length. */
  default int group(FieldSample sample) {
    return 0;
  }

  /** Returns those of the samples that it fits which gave a constant that no other one tests. */
  default List<FieldSample> untested(List<FieldSample> fitting) {
    return List.of();
  }

  /** Returns the sample with any bits of the field that the rule reads among its covered bytes. */
  default FieldSample withAllInput(FieldSample sample) {
    return sample;
  }

  /** Returns whether a sample has the right field. */
  default boolean fits(FieldSample sample) {
    return Arrays.equals(field(sample), sample.field());
  }
}
