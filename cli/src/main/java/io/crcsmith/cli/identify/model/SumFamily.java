package io.crcsmith.cli.identify.model;

import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.prior.SumPrior;
import io.crcsmith.cli.prior.Thresholds;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the sums, XORs, and Fletcher and Internet checksums that fit: as they are, inverted, or
 * offset by a constant.
 */
final class SumFamily implements ChecksumFamily {
  /**
   * The number of samples from which a constant is guessed. One of the first few samples is taken
   * to be intact.
   */
  private static final int TRUSTED = 3;

  @Override
  public double cost(FieldLocation location) {
    // Only a sum of words or of sums can tell a zeroed field from one that is left out.
    if (location.cost() > Thresholds.RARE_LOCATION
        || location.layout().wordBytes() > 1
        || (location.layout().zeroed() && location.size() == 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double algorithm =
        location.size() == 1
            ? SumPrior.PLAIN
            : location.size() == 2
                ? SumPrior.USUAL
                : location.size() % 4 == 0 ? SumPrior.RARE : Double.POSITIVE_INFINITY;
    return algorithm + SumPrior.UNCHANGED;
  }

  @Override
  public void search(FieldLocation location, List<FieldSample> samples, SearchContext context) {
    for (SumAlgorithm sum : SumAlgorithm.values()) {
      boolean twoWays = location.size() > 1 || sum.width == 4;
      for (int way = 0;
          Bits.bytesFor(sum.width) == location.size() && way < (twoWays ? 2 : 1);
          way++) {
        for (boolean mirrored : new boolean[] {false, true}) {
          double cost =
              sum.cost + (twoWays ? Prior.EITHER : 0) + (mirrored ? SumPrior.LOW_BIT_FIRST : 0);
          // An XOR is the same in either order of bits.
          if (!(mirrored && (sum.isXor() || location.layout().hex()))
              && context.couldBeShown((double) sum.width * samples.size() - cost)) {
            search(
                sum,
                new SumRule.Form(
                    way == 1 && location.size() > 1, mirrored, sum.width == 4 ? 4 * way : 0),
                cost,
                samples,
                context);
          }
        }
      }
    }
  }

  private static void search(
      SumAlgorithm sum,
      SumRule.Form form,
      double cost,
      List<FieldSample> samples,
      SearchContext context) {
    long ones = SumRule.ones(sum);
    long[] values = new long[samples.size()];
    long[] stored = new long[samples.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = form.value(sum, samples.get(i));
      stored[i] = form.held(sum, samples.get(i));
    }
    context.spend(StepCosts.sums(samples.size(), samples.get(0).covered().length));
    for (SumRule.Adjustment step : SumRule.Adjustment.values()) {
      if ((step != SumRule.Adjustment.XOR && sum.isXor() && sum.width != 8)
          || (step == SumRule.Adjustment.PLUS_WITH_CARRY && sum != SumAlgorithm.INTERNET)) {
        continue;
      }
      List<Long> usual =
          step == SumRule.Adjustment.XOR
              ? List.of(0L, ones)
              : step == SumRule.Adjustment.SUBTRACTED_FROM ? List.of(0L) : List.of();
      Set<Long> constants = new LinkedHashSet<>(usual);
      for (int trusted = 0; trusted < Math.min(TRUSTED, values.length); trusted++) {
        constants.add(step.constant(values[trusted], stored[trusted]) & ones);
      }
      for (long constant : constants) {
        int fitting = 0;
        for (int i = 0; i < values.length; i++) {
          fitting += (step.apply(values[i], constant) & ones) == stored[i] ? 1 : 0;
        }
        double total =
            cost
                + (!usual.contains(constant)
                    ? sum.width
                        + (step == SumRule.Adjustment.PLUS || sum.isXor()
                            ? SumPrior.ADDED
                            : SumPrior.OTHER_ADJUSTMENT)
                    : step == SumRule.Adjustment.XOR && constant == 0
                        ? SumPrior.UNCHANGED
                        : SumPrior.INVERTED);
        // The structure of data passes for a sum in some frames, so a minority shows only a plain
        // one.
        boolean enough =
            2 * fitting > values.length
                || (fitting > 2 && usual.contains(constant) && cost == SumPrior.PLAIN);
        if (enough
            && context.couldBeShown(
                SearchContext.maxEvidence(sum.width, fitting, values.length) - total)) {
          context.offer(new SumRule(sum, form, step, constant, total));
        }
      }
    }
  }
}
