package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.layout.Sample;
import java.util.Arrays;
import java.util.List;

/** A rule that gives a field from what it covers. */
public sealed interface Check permits CrcCheck, SumCheck {
  /** Returns the field that the rule gives, with any bits that are not its own as they were. */
  byte[] field(Sample sample);

  /** Returns how unlikely it is beforehand, in bits, with the constants that were fitted. */
  double cost();

  /** Returns the bits of a field that can vary. */
  int bits();

  /** Returns the bits of a field that it decides, as ones. */
  byte[] mask(Sample sample);

  /** Returns what it has in common with the checks that differ in their constants alone. */
  String kind();

  /** Returns whether the XOR of three intact frames is intact, so that it confirms nothing new. */
  boolean isLinear();

  /** Returns which frames share their constants, beside those of one length. */
  default int group(Sample sample) {
    return 0;
  }

  /** Returns those of the samples that it fits which gave a constant that no other one tests. */
  default List<Sample> untested(List<Sample> fitting) {
    return List.of();
  }

  /** Returns whether a sample has the right field. */
  default boolean fits(Sample sample) {
    return Arrays.equals(field(sample), sample.field());
  }
}
