package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.prior.Prior;

/** The services that the search offers a checksum family while it tests one field location. */
public interface SearchContext {
  /** Returns whether a checksum with this much evidence at most, less its cost, could be shown. */
  boolean couldBeShown(double bits);

  /** Counts work, in the steps of {@link StepCosts}, and returns whether the search may go on. */
  boolean spend(long steps);

  /** Notes that there were too many generators to list. */
  void noteSkippedGenerators();

  /** Takes a checksum to be weighed. */
  void offer(ChecksumRule checksum);

  /** Returns a bound on the evidence of a checksum of this width that fits some of the samples. */
  static double maxEvidence(int width, int fitting, int samples) {
    return (double) width * fitting - (fitting == samples ? 0 : Prior.DAMAGE + Prior.log2(samples));
  }
}
