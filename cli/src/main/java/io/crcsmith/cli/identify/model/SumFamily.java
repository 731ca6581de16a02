package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.prior.Prior;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Sums, XORs, and the Fletcher and Internet checksums: as they are, inverted, or offset. */
final class SumFamily implements Family {
  /** One of the first few samples is taken to be intact. */
  private static final int TRUSTED = 3;

  @Override
  public double cost(Site site) {
    // Only a sum of words or of sums can tell a zeroed field from one that is left out.
    if (site.cost() > Prior.RARE_SITE
        || site.framing().wordBytes() > 1
        || (site.framing().zeroed() && site.size() == 1)) {
      return Double.POSITIVE_INFINITY;
    }
    return site.size() == 1
        ? Prior.PLAIN_SUM
        : site.size() == 2
            ? Prior.USUAL_SUM
            : site.size() % 4 == 0 ? Prior.RARE_SUM : Double.POSITIVE_INFINITY;
  }

  @Override
  public void search(Site site, List<Sample> samples, Round round) {
    for (Sum sum : Sum.values()) {
      boolean twoWays = site.size() > 1 || sum.width == 4;
      for (int way = 0; (sum.width + 7) / 8 == site.size() && way < (twoWays ? 2 : 1); way++) {
        for (boolean mirrored : new boolean[] {false, true}) {
          double cost =
              sum.cost + (twoWays ? Prior.EITHER : 0) + (mirrored ? Prior.LOW_BIT_FIRST : 0);
          // An XOR is the same in either order of bits.
          if (!(mirrored && (sum.isXor() || site.framing().hex()))
              && round.isWorth((double) sum.width * samples.size() - cost)) {
            search(
                sum,
                new SumCheck.Form(
                    way == 1 && site.size() > 1, mirrored, sum.width == 4 ? 4 * way : 0),
                cost,
                samples,
                round);
          }
        }
      }
    }
  }

  private static void search(
      Sum sum, SumCheck.Form form, double cost, List<Sample> samples, Round round) {
    long ones = SumCheck.ones(sum);
    long[] values = new long[samples.size()];
    long[] stored = new long[samples.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = form.value(sum, samples.get(i));
      stored[i] = form.held(sum, samples.get(i));
    }
    round.spend(samples.size() * (40L + 3L * samples.get(0).covered().length));
    for (SumCheck.Step step : SumCheck.Step.values()) {
      if ((step != SumCheck.Step.XOR && sum.isXor() && sum.width != 8)
          || (step == SumCheck.Step.PLUS_WITH_CARRY && sum != Sum.INTERNET)) {
        continue;
      }
      List<Long> usual =
          step == SumCheck.Step.XOR
              ? List.of(0L, ones)
              : step == SumCheck.Step.SUBTRACTED_FROM ? List.of(0L) : List.of();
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
                    ? Prior.FITTED_CONSTANT
                        + Prior.EITHER
                        + sum.width
                        + (step == SumCheck.Step.PLUS || sum.isXor() ? 0 : Prior.UNCHANGED)
                    : step == SumCheck.Step.XOR && constant == 0
                        ? Prior.UNCHANGED
                        : Prior.INVERTED);
        // The structure of data passes for a sum in some frames, so a minority shows only a plain
        // one.
        boolean enough =
            2 * fitting > values.length
                || (fitting > 2 && usual.contains(constant) && cost == Prior.PLAIN_SUM);
        if (enough && round.isWorth(Round.mostFor(sum.width, fitting, values.length) - total)) {
          round.offer(new SumCheck(sum, form, step, constant, total));
        }
      }
    }
  }
}
