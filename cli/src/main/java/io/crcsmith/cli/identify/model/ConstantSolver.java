package io.crcsmith.cli.identify.model;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.location.IdSelector;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.cli.prior.CrcPrior;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.RegisterArithmetic;
import io.crcsmith.search.Subsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds init, xorOut and any unsent bytes for a known generator, from linear equations. Each is
 * either a usual value or fitted, and what is fitted costs as many bits as the frames fix.
 */
final class ConstantSolver {
  private static final int MAX_PREFIX = 4;

  /**
   * The number of frames at which fitting may start. A damaged frame among the first that are
   * fitted spoils the rest, so others get a turn.
   */
  private static final int STARTS = 4;

  /** The samples of one length that leave the same remainder. */
  private record Group(int length, long remainder, int count) {}

  /** A guess at init and xorOut, as registers. */
  private record InitAndXorOut(long init, long xorOut, double cost) {}

  private final GeneratorTable generator;
  private final CrcFormat format;
  private final FieldLocation location;
  private final List<FieldSample> samples;
  private final SearchContext context;
  private final RegisterArithmetic arithmetic;
  private final int spare;
  private final long[] remainders;

  private double bestScore = Double.NEGATIVE_INFINITY;
  private Optional<Supplier<CrcRule>> best = Optional.empty();

  ConstantSolver(
      GeneratorTable generator,
      CrcFormat format,
      FieldLocation location,
      List<FieldSample> samples,
      SearchContext context) {
    this.generator = generator;
    this.format = format;
    this.location = location;
    this.samples = samples;
    this.context = context;
    this.arithmetic = generator.arithmetic();
    this.spare = Long.SIZE - format.width();
    this.remainders = new long[samples.size()];
    for (int i = 0; i < remainders.length; i++) {
      FieldSample sample = samples.get(i);
      remainders[i] =
          generator.remainder(sample.covered(), format) ^ (format.register(sample) << spare);
    }
    context.spend(StepCosts.remainders(samples.size(), samples.get(0).covered().length));
  }

  /** Offers the best constants that are the same for every frame: usual ones, or any. */
  void solve(boolean any) {
    Map<List<Long>, Integer> counts = new LinkedHashMap<>();
    for (int i = 0; i < remainders.length; i++) {
      counts.merge(
          List.of((long) samples.get(i).covered().length + format.suffix(), remainders[i]),
          1,
          Integer::sum);
    }
    List<Group> groups = new ArrayList<>();
    counts.forEach((key, count) -> groups.add(new Group(key.get(0).intValue(), key.get(1), count)));
    groups.sort(Comparator.comparingInt(group -> -group.count));
    Map<Integer, Integer> mostByLength = new HashMap<>();
    groups.forEach(group -> mostByLength.putIfAbsent(group.length, group.count));
    int alike = mostByLength.values().stream().mapToInt(Integer::intValue).sum();
    context.spend(StepCosts.groupingByLength(samples.size()));
    // Samples of one length agree under the true generator, whatever the constants.
    if (3 * (alike - mostByLength.size()) < samples.size() - mostByLength.size() - 2) {
      return;
    }
    context.spend(
        any ? StepCosts.ANY_CONSTANTS_PER_BIT * format.width() : StepCosts.USUAL_CONSTANTS);
    double own = CataloguePriors.cost(generator.polynomial(), format);
    double least =
        CataloguePriors.isCatalogued(generator.polynomial())
            ? CrcPrior.COMMON_MODEL
            : own + 2 * CrcPrior.USUAL_CONSTANT;
    // With both constants free, as many samples fit as any other choice could.
    int atMost =
        !any || !isWorth(alike, least)
            ? alike
            : fit(
                groups,
                alike,
                new InitAndXorOut(0, 0, own + 2 * CrcPrior.FITTED_CONSTANT),
                Stream.concat(whole(false).stream(), whole(true).stream()).toList(),
                0);
    if (!isWorth(atMost, least)) {
      return;
    }
    int zeroed = format.zeroed(location);
    for (InitAndXorOut pair : pairs()) {
      fit(groups, atMost, pair, unsent(format.suffix(), false), 0);
      if (zeroed > 0) {
        fit(groups, atMost, pair, unsent(format.suffix() - zeroed, false), 0);
      }
      for (int bytes = location.layout().wordBytes();
          any && format.suffix() == zeroed && bytes <= MAX_PREFIX && 8 * bytes < format.width();
          bytes += location.layout().wordBytes()) {
        fit(
            groups,
            atMost,
            new InitAndXorOut(pair.init, pair.xorOut, pair.cost + CrcPrior.UNSENT),
            unsent(bytes, true),
            bytes);
      }
    }
    if (any) {
      for (boolean early : new boolean[] {false, true}) {
        for (long usual : new long[] {0, -1L << spare}) {
          fit(
              groups,
              atMost,
              new InitAndXorOut(
                  early ? 0 : usual,
                  early ? usual : 0,
                  own + CrcPrior.USUAL_CONSTANT + CrcPrior.FITTED_CONSTANT),
              whole(early),
              0);
        }
      }
    }
    best.map(Supplier::get)
        .filter(checksum -> !isPadded(checksum.model()))
        .ifPresent(context::offer);
  }

