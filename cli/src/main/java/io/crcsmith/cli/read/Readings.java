package io.crcsmith.cli.read;

import io.crcsmith.cli.prior.Prior;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Ranks the readings of some lines, and holds them to the limits. The evidence chooses among them.
 */
public final class Readings {
  /** The longest frame. */
  public static final int MAX_FRAME_BYTES = 16 * 1024;

  static final int MAX_FRAMES = 10_000;
  private static final int MAX_READINGS = 16;

  /** Input of more characters than this is read in every way only in some runs of its lines. */
  private static final int SAMPLE_CHARS = 128 * 1024;

  private static final int SAMPLE_RUNS = 4;
  private static final int MIN_LINE_CHARS = 8;

  private Readings() {}

  /**
   * Returns the different readings, likeliest first, or throws if there is none. The options, where
   * they are given, rule the others out.
   */
  public static List<Reading> of(
      List<String> lines,
      @Nullable ByteSyntax syntax,
      @Nullable FrameSplit split,
      int skippedColumns,
      Consumer<String> notes) {
    Set<FrameSplit> splits = split == null ? EnumSet.allOf(FrameSplit.class) : EnumSet.of(split);
    Set<ByteSyntax> allowed = syntax == null ? EnumSet.allOf(ByteSyntax.class) : EnumSet.of(syntax);
    NavigableSet<Integer> cuts = new TreeSet<>();
    List<String> sample = sample(lines, cuts);
    ReadingFinder readings = new ReadingFinder(sample, splits, skippedColumns, null);
    Map<String, Reading> wholes = new HashMap<>();
    UnaryOperator<Reading> whole =
        part ->
            cuts.isEmpty()
                ? part
                : wholes.computeIfAbsent(
                    part.description() + part.cost(),
                    unused ->
                        new ReadingFinder(lines, splits, skippedColumns, part)
                            .find(allowed).stream().findFirst().orElse(part));
    List<String> typos = readings.typos();
    Set<List<ByteBuffer>> seen = new HashSet<>();
    List<Reading> all =
        readings.find(allowed).stream()
            .sorted(Comparator.comparingDouble(Reading::cost))
            .filter(
                reading ->
                    seen.add(
                        reading.frames().stream()
                            .map(frame -> ByteBuffer.wrap(frame.bytes()))
                            .toList()))
            .collect(Collectors.toList());
    if (all.isEmpty()) {
      throw new IllegalArgumentException(
          typos.isEmpty()
              ? "no frames; give one on each line, in hex, with its CRC" + aboutComments(lines)
              : typos.get(0));
    }
    Optional<String> refusal = excess(whole.apply(all.get(0)));
    // A sample hides that a paragraph runs on, so readings that found no other ends give way.
    if (refusal.isPresent() && all.get(0).frames().size() <= SAMPLE_RUNS) {
      all.removeIf(reading -> reading.frames().size() <= 2 * SAMPLE_RUNS);
    }
    if (refusal.isPresent() && (all.isEmpty() || excess(whole.apply(all.get(0))).isPresent())) {
      throw new IllegalArgumentException(refusal.get());
    }
    typos.stream().limit(3).forEach(notes);
    List<Reading> priced = new ArrayList<>();
    for (Reading each : all) {
      if (priced.size() < MAX_READINGS && excess(each).isEmpty()) {
        double cost = Math.max(each.cost() - all.get(0).cost(), Prior.rank(priced.size()));
        priced.add(
            new Reading(
                each.description(),
                awayFrom(cuts, each.frames()),
                cost,
                each.leftOut(),
                each.trimmed(),
                () -> whole.apply(each)));
      }
    }
    return priced;
  }

  /**
   * Returns all the lines of a short input, and else some runs of them, the first among them. A
   * blank line ends each run, and its number is added to the cuts.
   */
  private static List<String> sample(List<String> lines, Set<Integer> cuts) {
    if (lines.stream().mapToLong(Readings::work).sum() <= SAMPLE_CHARS) {
      return lines;
    }
    List<String> sample = new ArrayList<>();
    for (int run = 0, at = 0; run < SAMPLE_RUNS; run++) {
      at = Math.max(at, run * (lines.size() / SAMPLE_RUNS));
      for (int room = SAMPLE_CHARS / SAMPLE_RUNS / 4; room > 0 && at < lines.size(); at++) {
        sample.add(lines.get(at).substring(0, Math.min(lines.get(at).length(), SAMPLE_CHARS)));
        room -= 1 + work(lines.get(at));
      }
      sample.add("");
      cuts.add(sample.size());
    }
    return sample;
  }

  /** Returns the frames of a sample, less any beside a cut, which would pass for damaged ones. */
  private static List<Frame> awayFrom(NavigableSet<Integer> cuts, List<Frame> frames) {
    IntUnaryOperator run =
        i ->
            i < frames.size()
                ? cuts.headSet(frames.get(Math.max(i, 0)).line()).size()
                : cuts.size();
    return IntStream.range(0, frames.size())
        .filter(
            i -> frames.size() <= 4 * SAMPLE_RUNS || run.applyAsInt(i - 1) == run.applyAsInt(i + 1))
        .mapToObj(frames::get)
        .toList();
  }

  private static String aboutComments(List<String> lines) {
    return lines.stream().anyMatch(line -> !line.isBlank() && LogNoise.isComment(line))
        ? ". Lines that start with # or // were taken for comments"
        : "";
  }

  /** Returns the characters that a line counts for, since even an empty one takes time to read. */
  private static int work(String line) {
    return Math.max(line.length(), MIN_LINE_CHARS);
  }

  private static Optional<String> excess(Reading reading) {
    if (reading.frames().size() > MAX_FRAMES) {
      return Optional.of("more than the limit of " + MAX_FRAMES + " frames; a dozen are enough");
    }
    return reading.frames().stream()
        .filter(frame -> frame.length() > MAX_FRAME_BYTES)
        .findFirst()
        .map(
            frame ->
                "line "
                    + frame.line()
                    + ": longer than the limit of "
                    + MAX_FRAME_BYTES
                    + " bytes; use shorter frames");
  }
}
