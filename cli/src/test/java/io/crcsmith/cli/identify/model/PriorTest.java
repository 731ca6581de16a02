package io.crcsmith.cli.identify.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.crcsmith.Catalogue;
import io.crcsmith.cli.prior.CrcPrior;
import io.crcsmith.cli.prior.DataPrior;
import io.crcsmith.cli.prior.FramingPrior;
import io.crcsmith.cli.prior.LocationPrior;
import io.crcsmith.cli.prior.SumPrior;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the priors to the laws of probability, and to the order that the search relies on. */
class PriorTest {
  private static double probability(DoubleStream costs) {
    return costs.map(cost -> Math.pow(2, -cost)).sum();
  }

  private static DoubleStream each(int first, int last, IntToDoubleFunction cost) {
    return IntStream.rangeClosed(first, last).mapToDouble(cost);
  }

  private static Arguments choice(String name, double... costs) {
    return Arguments.of(name, probability(DoubleStream.of(costs)));
  }

  /** The choices that have no free alternative, each with the cost of every alternative. */
  static Stream<Arguments> choices() {
    return Stream.of(
        choice("header", each(0, 1000, LocationPrior::header).toArray()),
        choice("trailer", each(0, 1000, LocationPrior::trailer).toArray()),
        choice("bit offset", each(0, 7, bit -> FramingPrior.BIT_OFFSET).toArray()),
        choice("width", each(CrcFormat.MIN_WIDTH, 64, CrcPrior::width).toArray()),
        choice(
            "reflection",
            CrcPrior.EQUAL_REFLECTION,
            CrcPrior.EQUAL_REFLECTION,
            CrcPrior.MIXED_REFLECTION,
            CrcPrior.MIXED_REFLECTION),
        choice(
            "init or xorOut",
            CrcPrior.USUAL_CONSTANT,
            CrcPrior.USUAL_CONSTANT,
            CrcPrior.FITTED_CONSTANT),
        choice(
            "adjustment of a sum",
            SumPrior.UNCHANGED,
            SumPrior.INVERTED,
            SumPrior.INVERTED,
            SumPrior.ADDED,
            SumPrior.OTHER_ADJUSTMENT,
            SumPrior.OTHER_ADJUSTMENT));
  }

  /** The choices whose usual alternative is free, each with the cost of every other one. */
  static Stream<Arguments> exceptions() {
    return Stream.of(
        choice(
            "field not last",
            DoubleStream.concat(
                    each(0, 1000, LocationPrior::inside),
                    each(1, 1000, gap -> LocationPrior.beforePayload(gap, 1)))
                .toArray()),
        choice("blocks", each(1, 32, LocationPrior::block).toArray()),
        choice(
            "first block",
            Stream.of(8, 16, 32)
                .flatMapToDouble(
                    later -> each(2, later - 1, first -> LocationPrior.firstBlock(first, later, 2)))
                .toArray()),
        choice("words", each(2, 8, LocationPrior::words).toArray()),
        choice("gap", each(1, 2, bytes -> LocationPrior.gap(bytes, true)).toArray()),
        choice(
            "framing",
            FramingPrior.STANDARD,
            FramingPrior.CUSTOM,
            FramingPrior.BARE_STREAM,
            FramingPrior.HEADER_CHECKSUM,
            FramingPrior.NOT_BYTES,
            FramingPrior.ONE_KIND),
        choice("unsent bytes", CrcPrior.UNSENT, CrcPrior.SELECTED_ID),
        choice(
            "ordinary data",
            DataPrior.COPY,
            DataPrior.COUNTER,
            DataPrior.DRIFT,
            DataPrior.OTHER_LINEAR_RULE));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("choices")
  void theAlternativesAddUpToCertaintyOrALittleLess(String name, double total) {
    assertTrue(total > 0.9 && total <= 1, name + " adds up to " + total);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exceptions")
  void theExceptionsTogetherAreRarerThanTheFreeAlternative(String name, double total) {
    assertTrue(total < 1, name + " adds up to " + total);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 8})
  void theChecksumsOfOneSizeAddUpToNoMoreThanCertainty(int bytes) {
    double sums =
        probability(
            Stream.of(SumAlgorithm.values())
                .filter(sum -> (sum.width + 7) / 8 == bytes)
                .mapToDouble(sum -> sum.cost));
    double catalogued =
        probability(
            Catalogue.models().stream()
                .filter(model -> (model.width() + 7) / 8 == bytes)
                .mapToDouble(CataloguePriors::cost));
    double custom =
        probability(
            each(8 * bytes - 7, 8 * bytes, width -> CrcPrior.CUSTOM_MODEL + CrcPrior.width(width)));
    assertTrue(sums + catalogued + custom <= 1, sums + " + " + catalogued + " + " + custom);
  }

  @Test
  void longerHeadersAndTrailersCostMore() {
    for (int bytes = 0; bytes < 100; bytes++) {
      assertTrue(LocationPrior.header(bytes) < LocationPrior.header(bytes + 1));
      assertTrue(LocationPrior.trailer(bytes) < LocationPrior.trailer(bytes + 1));
    }
  }
}
