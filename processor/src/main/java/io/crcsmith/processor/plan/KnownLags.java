package io.crcsmith.processor.plan;

import io.crcsmith.math.Polynomial;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Holds the fold's lags for the catalogue's dense 64-bit generators, which come from a search too
 * long for a build. {@code DeepLagSearch} prints these rows, and the planner checks each before
 * use.
 */
final class KnownLags {
  /** The generator in hex, then the word fold's lags, then the byte fold's. */
  private static final String ROWS =
      """
      142f0e1eba9ea3693 190,207,302,332,472,530,578,606,665 186,215,272,273,283,347,349,352,458,520,523
      1259c84cba6426349 177,201,412,446,513,522,530,586,613 255,262,312,322,341,413,455,457,459,468,494
      1ad93d23594c93659 239,539,574,583,634,686,696,785,843 193,226,292,296,430,475,480,530,540,573
      1ad93d23594c935a9 160,290,303,353,523,692,735,910 227,250,261,276,302,329,339,431,433,443,452,453
      """;

  private KnownLags() {}

  static Optional<List<Integer>> words(Polynomial generator) {
    return find(generator, 1);
  }

  static Optional<List<Integer>> bytes(Polynomial generator) {
    return find(generator, 2);
  }

  private static Optional<List<Integer>> find(Polynomial generator, int column) {
    return ROWS.lines()
        .map(row -> row.split(" "))
        .filter(cells -> cells[0].equals(generator.toBigInteger().toString(16)))
        .map(cells -> Arrays.stream(cells[column].split(",")).map(Integer::valueOf).toList())
        .findFirst();
  }
}
