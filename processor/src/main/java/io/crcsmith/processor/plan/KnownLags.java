package io.crcsmith.processor.plan;

import io.crcsmith.math.Polynomial;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Lags for the catalogue's dense 64-bit generators, from a search too long for a build. {@code
 * DeepLagSearch} prints these rows, and the planner checks each before use.
 */
final class KnownLags {
  /** The generator in hex, then the word fold's lags, then the byte fold's. */
  private static final String ROWS =
      """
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
