package io.crcsmith.cli.read;

import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.prior.ReadingPrior;
import io.crcsmith.text.UserText;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the ways in which some lines can be read as frames. The evidence chooses among them. */
public final class ReadingFinder {
  /** The longest frame. */
  public static final int MAX_FRAME_BYTES = 16 * 1024;

  private static final int MAX_FRAMES = 10_000;
  private static final int MAX_READINGS = 16;

  /** A way to write numbers that explains less of the text than this, beside the best, is out. */
  private static final double MIN_SHARE = 0.6;

  /** Input of more characters than this is read in every way only in some runs of its lines. */
  private static final int SAMPLE_CHARS = 128 * 1024;

  private static final int SAMPLE_RUNS = 4;
  private static final int MIN_LINE_CHARS = 8;

  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, String> mistyped = new TreeMap<>();
  private final Set<FrameSplit> splits;
  private final List<Reading> found = new ArrayList<>();

  /** The reading of a sample that is to be made of all the lines, or null to make every reading. */
  private final @Nullable Reading only;

  private ReadingFinder(
      List<String> text, Set<FrameSplit> splits, int skippedColumns, @Nullable Reading only) {
    this.splits = splits;
    this.only = only;
    for (String written : text) {
      String line = written.indexOf(0x1b) < 0 ? written : written.replaceAll("\\e\\[[0-9;]*m", "");
      Optional<String> typo = LogNoise.mistyped(line);
      typo.ifPresent(word -> mistyped.put(lines.size() + 1, word));
      if (skippedColumns > 0) {
        String[] columns = line.strip().split("[\\s\\h,;|]+", skippedColumns + 1);
        line = columns.length > skippedColumns ? columns[skippedColumns] : "";
      }
      lines.add(typo.isPresent() ? "?" : line);
    }
  }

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
    List<String> sample = sample(lines);
    ReadingFinder readings = new ReadingFinder(sample, splits, skippedColumns, null);
    readings.addAll(allowed);
    Map<String, Reading> wholes = new HashMap<>();
    UnaryOperator<Reading> whole =
        part ->
            sample.equals(lines)
                ? part
                : wholes.computeIfAbsent(
                    part.description() + part.cost(),
                    unused -> {
                      ReadingFinder again = new ReadingFinder(lines, splits, skippedColumns, part);
                      again.addAll(allowed);
                      return again.found.isEmpty() ? part : again.found.get(0);
                    });
    List<String> typos =
        readings.mistyped.entrySet().stream()
            .map(
                typo ->
                    "line "
                        + typo.getKey()
                        + ": "
                        + UserText.quote(typo.getValue())
                        + " is not hex; correct it")
            .toList();
    Set<List<ByteBuffer>> seen = new HashSet<>();
    List<Reading> all =
        readings.found.stream()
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
              ? "no frames; give one on each line, in hex, with its CRC"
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
                each.frames(),
                cost,
                each.leftOut(),
                each.trimmed(),
                () -> whole.apply(each)));
      }
    }
    return priced;
  }

  /** Returns all the lines of a short input, and else some runs of them, the first among them. */
  private static List<String> sample(List<String> lines) {
    if (lines.stream().mapToLong(ReadingFinder::work).sum() <= SAMPLE_CHARS) {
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
    }
    return sample;
  }

  /** Returns the characters that a line counts for, since even an empty one takes time to read. */
  private static int work(String line) {
    return Math.max(line.length(), MIN_LINE_CHARS);
  }

  private boolean wants(String description) {
    return only == null || (found.isEmpty() && only.description().equals(description));
  }

  /**
   * Returns the tokens of each line. For one reading of a long input, each line's tokens are made
   * when asked for, and not kept.
   */
  private List<List<Token>> tokens(ByteSyntax syntax) {
    List<List<Token>> byLine =
        new AbstractList<>() {
          @Override
          public List<Token> get(int i) {
            boolean none =
                syntax == ByteSyntax.DUMP
                    || (syntax == ByteSyntax.TEXT && LogNoise.isComment(lines.get(i)));
            return none ? List.of() : syntax.tokens(lines.get(i));
          }

          @Override
          public int size() {
            return lines.size();
          }
        };
    return only == null ? List.copyOf(byLine) : byLine;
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

  private void addAll(Set<ByteSyntax> allowed) {
    if (only == null) {
      addLikelySyntaxes(allowed);
    } else {
      allowed.forEach(syntax -> addSyntax(syntax, tokens(syntax), 0));
    }
    if (allowed.contains(ByteSyntax.DUMP)) {
      add(
          ByteSyntax.DUMP.description(),
          () -> HexDump.read(lines, ByteSyntax.HEX),
          ReadingPrior.EVIDENT_FORM);
      add(
          ByteSyntax.DUMP.description() + " of little-endian words",
          () -> HexDump.read(lines, ByteSyntax.HEX_WORDS),
          ReadingPrior.EVIDENT_FORM + ReadingPrior.UNLIKELY_FORM);
    }
    if (allowed.contains(ByteSyntax.HEX) && splits.contains(FrameSplit.LINE)) {
      for (int radix : new int[] {16, 10}) {
        add(
            "hex, then a check as a "
                + (radix == 16 ? "hex" : "decimal")
                + " number, put high byte first",
            () -> NumberColumn.read(lines, radix),
            ReadingPrior.APART + ReadingPrior.COLUMNS);
      }
    }
    boolean digits =
        allowed.contains(ByteSyntax.HEX)
            || (allowed.contains(ByteSyntax.BINARY) && !found.isEmpty());
    if (digits && splits.contains(FrameSplit.LINE)) {
      add(BitRows.DESCRIPTION, () -> BitRows.read(lines), ReadingPrior.EVIDENT_BITS);
    }
  }

  private void addLikelySyntaxes(Set<ByteSyntax> allowed) {
    Map<ByteSyntax, List<List<Token>>> tokens = new EnumMap<>(ByteSyntax.class);
    Map<ByteSyntax, Integer> explained = new EnumMap<>(ByteSyntax.class);
    for (ByteSyntax syntax : allowed) {
      tokens.put(syntax, tokens(syntax));
      explained.put(
          syntax,
          tokens.getOrDefault(syntax, List.of()).stream()
              .flatMap(line -> ColumnChoice.LONGEST_MIXED.frames(line).stream())
              .flatMap(List::stream)
              .mapToInt(token -> token.text().length())
              .sum());
    }
    int best =
        explained.entrySet().stream()
            .filter(each -> each.getKey().isNumeric())
            .mapToInt(Map.Entry::getValue)
            .max()
            .orElse(0);
    int letters =
        lines.stream()
            .mapToInt(
                line -> LogNoise.withoutSyntax(line).replaceAll("[^\\p{L}\\p{N}]", "").length())
            .sum();
    boolean escapes = lines.stream().anyMatch(line -> line.contains("\\"));
    tokens.forEach(
        (syntax, byLine) -> {
          double share = explained.getOrDefault(syntax, 0) / Math.max(1.0, best);
          if (!syntax.isNumeric()) {
            boolean likely =
                syntax == ByteSyntax.ESCAPED ? escapes : 2 * best < letters && !escapes;
            // Text whose bytes stand apart is no frame of text.
            if (likely
                || allowed.size() == 1
                || (letters > 0 && !isSpacedHex(tokens.getOrDefault(ByteSyntax.HEX, List.of())))) {
              addSyntax(
                  syntax,
                  byLine,
                  !likely
                      ? ReadingPrior.UNLIKELY_FORM
                      : syntax == ByteSyntax.ESCAPED
                          ? ReadingPrior.EVIDENT_FORM
                          : ReadingPrior.TEXT);
            }
          } else if (share >= MIN_SHARE) {
            addSyntax(
                syntax,
                byLine,
                ReadingPrior.UNLIKELY_FORM * (1 - share)
                    + switch (syntax) {
                      case BINARY ->
                          byLine.stream()
                                  .flatMap(List::stream)
                                  .anyMatch(
                                      token ->
                                          token.text().contains("1") && token.text().length() >= 4)
                              ? ReadingPrior.EVIDENT_BITS
                              : ReadingPrior.UNLIKELY_FORM;
                      case HEX -> 0;
                      case HEX_WORDS -> ReadingPrior.UNLIKELY_FORM;
                      default -> ReadingPrior.OTHER_DIGITS;
                    });
          }
        });
  }

  private static boolean isSpacedHex(List<List<Token>> lines) {
    return lines.stream()
        .flatMap(line -> ColumnChoice.LONGEST.frames(line).stream())
        .anyMatch(row -> row.size() > 3 && row.get(1).gap().contains(" "));
  }

  private void addSyntax(ByteSyntax syntax, List<List<Token>> byLine, double cost) {
    for (ColumnChoice columns : ColumnChoice.values()) {
      boolean several = columns == ColumnChoice.EACH_ROW || columns == ColumnChoice.EACH_TOKEN;
      String description = syntax.description() + ", " + columns.description;
      if (!splits.contains(several ? FrameSplit.GROUP : FrameSplit.LINE) || !wants(description)) {
        continue;
      }
      List<Frame> frames = new ArrayList<>();
      BitSet whole = new BitSet();
      int solid = 0;
      for (int i = 0; i < lines.size() && solid <= MAX_FRAMES; i++) {
        List<List<Token>> rows = columns.frames(byLine.get(i));
        for (List<Token> row : rows) {
          frames.add(new Frame(i + 1, syntax.join(row)));
          solid += frames.get(frames.size() - 1).length() > 3 ? 1 : 0;
        }
        int used =
            rows.stream().flatMap(List::stream).mapToInt(token -> letters(token.text())).sum();
        if (!rows.isEmpty() && used >= letters(LogNoise.withoutSyntax(lines.get(i)))) {
          whole.set(i + 1);
        }
      }
      // One token of a spaced row is a fragment, not a column.
      if (columns != ColumnChoice.LONGEST_TOKEN
          || frames.stream().allMatch(frame -> frame.length() != 2)) {
        List<Frame> kept = withoutNoise(frames, whole);
        add(
            description,
            kept,
            cost + columns.cost,
            new BitSet(),
            kept.stream().anyMatch(frame -> !whole.get(frame.line())));
      }
    }
    boolean labelled =
        syntax == ByteSyntax.TEXT
            && splits.contains(FrameSplit.LINE)
            && (only == null || only.description().startsWith(LabelledText.DESCRIPTION));
    for (String label : labelled ? LabelledText.labels(lines) : List.<String>of()) {
      add(
          LabelledText.DESCRIPTION + UserText.quote(label),
          () -> LabelledText.read(lines, label),
          cost);
    }
    addJoinedLines(syntax, byLine, cost);
  }

  private void addJoinedLines(ByteSyntax syntax, List<List<Token>> byLine, double cost) {
    double joined = cost + ReadingPrior.JOINED_LINES;
    if (splits.contains(FrameSplit.PARAGRAPH)) {
      addJoined(
          syntax,
          "one frame in each paragraph",
          joined,
          () -> JoinedLines.of(lines, syntax, byLine, false));
      addJoined(
          syntax,
          "with each check on a line of its own",
          cost + ReadingPrior.APART,
          () -> JoinedLines.of(lines, syntax, byLine, true));
    }
    if (splits.size() > 1 && syntax.isNumeric()) {
      addJoined(
          syntax,
          "where a row without a label continues the one above",
          joined,
          () -> JoinedLines.unlabelled(syntax, byLine));
      addJoined(
          syntax,
          "where a short row continues the one above",
          cost + ReadingPrior.SHORT_READS,
          () -> JoinedLines.shortReads(syntax, byLine));
      addJoined(
          syntax,
          "where a full row runs on into the next",
          joined + ReadingPrior.COLUMNS,
          () -> JoinedLines.wrapped(syntax, byLine));
      addJoined(
          syntax,
          "where a pause ends a frame",
          joined,
          () -> JoinedLines.timed(lines, syntax, byLine));
      addJoined(
          syntax,
          "the messages and then their checks",
          cost + ReadingPrior.APART,
          () -> JoinedLines.twoLists(syntax, byLine));
    }
  }

  private void addJoined(ByteSyntax syntax, String how, double cost, Supplier<JoinedLines> reader) {
    String description = syntax.description() + ", " + how;
    if (wants(description)) {
      JoinedLines joined = reader.get();
      List<Frame> frames = joined.frames();
      if (frames.size() < joined.used().cardinality()) {
        add(
            description,
            frames,
            cost + (frames.size() == 1 ? ReadingPrior.APART : 0),
            joined.used(),
            false);
      }
    }
  }

  private void add(String description, Supplier<List<Frame>> reader, double cost) {
    if (wants(description)) {
      add(description, reader.get(), cost, new BitSet(), true);
    }
  }

  /**
   * Returns the frames without those that are noise. A few bytes among words, far fewer than the
   * frames have, are a count or a word like "add".
   */
  private static List<Frame> withoutNoise(List<Frame> frames, BitSet wholeLines) {
    int[] lengths = frames.stream().mapToInt(Frame::length).sorted().toArray();
    int usual = lengths.length == 0 ? 0 : lengths[lengths.length * 3 / 4];
    return frames.stream()
        .filter(
            frame ->
                wholeLines.get(frame.line()) || frame.length() > 3 || 2 * frame.length() > usual)
        .toList();
  }

  private void add(String description, List<Frame> all, double cost, BitSet used, boolean trimmed) {
    List<Frame> frames = all.stream().filter(frame -> frame.length() >= 2).toList();
    // Several ways have one description, and the first frame tells them apart.
    if (frames.isEmpty()
        || (only != null
            && !Arrays.equals(frames.get(0).bytes(), only.frames().get(0).bytes())
            && frames.get(0).length() <= MAX_FRAME_BYTES)) {
      return;
    }
    frames.forEach(frame -> used.set(frame.line()));
    List<Integer> leftOut =
        IntStream.rangeClosed(
                1,
                frames.stream().anyMatch(frame -> frame.length() > MAX_FRAME_BYTES)
                    ? 0
                    : lines.size())
            .filter(line -> !used.get(line) && !LogNoise.isComment(lines.get(line - 1)))
            .filter(
                line ->
                    !description.startsWith(ByteSyntax.DUMP.description())
                        || !HexDump.isRow(lines.get(line - 1)))
            .boxed()
            .toList();
    found.add(new Reading(description, frames, cost, leftOut, trimmed, null));
  }

  private static int letters(String text) {
    return (int) text.chars().filter(Character::isLetterOrDigit).count();
  }
}