  /** Offers the usual constants with an unsent byte for each value of a selector. */
  void solve(IdSelector selector) {
    for (InitAndXorOut pair : pairs()) {
      Map<Integer, List<Long>> votes = new TreeMap<>();
      for (int i = 0; i < remainders.length; i++) {
        ConstantEquations id =
            new ConstantEquations(
                arithmetic,
                new ConstantEquations.Value(pair.init, pair.xorOut, 0),
                unsent(1, false));
        if (id.require(samples.get(i).covered().length + 1, remainders[i])) {
          votes
              .computeIfAbsent(
                  selector.of(samples.get(i).frameBytes()), unused -> new ArrayList<>())
              .add(id.solution().unsent());
        }
      }
      context.spend(StepCosts.UNSENT_ID_PER_SAMPLE * samples.size());
      Map<Integer, String> ids = new TreeMap<>();
      votes.forEach(
          (key, values) ->
              ids.put(
                  key,
                  hex(
                      Collections.max(
                          values,
                          Comparator.comparingInt(value -> Collections.frequency(values, value))),
                      1)));
      context.offer(
          checksum(
              pair.init,
              pair.xorOut,
              "",
              ids,
              Optional.of(selector),
              0,
              (isProfile(pair, selector)
                      ? CrcPrior.AUTOSAR_PROFILE
                      : pair.cost + CrcPrior.SELECTED_ID)
                  - CrcPrior.UNSENT
                  + ids.size() * Math.min(8.0, format.width())));
    }
  }

  private boolean isProfile(InitAndXorOut pair, IdSelector selector) {
    return CataloguePriors.isAutosar(location, selector)
        && pair.cost == CrcPrior.COMMON_MODEL
        && generator.polynomial().equals(Polynomial.of(0x12f));
  }

  private List<InitAndXorOut> pairs() {
    List<InitAndXorOut> pairs = new ArrayList<>();
    for (CrcModel model : CataloguePriors.models(generator.polynomial(), format)) {
      pairs.add(
          new InitAndXorOut(
              model.init().longValue() << spare,
              output(model.xorOut().longValue()),
              CataloguePriors.cost(model)));
    }
    for (int mix = 0; mix < 4; mix++) {
      pairs.add(
          new InitAndXorOut(
              (long) -(mix % 2) << spare,
              (long) -(mix / 2) << spare,
              CataloguePriors.cost(generator.polynomial(), format) + 2 * CrcPrior.USUAL_CONSTANT));
    }
    return pairs;
  }

  private boolean isWorth(int fitting, double cost) {
    return 2 * fitting > samples.size()
        && context.couldBeShown(score(fitting, cost) - format.frameCost(location));
  }

  private double score(int fitting, double cost) {
    return (double) fitting * format.width()
        - cost
        - (fitting < samples.size()
            ? Prior.DAMAGE
                + Prior.log2(Subsets.count(samples.size(), Math.min(2, samples.size() - fitting)))
            : 0);
  }

