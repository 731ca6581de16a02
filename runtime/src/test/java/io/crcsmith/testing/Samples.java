package io.crcsmith.testing;

import java.util.List;
import java.util.stream.IntStream;

/** Shortens the tests whose cases take long: a plain build runs a third, the slow profile all. */
public final class Samples {
  private static final int SHARES = Boolean.getBoolean("fullSamples") ? 1 : 3;

  private Samples() {}

  /** Returns how many random cases to run. */
  public static int size(int full) {
    return (full + SHARES - 1) / SHARES;
  }

  /** Returns the cases to run. Consecutive turns take different ones, so together they take all. */
  public static <T> List<T> of(List<T> cases, int turn) {
    return IntStream.range(0, cases.size())
        .filter(i -> (i + turn) % SHARES == 0)
        .mapToObj(cases::get)
        .toList();
  }
}
