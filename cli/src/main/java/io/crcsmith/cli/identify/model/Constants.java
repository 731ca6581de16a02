package io.crcsmith.cli.identify.model;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Selector;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.models.Engine;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.math.Polynomial;
import io.crcsmith.model.Register;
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
 * Given a generator, finds init, xorOut and any unsent bytes, in which the codewords are linear.
 * Each is either a usual value or fitted, and what is fitted costs as many bits as it takes up.
 */
final class Constants {
  private static final int MOST_PREFIX = 4;

  /** A damaged frame among the first that are fitted spoils the rest, so others get a turn. */
  private static final int STARTS = 4;

  /** The samples of one length that leave the same remainder. */
  private record Group(int length, long remainder, int count) {}

  /** A guess at init and xorOut, as registers. */
  private record Pair(long init, long xorOut, double cost) {}

  private final Generator generator;
  private final Shape shape;
  private final Site site;
  private final List<Sample> samples;
  private final Round round;
  private final Register math;
  private final int spare;
  private final long[] remainders;

  private double bestScore = Double.NEGATIVE_INFINITY;
  private Optional<Supplier<CrcCheck>> best = Optional.empty();

  Constants(Generator generator, Shape shape, Site site, List<Sample> samples, Round round) {
    this.generator = generator;
    this.shape = shape;
    this.site = site;
    this.samples = samples;
    this.round = round;
    this.math = generator.math();
    this.spare = Long.SIZE - shape.width();
    this.remainders = new long[samples.size()];
    for (int i = 0; i < remainders.length; i++) {
      Sample sample = samples.get(i);
      remainders[i] =
          generator.remainder(sample.covered(), shape) ^ (shape.register(sample) << spare);
    }
    round.spend(samples.size() * (20L + 3L * samples.get(0).covered().length));
  }

