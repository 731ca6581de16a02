package io.crcsmith.processor.plan;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.math.Polynomial;
import java.util.stream.Collectors;

/**
 * Prints the rows of {@link KnownLags}, in about ten minutes. The architecture page has the
 * command.
 */
public final class DeepLagSearch {
  private static final int ROUNDS = 1_500_000;

  private DeepLagSearch() {}

  public static void main(String[] args) {
    Catalogue.models().stream()
        .map(CrcModel::generator)
        .filter(generator -> generator.degree() == 64 && generator.weight() > 16)
        .distinct()
        .parallel()
        .map(
            generator ->
                (generator.toBigInteger().toString(16)
                    + " "
                    + lags(generator, FoldPlanner.WORDS)
                    + " "
                    + lags(generator, FoldPlanner.BYTES)))
        .toList()
        .forEach(System.out::println);
  }

  private static String lags(Polynomial generator, LagSearch.Goal goal) {
    return LagSearch.find(generator, goal, ROUNDS).stream()
        .map(String::valueOf)
        .collect(Collectors.joining(","));
  }
}
