package io.crcsmith.cli.read;

import io.crcsmith.text.Text;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the ways in which some lines can be read as frames. The evidence chooses among them. */
public final class Readings {
  /** The longest frame. */
  public static final int MAX_FRAME_BYTES = 16 * 1024;

  private static final int MAX_FRAMES = 10_000;
  private static final int MAX_READINGS = 16;

  /** A way to write numbers that explains less of the text than this, beside the best, is out. */
  private static final double LEAST_SHARE = 0.6;

  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, String> mistyped = new TreeMap<>();
  private final Set<Split> splits;
  private final List<Reading> found = new ArrayList<>();

  private Readings(List<String> text, Set<Split> splits, int skippedColumns) {
    this.splits = splits;
    for (String written : text) {
      String line = written.replaceAll("\\e\\[[0-9;]*m", "");
      Optional<String> typo = Chatter.mistyped(line);
      typo.ifPresent(word -> mistyped.put(lines.size() + 1, word));
      String[] columns = line.strip().split("[\\s\\h,;|]+", skippedColumns + 1);
      lines.add(
          typo.isPresent()
              ? "?"
              : skippedColumns == 0
                  ? line
                  : columns.length > skippedColumns ? columns[skippedColumns] : "");
    }
  }

  /**
   * Returns the different readings, likeliest first, or throws if there is none. The options, where
   * they are given, rule the others out.
   */
  public static List<Reading> of(
      List<String> lines,
      @Nullable Syntax syntax,
      @Nullable Split split,
      int skippedColumns,
      Consumer<String> notes) {
    Readings readings =
        new Readings(
            lines, split == null ? EnumSet.allOf(Split.class) : EnumSet.of(split), skippedColumns);
    readings.addAll(syntax == null ? EnumSet.allOf(Syntax.class) : EnumSet.of(syntax));
    List<String> typos =
        readings.mistyped.entrySet().stream()
            .map(
                typo ->
                    "line "
                        + typo.getKey()
                        + ": "
                        + Text.quote(typo.getValue())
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
            .toList();
    if (all.isEmpty()) {
      throw new IllegalArgumentException(
          typos.isEmpty()
              ? "no frames; give one on each line, in hex, with its CRC"
              : typos.get(0));
    }
    excess(all.get(0))
        .ifPresent(
            text -> {
              throw new IllegalArgumentException(text);
            });
    typos.stream().limit(3).forEach(notes);
    return all.stream().filter(reading -> excess(reading).isEmpty()).limit(MAX_READINGS).toList();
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

  private void addAll(Set<Syntax> allowed) {
    Map<Syntax, List<List<Token>>> tokens = new EnumMap<>(Syntax.class);
    Map<Syntax, Integer> explained = new EnumMap<>(Syntax.class);
    for (Syntax syntax : allowed) {
      tokens.put(
          syntax,
          lines.stream()
              .map(
                  line ->
                      syntax == Syntax.DUMP || (syntax == Syntax.TEXT && Chatter.isComment(line))
                          ? List.<Token>of()
                          : syntax.tokens(line))
              .toList());
      explained.put(
          syntax,
          tokens.getOrDefault(syntax, List.of()).stream()
              .flatMap(line -> Columns.LONGEST_MIXED.frames(line).stream())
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
                line -> Chatter.withoutSyntax(line).replaceAll("[^\\p{L}\\p{N}]", "").length())
            .sum();
    boolean escapes = lines.stream().anyMatch(line -> line.contains("\\"));
    tokens.forEach(
        (syntax, byLine) -> {
          double share = explained.getOrDefault(syntax, 0) / Math.max(1.0, best);
          if (syntax == Syntax.DUMP) {
            add(syntax.description(), HexDump.read(lines, Syntax.HEX), -1, Set.of(), true);
            add(
                syntax.description() + " of little-endian words",
                HexDump.read(lines, Syntax.HEX_WORDS),
                3,
                Set.of(),
                true);
          } else if (!syntax.isNumeric()) {
            boolean likely = syntax == Syntax.ESCAPED ? escapes : 2 * best < letters && !escapes;
            // Text whose bytes stand apart is no frame of text.
            if (likely
                || allowed.size() == 1
                || (letters > 0 && !isSpacedHex(tokens.getOrDefault(Syntax.HEX, List.of())))) {
              addSyntax(syntax, byLine, !likely ? 4 : syntax == Syntax.ESCAPED ? -1 : 1.5);
            }
          } else if (share >= LEAST_SHARE) {
            addSyntax(
                syntax,
                byLine,
                4 * (1 - share)
                    + switch (syntax) {
                      case BINARY ->
                          byLine.stream()
                                  .flatMap(List::stream)
                                  .anyMatch(
                                      token ->
                                          token.text().contains("1") && token.text().length() >= 4)
                              ? -0.5
                              : 3;
                      case HEX -> 0;
                      case HEX_WORDS -> 4;
                      default -> 0.5;
                    });
          }
        });
    if (allowed.contains(Syntax.HEX) && splits.contains(Split.LINE)) {
      addNumberColumn(16);
      addNumberColumn(10);
    }
  }

  private static boolean isSpacedHex(List<List<Token>> lines) {
    return lines.stream()
        .flatMap(line -> Columns.LONGEST.frames(line).stream())
        .anyMatch(row -> row.size() > 3 && row.get(1).gap().contains(" "));
  }

  private void addSyntax(Syntax syntax, List<List<Token>> byLine, double cost) {
    for (Columns columns : Columns.values()) {
      boolean several = columns == Columns.EACH_ROW || columns == Columns.EACH_TOKEN;
      if (!splits.contains(several ? Split.GROUP : Split.LINE)) {
        continue;
      }
      List<Frame> frames = new ArrayList<>();
      Set<Integer> whole = new HashSet<>();
      for (int i = 0; i < lines.size(); i++) {
        List<List<Token>> rows = columns.frames(byLine.get(i));
        for (List<Token> row : rows) {
          frames.add(new Frame(i + 1, syntax.join(row)));
        }
        int used =
            rows.stream().flatMap(List::stream).mapToInt(token -> letters(token.text())).sum();
        if (used >= letters(Chatter.withoutSyntax(lines.get(i)))) {
          whole.add(i + 1);
        }
      }
      // One token of a spaced row is a fragment, not a column.
      if (columns != Columns.LONGEST_TOKEN
          || frames.stream().allMatch(frame -> frame.length() != 2)) {
        List<Frame> kept = withoutChatter(frames, whole);
        add(
            syntax.description() + ", " + columns.description,
            kept,
            cost + columns.cost,
            Set.of(),
            kept.stream().anyMatch(frame -> !whole.contains(frame.line())));
      }
    }
    if (splits.contains(Split.PARAGRAPH)) {
      addJoined(syntax, byLine, cost + 1.5, false);
      addJoined(syntax, byLine, cost + 2, true);
    }
  }

  private void addJoined(Syntax syntax, List<List<Token>> byLine, double cost, boolean checkLines) {
    JoinedLines joined = JoinedLines.of(lines, syntax, byLine, checkLines);
    List<Frame> frames = joined.frames();
    if (frames.size() < joined.used().size()) {
      add(
          syntax.description()
              + (checkLines
                  ? ", with each check on a line of its own"
                  : ", one frame in each paragraph"),
          frames,
          cost + (frames.size() == 1 ? 2 : 0),
          joined.used(),
          false);
    }
  }

  private void addNumberColumn(int radix) {
    add(
        "hex, then a check as a "
            + (radix == 16 ? "hex" : "decimal")
            + " number, put high byte first",
        NumberColumn.read(lines, radix),
        3,
        Set.of(),
        true);
  }

  /** A few bytes among words, far fewer than the frames have, are a count or a word like "add". */
  private static List<Frame> withoutChatter(List<Frame> frames, Set<Integer> wholeLines) {
    int[] lengths = frames.stream().mapToInt(Frame::length).sorted().toArray();
    int usual = lengths.length == 0 ? 0 : lengths[lengths.length * 3 / 4];
    return frames.stream()
        .filter(
            frame ->
                wholeLines.contains(frame.line())
                    || frame.length() > 3
                    || 2 * frame.length() > usual)
        .toList();
  }

  private void add(
      String description, List<Frame> all, double cost, Set<Integer> alsoUsed, boolean trimmed) {
    List<Frame> frames = all.stream().filter(frame -> frame.length() >= 2).toList();
    Set<Integer> used = new HashSet<>(alsoUsed);
    frames.forEach(frame -> used.add(frame.line()));
    List<Integer> leftOut =
        IntStream.rangeClosed(1, lines.size())
            .filter(line -> !used.contains(line) && !Chatter.isComment(lines.get(line - 1)))
            .filter(
                line ->
                    !description.startsWith(Syntax.DUMP.description())
                        || !HexDump.isRow(lines.get(line - 1)))
            .boxed()
            .toList();
    if (!frames.isEmpty()) {
      found.add(new Reading(description, frames, cost, leftOut, trimmed));
    }
  }

  private static int letters(String text) {
    return (int) text.chars().filter(Character::isLetterOrDigit).count();
  }
}