  /** Offers the best constants that are the same for every frame: usual ones, or any. */
  void solve(boolean any) {
    Map<List<Long>, Integer> counts = new LinkedHashMap<>();
    for (int i = 0; i < remainders.length; i++) {
      counts.merge(
          List.of((long) samples.get(i).covered().length + shape.suffix(), remainders[i]),
          1,
          Integer::sum);
    }
    List<Group> groups = new ArrayList<>();
    counts.forEach((key, count) -> groups.add(new Group(key.get(0).intValue(), key.get(1), count)));
    groups.sort(Comparator.comparingInt(group -> -group.count));
    Map<Integer, Integer> mostByLength = new HashMap<>();
    groups.forEach(group -> mostByLength.putIfAbsent(group.length, group.count));
    int alike = mostByLength.values().stream().mapToInt(Integer::intValue).sum();
    round.spend(400 + 100L * samples.size());
    // Samples of one length agree under the true generator, whatever the constants.
    if (3 * (alike - mostByLength.size()) < samples.size() - mostByLength.size() - 2) {
      return;
    }
    round.spend(any ? 600L * shape.width() : 3000);
    double own = Known.cost(generator.polynomial(), shape);
    double least =
        Known.isCatalogued(generator.polynomial())
            ? Prior.COMMON_MODEL
            : own + 2 * Prior.USUAL_CONSTANT;
    // With both constants free, as many samples fit as any other choice could.
    int atMost =
        !any || !isWorth(alike, least)
            ? alike
            : fit(
                groups,
                alike,
                new Pair(0, 0, own + 2 * Prior.FITTED_CONSTANT),
                Stream.concat(whole(false).stream(), whole(true).stream()).toList(),
                0);
    if (!isWorth(atMost, least)) {
      return;
    }
    int zeroed = shape.zeroed(site);
    for (Pair pair : pairs()) {
      fit(groups, atMost, pair, unsent(shape.suffix(), false), 0);
      if (zeroed > 0) {
        fit(groups, atMost, pair, unsent(shape.suffix() - zeroed, false), 0);
      }
      for (int bytes = site.framing().wordBytes();
          any && shape.suffix() == zeroed && bytes <= MOST_PREFIX && 8 * bytes < shape.width();
          bytes += site.framing().wordBytes()) {
        fit(
            groups,
            atMost,
            new Pair(pair.init, pair.xorOut, pair.cost + Prior.UNSENT),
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
              new Pair(
                  early ? 0 : usual,
                  early ? usual : 0,
                  own + Prior.USUAL_CONSTANT + Prior.FITTED_CONSTANT),
              whole(early),
              0);
        }
      }
    }
    best.map(Supplier::get).filter(check -> !isPadded(check.model())).ifPresent(round::offer);
  }

  /** Offers the usual constants with an unsent byte for each value of a selector. */
  void solve(Selector selector) {
    for (Pair pair : pairs()) {
      Map<Integer, List<Long>> votes = new TreeMap<>();
      for (int i = 0; i < remainders.length; i++) {
        Unknowns id =
            new Unknowns(math, new Unknowns.Value(pair.init, pair.xorOut, 0), unsent(1, false));
        if (id.require(samples.get(i).covered().length + 1, remainders[i])) {
          votes
              .computeIfAbsent(selector.of(samples.get(i).key()), unused -> new ArrayList<>())
              .add(id.solution().unsent());
        }
      }
      round.spend(2000L * samples.size());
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
      round.offer(
          check(
              pair.init,
              pair.xorOut,
              "",
              ids,
              Optional.of(selector),
              0,
              (isProfile(pair, selector) ? Prior.AUTOSAR_PROFILE : pair.cost + Prior.PICKED_ID)
                  - Prior.UNSENT
                  + ids.size() * Math.min(8.0, shape.width())));
    }
  }

  private boolean isProfile(Pair pair, Selector selector) {
    return Known.isAutosar(site, selector)
        && pair.cost == Prior.COMMON_MODEL
        && generator.polynomial().equals(Polynomial.of(0x12f));
  }

  private List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (CrcModel model : Known.models(generator.polynomial(), shape)) {
      pairs.add(
          new Pair(
              model.init().longValue() << spare,
              output(model.xorOut().longValue()),
              Known.cost(model)));
    }
    for (int mix = 0; mix < 4; mix++) {
      pairs.add(
          new Pair(
              (long) -(mix % 2) << spare,
              (long) -(mix / 2) << spare,
              Known.cost(generator.polynomial(), shape) + 2 * Prior.USUAL_CONSTANT));
    }
    return pairs;
  }

  private boolean isWorth(int fitting, double cost) {
    return 2 * fitting > samples.size()
        && round.isWorth(score(fitting, cost) - shape.frameCost(site));
  }

  private double score(int fitting, double cost) {
    return (double) fitting * shape.width()
        - cost
        - (fitting < samples.size()
            ? Prior.DAMAGE
                + Prior.log(Subsets.count(samples.size(), Math.min(2, samples.size() - fitting)))
            : 0);
  }

  /** Returns how many samples fit, or may. */
  private int fit(
      List<Group> groups, int atMost, Pair pair, List<Unknowns.Value> free, int prefixBytes) {
    double least = pair.cost + Math.min(free.size(), shape.width());
    if (score(atMost, least) <= bestScore || !isWorth(atMost, least)) {
      return atMost;
    }
    int most = 0;
    for (int start = 0; start < Math.min(free.isEmpty() ? 1 : STARTS, groups.size()); start++) {
      long init = math.afterZeros(pair.init, prefixBytes);
      Unknowns unknowns = new Unknowns(math, new Unknowns.Value(init, pair.xorOut, 0), free);
      int fitting = 0;
      for (int i = 0; i < groups.size(); i++) {
        Group group = groups.get((start + i) % groups.size());
        fitting += unknowns.require(group.length, group.remainder) ? group.count : 0;
      }
      round.spend(shape.width() * (long) groups.size() * 4 + 150L * free.size());
      double cost = pair.cost + unknowns.spent();
      double score = score(fitting, cost);
      most = Math.max(most, fitting);
      if (score > bestScore && isWorth(fitting, cost)) {
        Unknowns.Value found = unknowns.solution();
        boolean isUnsent = !free.isEmpty() && free.get(0).unsent() != 0;
        bestScore = score;
        best =
            Optional.of(
                () ->
                    check(
                        isUnsent ? pair.init : found.early(),
                        isUnsent ? pair.xorOut : found.late(),
                        hex(found.unsent(), prefixBytes),
                        Map.of(0, hex(prefixBytes > 0 ? 0 : found.unsent(), shape.suffix())),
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
  private List<Unknowns.Value> whole(boolean early) {
    return IntStream.range(spare, Long.SIZE)
        .mapToObj(bit -> new Unknowns.Value(early ? 1L << bit : 0, early ? 0 : 1L << bit, 0))
        .toList();
  }

  /** Returns the bits of a prefix, or of a suffix. */
  private List<Unknowns.Value> unsent(int bytes, boolean early) {
    List<Unknowns.Value> bits = new ArrayList<>();
    long effect = math.poly();
    for (int bit = 0; bit < 8 * Math.min(bytes, Long.BYTES); bit++, effect = math.timesX(effect)) {
      bits.add(
          new Unknowns.Value(
              early ? effect : 0, early ? 0 : effect, 1L << (shape.refIn() ? bit ^ 7 : bit)));
    }
    return bits;
  }

  /**
   * A reflected x^k H whose k constant bits are zeros is H's CRC with padding, and found as that.
   */
  private static boolean isPadded(CrcModel model) {
    int constant = model.poly().getLowestSetBit();
    return model.refOut() && constant > 0 && model.xorOut().bitLength() <= model.width() - constant;
  }

  private CrcCheck check(
      long init,
      long xorOut,
      String prefix,
      Map<Integer, String> suffixes,
      Optional<Selector> selector,
      int fitted,
      double cost) {
    CrcModel model =
        CrcModel.of(
            shape.width(),
            generator.polynomial().toBigInteger(),
            Bits.unsigned(init >>> spare),
            shape.refIn(),
            shape.refOut(),
            Bits.unsigned(shape.refOut() ? Long.reverse(xorOut) : xorOut >>> spare));
    round.spend(30_000);
    return new CrcCheck(
        model,
        shape,
        prefix,
        suffixes,
        selector,
        fitted,
        cost + shape.frameCost(site),
        Engine.withTables(model));
  }

  private long output(long xorOut) {
    return shape.refOut() ? Long.reverse(xorOut) : xorOut << spare;
  }

  private static String hex(long value, int bytes) {
    return "00".repeat(Math.max(0, bytes - Long.BYTES))
        + HexFormat.of().toHexDigits(value, 2 * Math.min(bytes, Long.BYTES));
  }
}
