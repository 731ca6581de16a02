package io.crcsmith.cli.identify.framing;

import io.crcsmith.cli.io.Plurals;
import io.crcsmith.cli.prior.FramingPrior;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.prior.Thresholds;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Proposes where whole bytes start in rows of bits: at a fixed bit, or at a sync word at any bit.
 */
final class BitOffsetRules {
  private static final int SYNC_BITS = 16;

  /** A sync word is sought this far into a row. */
  private static final int REACH = 512;

  private static final Pattern PREAMBLE = Pattern.compile("0?(10)*1?|0*|1*");

  private BitOffsetRules() {}

  static List<FramingRule> rules(Reading reading) {
    List<String> rows = reading.frames().stream().limit(32).map(Frame::bits).toList();
    double base = reading.isBitwise() ? 0 : FramingPrior.NOT_BYTES;
    List<FramingRule> rules = new ArrayList<>();
    for (int skip = 0; skip < Byte.SIZE; skip++) {
      int first = skip;
      String words =
          (skip == 0
                  ? "Drop"
                  : "Drop the first " + Plurals.afterArticle(skip, "bit") + " of each row, and")
              + " the bits after the last whole byte.";
      rules.add(
          rule(
              words,
              base + (skip == 0 ? Prior.EITHER : FramingPrior.BIT_OFFSET),
              row -> first,
              Integer.MAX_VALUE));
    }
    rows.stream()
        .limit(2)
        .flatMap(row -> shared(row, rows).stream())
        .findFirst()
        .ifPresent(pattern -> addSyncs(rules, rows, pattern, base));
    return rules;
  }

  /** Returns a row's first bits that are not all preamble, and that most rows have somewhere. */
  private static Optional<String> shared(String row, List<String> rows) {
    for (int at = 0; at + SYNC_BITS <= Math.min(REACH, row.length()); at++) {
      String window = row.substring(at, at + SYNC_BITS);
      List<Integer> places =
          rows.stream().map(other -> other.indexOf(window)).filter(place -> place >= 0).toList();
      if (!PREAMBLE.matcher(window).matches() && 3 * places.size() > 2 * rows.size()) {
        return Set.copyOf(places).size() > 1 ? Optional.of(window) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * Adds a rule for each bit at which the sync word may start. The last bit of the pattern ends any
   * preamble, but a sync word may start like a preamble.
   */
  private static void addSyncs(
      List<FramingRule> rules, List<String> rows, String pattern, double base) {
    List<String> rests =
        rows.stream()
            .filter(row -> row.contains(pattern))
            .map(row -> row.substring(row.indexOf(pattern)))
            .toList();
    int shortest = rests.stream().mapToInt(String::length).min().orElseThrow();
    int latest =
        PREAMBLE.matcher(pattern.substring(0, SYNC_BITS - 1)).matches()
            ? SYNC_BITS - 1
            : Byte.SIZE - 1;
    for (int into = latest; into > latest - Byte.SIZE && into + SYNC_BITS <= shortest; into--) {
      int from = into;
      long agreed =
          IntStream.of(Byte.SIZE, SYNC_BITS)
              .filter(
                  bits ->
                      rests.stream()
                              .map(rest -> rest.substring(from, from + bits))
                              .distinct()
                              .count()
                          == 1)
              .count();
      String sync =
          HexFormat.of()
              .formatHex(
                  Frame.ofBits(
                          0,
                          rests
                              .get(0)
                              .substring(from, from + Byte.SIZE * (int) Math.max(1, agreed)))
                      .bytes());
      String words = "A frame starts with the sync word " + sync + ", at any bit of its row; drop ";
      ToIntFunction<String> start = row -> row.contains(pattern) ? row.indexOf(pattern) + from : 0;
      double cost = Math.min(base, Thresholds.GUESS) + FramingPrior.BIT_OFFSET;
      int bytes = (shortest - from) / Byte.SIZE;
      rules.add(
          rule(words + "the bits after the last whole byte.", cost, start, Integer.MAX_VALUE));
      rules.add(
          rule(
              words + "all after its first " + bytes + " bytes.",
              cost + Prior.EITHER,
              start,
              bytes));
    }
  }

  private static FramingRule rule(
      String words, double cost, ToIntFunction<String> start, int mostBytes) {
    return new FramingRule(
        words,
        cost,
        FramingRule.Kind.SHIFTED,
        frames ->
            frames.stream()
                .map(
                    frame -> {
                      String bits = frame.bits();
                      int from = Math.min(start.applyAsInt(bits), bits.length());
                      return Frame.ofBits(
                          frame.line(),
                          bits.substring(
                              from,
                              from
                                  + Byte.SIZE
                                      * Math.min(mostBytes, (bits.length() - from) / Byte.SIZE)));
                    })
                .toList());
  }
}
