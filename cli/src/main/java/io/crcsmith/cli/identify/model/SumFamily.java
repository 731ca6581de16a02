package io.crcsmith.cli.identify.model;

import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Site;
import java.util.List;

/** Sums, XORs, and the Fletcher and Internet checksums: as they are, inverted, or offset. */
public final class SumFamily implements Family {
  private static final double FAMILY = 2;

  /** One of the first few samples is taken to be intact. */
  private static final int TRUSTED = 3;

  @Override
  public void search(Site site, List<Sample> samples, Round round) {
    // Only a sum of words or of sums can tell a zeroed field from one that is left out.
    if (site.framing().wordBytes() > 1 || (site.framing().zeroed() && site.size() == 1)) {
      return;
    }
    for (Sum sum : Sum.values()) {
      if ((sum.width + 7) / 8 == site.size() && round.takes(sum.cost)) {
        search(sum, false, samples, round);
        if (site.size() > 1) {
          search(sum, true, samples, round);
        }
      }
    }
  }

  private static void search(Sum sum, boolean little, List<Sample> samples, Round round) {
    long ones = SumCheck.ones(sum);
    long[] values = new long[samples.size()];
    long[] stored = new long[samples.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = sum.of(samples.get(i).covered(), little);
      stored[i] = samples.get(i).stored(little);
    }
    round.spend(samples.size() * (20L + 3L * samples.get(0).covered().length));
    for (SumCheck.Step step : SumCheck.Step.values()) {
      if ((step != SumCheck.Step.XOR && sum.isXor() && sum.width > 8)
          || (step == SumCheck.Step.PLUS_WITH_CARRY && sum != Sum.INTERNET)) {
        continue;
      }
      for (int trusted = 0; trusted < Math.min(TRUSTED, values.length); trusted++) {
        long constant = step.constant(values[trusted], stored[trusted]) & ones;
        int fitting = 0;
        for (int i = 0; i < values.length; i++) {
          fitting += (step.apply(values[i], constant) & ones) == stored[i] ? 1 : 0;
        }
        if (2 * fitting > values.length) {
          boolean usual =
              step == SumCheck.Step.XOR
                  ? constant == 0 || constant == ones
                  : step == SumCheck.Step.SUBTRACTED_FROM && constant == 0;
          double constantCost =
              !usual
                  ? 3 + sum.width + (step == SumCheck.Step.PLUS || sum.isXor() ? 0 : 0.5)
                  : step == SumCheck.Step.XOR && constant == 0 ? 1 : 2.5;
          round.offer(
              new SumCheck(
                  sum,
                  little,
                  step,
                  constant,
                  FAMILY + sum.cost + (sum.width > 8 ? 1 : 0) + constantCost));
          break;
        }
      }
    }
  }
}
