package io.crcsmith.testing;

/** The size of a random test's sample, for tests that compile each case and so take long. */
public final class Samples {
  private Samples() {}

  /** Returns {@code full} in the slow profile, and a third of it in a plain build. */
  public static int size(int full) {
    return Boolean.getBoolean("fullSamples") ? full : (full + 2) / 3;
  }
}
