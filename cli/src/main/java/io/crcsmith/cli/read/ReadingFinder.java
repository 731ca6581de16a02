package io.crcsmith.cli.read;

import io.crcsmith.cli.prior.ReadingPrior;
import io.crcsmith.text.UserText;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the ways in which some lines can be read as frames. */
final class ReadingFinder {
  /** A way to write numbers that explains less of the text than this, beside the best, is out. */
  private static final double MIN_SHARE = 0.6;

  private final List<String> lines = new ArrayList<>();

  /** The lines as frames of text, which keep a hash that starts a frame. */
  private final List<String> textLines = new ArrayList<>();

  private final List<String> typos = new ArrayList<>();
  private final Set<FrameSplit> splits;
  private final List<Reading> found = new ArrayList<>();

  /** The reading of a sample that is to be made of all the lines, or null to make every reading. */
  private final @Nullable Reading only;

  ReadingFinder(
      List<String> text, Set<FrameSplit> splits, int skippedColumns, @Nullable Reading only) {
    this.splits = splits;
    this.only = only;
    boolean hashStartsFrames = LogNoise.framesStartWithHash(text);
    for (String written : text) {
      String line = written.indexOf(0x1b) < 0 ? written : written.replaceAll("\\e\\[[0-9;]*m", "");
      Optional<String> typo = LogNoise.mistyped(line);
      typo.ifPresent(
          word ->
              typos.add(
                  "line "
                      + (lines.size() + 1)
                      + ": "
                      + UserText.quote(word)
                      + " is not hex; correct it"));
      if (skippedColumns > 0) {
        String[] columns = line.strip().split("[\\s\\h,;|]+", skippedColumns + 1);
        line = columns.length > skippedColumns ? columns[skippedColumns] : "";
      }
      String kept = typo.isPresent() ? "?" : line;
      textLines.add(kept);
      lines.add(
          hashStartsFrames && LogNoise.startsWithHash(kept) ? kept.replaceFirst("#", "") : kept);
    }
  }

  /** Returns a message for each line that was left out because it seems mistyped. */
  List<String> typos() {
    return typos;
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
            return none
                ? List.of()
                : syntax.tokens((syntax == ByteSyntax.TEXT ? textLines : lines).get(i));
          }

          @Override
          public int size() {
            return lines.size();
          }
        };
    return only == null ? List.copyOf(byLine) : byLine;
  }

  /** Returns the readings in these ways of writing bytes, in no order. */
  List<Reading> find(Set<ByteSyntax> allowed) {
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
    return found;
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
      for (int i = 0; i < lines.size() && solid <= Readings.MAX_FRAMES; i++) {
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
          cost + ReadingPrior.EVIDENT_FORM);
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
            && frames.get(0).length() <= Readings.MAX_FRAME_BYTES)) {
      return;
    }
    frames.forEach(frame -> used.set(frame.line()));
    List<Integer> leftOut =
        IntStream.rangeClosed(
                1,
                frames.stream().anyMatch(frame -> frame.length() > Readings.MAX_FRAME_BYTES)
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