  /** Returns how many samples fit, or may. */
  private int fit(
      List<Group> groups,
      int atMost,
      InitAndXorOut pair,
      List<ConstantEquations.Value> free,
      int prefixBytes) {
    double least = pair.cost + Math.min(free.size(), format.width());
    if (score(atMost, least) <= bestScore || !isWorth(atMost, least)) {
      return atMost;
    }
    int most = 0;
    for (int start = 0; start < Math.min(free.isEmpty() ? 1 : STARTS, groups.size()); start++) {
      long init = arithmetic.afterZeros(pair.init, prefixBytes);
      ConstantEquations unknowns =
          new ConstantEquations(
              arithmetic, new ConstantEquations.Value(init, pair.xorOut, 0), free);
      int fitting = 0;
      for (int i = 0; i < groups.size(); i++) {
        Group group = groups.get((start + i) % groups.size());
        fitting += unknowns.require(group.length, group.remainder) ? group.count : 0;
      }
      context.spend(StepCosts.equations(format.width(), groups.size(), free.size()));
      double cost = pair.cost + unknowns.spent();
      double score = score(fitting, cost);
      most = Math.max(most, fitting);
      if (score > bestScore && isWorth(fitting, cost)) {
        ConstantEquations.Value found = unknowns.solution();
        boolean isUnsent = !free.isEmpty() && free.get(0).unsent() != 0;
        bestScore = score;
        best =
            Optional.of(
                () ->
                    checksum(
                        isUnsent ? pair.init : found.early(),
                        isUnsent ? pair.xorOut : found.late(),
                        hex(found.unsent(), prefixBytes),
                        Map.of(0, hex(prefixBytes > 0 ? 0 : found.unsent(), format.suffix())),
                        Optional.empty(),
                        unknowns.spent(),
                        cost));
      }
      if (fitting == atMost) {
        break;
      }
    }
    return most;
  }

  /** Returns the bits of init, or of xorOut. */
  private List<ConstantEquations.Value> whole(boolean early) {
    return IntStream.range(spare, Long.SIZE)
        .mapToObj(
            bit -> new ConstantEquations.Value(early ? 1L << bit : 0, early ? 0 : 1L << bit, 0))
        .toList();
  }

  /** Returns the bits of a prefix, or of a suffix. */
  private List<ConstantEquations.Value> unsent(int bytes, boolean early) {
    List<ConstantEquations.Value> bits = new ArrayList<>();
    long effect = arithmetic.poly();
    for (int bit = 0;
        bit < 8 * Math.min(bytes, Long.BYTES);
        bit++, effect = arithmetic.timesX(effect)) {
      bits.add(
          new ConstantEquations.Value(
              early ? effect : 0, early ? 0 : effect, 1L << (format.refIn() ? bit ^ 7 : bit)));
    }
    return bits;
  }

  /**
   * Returns whether the model is a narrower CRC with constant bits beside it, and so is found as
   * that. A generator x^k H gives the CRC of H and k such bits: padding above it, or end bits below
   * it.
   */
  private static boolean isPadded(CrcModel model) {
    int constant = model.poly().getLowestSetBit();
    if (constant <= 0) {
      return false;
    }
    return model.refOut()
        ? model.xorOut().bitLength() <= model.width() - constant
        : constant == 1 || model.xorOut().not().getLowestSetBit() >= constant;
  }

  private CrcRule checksum(
      long init,
      long xorOut,
      String prefix,
      Map<Integer, String> suffixes,
      Optional<IdSelector> selector,
      int fitted,
      double cost) {
    CrcModel model =
        CrcModel.of(
            format.width(),
            generator.polynomial().toBigInteger(),
            Bits.unsigned(init >>> spare),
            format.refIn(),
            format.refOut(),
            Bits.unsigned(format.refOut() ? Long.reverse(xorOut) : xorOut >>> spare));
    context.spend(StepCosts.NEW_CRC);
    return new CrcRule(
        model,
        format,
        prefix,
        suffixes,
        selector,
        fitted,
        cost + format.frameCost(location),
        AnyWidthCrc.withTables(model));
  }

  private long output(long xorOut) {
    return format.refOut() ? Long.reverse(xorOut) : xorOut << spare;
  }

  private static String hex(long value, int bytes) {
    return "00".repeat(Math.max(0, bytes - Long.BYTES))
        + HexFormat.of().toHexDigits(value, 2 * Math.min(bytes, Long.BYTES));
  }
}
