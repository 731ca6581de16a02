package io.crcsmith.cli.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads frames that run over several lines, and records which lines they used. */
record JoinedLines(List<Frame> frames, BitSet used) {
  private static final Pattern TIME =
      Pattern.compile(
          "(?<![\\w.:])(?:(\\d\\d?):(\\d\\d):)?(\\d{1,12}[.]\\d{1,15}(?:[eE]-?\\d\\d?)?)|^\\W*(\\d{3,15})\\b");

  private static final Pattern CLOSED = Pattern.compile(".*[}\\]][;,]?\\s*");

  /** A pause is at least this many times any gap within a frame. */
  private static final double PAUSE = 3;

  private static final JoinedLines NONE = new JoinedLines(List.of(), new BitSet());

  /**
   * Joins rows by their labels. A row continues the one above if it lacks the time or label that
   * starts the others.
   */
  static JoinedLines unlabelled(ByteSyntax syntax, List<List<Token>> byLine) {
    NavigableMap<Integer, List<Token>> rows = rows(byLine);
    Set<Integer> labelled = new HashSet<>();
    rows.forEach(
        (line, row) -> {
          List<Token> tokens = byLine.get(line);
          if (!tokens.get(0).text().equals(row.get(0).text())
              || row.get(0).gap().matches(".*[\\w~].*")) {
            labelled.add(line);
          }
        });
    return labelled.isEmpty() ? NONE : join(syntax, rows, labelled::contains);
  }

  /**
   * Joins the short reads of a serial port to the row above. They have the label of a long row,
   * whatever its numbers are.
   */
  static JoinedLines shortReads(ByteSyntax syntax, List<List<Token>> byLine) {
    NavigableMap<Integer, List<Token>> rows = rows(byLine);
    rows.values().removeIf(row -> Token.size(row) <= ColumnChoice.SHORTEST_OF_SEVERAL);
    Set<Integer> starts = Set.copyOf(rows.keySet());
    Set<String> labels =
        starts.stream()
            .map(
                line ->
                    label(
                        byLine.get(line),
                        Collections.indexOfSubList(byLine.get(line), rows.get(line))))
            .collect(Collectors.toSet());
    for (int line = 0; line < byLine.size(); line++) {
      List<Token> tokens = starts.contains(line) ? List.of() : byLine.get(line);
      for (int at = Math.max(0, tokens.size() - ColumnChoice.SHORTEST_OF_SEVERAL);
          at < tokens.size();
          at++) {
        if (labels.contains(label(tokens, at))) {
          rows.putIfAbsent(line, tokens.subList(at, tokens.size()));
        }
      }
    }
    return join(syntax, rows, starts::contains);
  }

  private static String label(List<Token> tokens, int first) {
    return (tokens.stream()
                .limit(first)
                .map(token -> token.gap() + token.text())
                .collect(Collectors.joining())
            + tokens.get(first).gap())
        .replaceAll("\\d+| ", "");
  }

  private static BitSet numbers(Collection<Integer> indexes) {
    BitSet numbers = new BitSet();
    indexes.forEach(index -> numbers.set(index + 1));
    return numbers;
  }

  /**
   * Joins rows that were wrapped. A row continues the one above if that has the full width, as
   * several have.
   */
  static JoinedLines wrapped(ByteSyntax syntax, List<List<Token>> byLine) {
    NavigableMap<Integer, List<Token>> rows = rows(byLine);
    List<Integer> sizes = rows.values().stream().map(Token::size).toList();
    int width = sizes.stream().max(Integer::compare).orElse(0);
    int full = Collections.frequency(sizes, width);
    return width < 8 || full < 2 || sizes.size() - full < 2
        ? NONE
        : join(
            syntax,
            rows,
            line -> Token.size(rows.headMap(line, false).lastEntry().getValue()) < width);
  }

  /**
   * Joins rows by their times. Each row has a time, and a pause ends a frame. The pauses are above
   * the widest jump in gaps.
   */
  static JoinedLines timed(List<String> lines, ByteSyntax syntax, List<List<Token>> byLine) {
    NavigableMap<Integer, List<Token>> rows = rows(byLine);
    Map<Integer, Double> gaps = new HashMap<>();
    double last = Double.NaN;
    for (int line : List.copyOf(rows.keySet())) {
      Matcher time = TIME.matcher(lines.get(line));
      if (!time.find()) {
        rows.remove(line);
        continue;
      }
      double seconds =
          Double.parseDouble(time.group(time.group(3) == null ? 4 : 3))
              + (time.group(1) == null
                  ? 0
                  : 3600 * Double.parseDouble(time.group(1))
                      + 60 * Double.parseDouble(time.group(2)));
      gaps.put(line, Math.abs(seconds - last));
      last = seconds;
      // Beside a lone byte, other columns may look like bytes too.
      List<Token> tokens = byLine.get(line);
      List<Token> marked = tokens.stream().filter(token -> token.text().startsWith("0x")).toList();
      if (marked.size() == 1 || (time.group(4) != null && tokens.size() <= 2)) {
        rows.put(line, marked.size() == 1 ? marked : List.of(tokens.get(tokens.size() - 1)));
      }
    }
    double[] sorted =
        gaps.values().stream().mapToDouble(gap -> gap).filter(gap -> gap >= 0).sorted().toArray();
    double pause = Double.POSITIVE_INFINITY;
    for (int i = sorted.length - 1; i > sorted.length / 3; i--) {
      pause = sorted[i] > PAUSE * sorted[i - 1] ? sorted[i] : pause;
    }
    double least = pause;
    return Double.isInfinite(pause)
        ? NONE
        : join(syntax, rows, line -> gaps.getOrDefault(line, 0.0) >= least);
  }

  /**
   * Pairs the items of two lists. The messages come first, and then their checksums, on one line or
   * on a line each.
   */
  static JoinedLines twoLists(ByteSyntax syntax, List<List<Token>> byLine) {
    List<Map.Entry<Integer, List<Token>>> rows = List.copyOf(rows(byLine).entrySet());
    for (int count : new int[] {rows.size() - 1, rows.size() % 2 == 0 ? rows.size() / 2 : 0}) {
      if (count < 2) {
        continue;
      }
      byte[] checks =
          syntax.join(
              rows.stream().skip(count).flatMap(row -> byLine.get(row.getKey()).stream()).toList());
      int size = checks.length / count;
      List<Frame> frames = new ArrayList<>();
      for (int i = 0;
          i < count && size * count == checks.length && size <= Frame.LONGEST_CHECK;
          i++) {
        byte[] message = syntax.join(rows.get(i).getValue());
        if (message.length > size) {
          frames.add(
              new Frame(
                  rows.get(i).getKey() + 1,
                  ByteBuffer.allocate(message.length + size)
                      .put(message)
                      .put(checks, i * size, size)
                      .array()));
        }
      }
      if (frames.size() == count) {
        return new JoinedLines(frames, numbers(rows.stream().map(Map.Entry::getKey).toList()));
      }
    }
    return NONE;
  }

  private static NavigableMap<Integer, List<Token>> rows(List<List<Token>> byLine) {
    NavigableMap<Integer, List<Token>> rows = new TreeMap<>();
    for (int i = 0; i < byLine.size(); i++) {
      for (List<Token> row : ColumnChoice.LONGEST.frames(byLine.get(i))) {
        rows.put(i, List.copyOf(row));
      }
    }
    return rows;
  }

  private static JoinedLines join(
      ByteSyntax syntax, NavigableMap<Integer, List<Token>> rows, IntPredicate starts) {
    NavigableMap<Integer, List<Token>> joined = new TreeMap<>();
    rows.forEach(
        (line, row) ->
            joined
                .computeIfAbsent(
                    joined.isEmpty() || starts.test(line) ? line : joined.lastKey(),
                    unused -> new ArrayList<>())
                .addAll(row));
    return new JoinedLines(
        joined.entrySet().stream()
            .map(frame -> new Frame(frame.getKey() + 1, syntax.join(frame.getValue())))
            .toList(),
        numbers(rows.keySet()));
  }

  /** Joins lines up to the end of a paragraph, or else each line with a short one after it. */
  static JoinedLines of(
      List<String> lines, ByteSyntax syntax, List<List<Token>> byLine, boolean checkLines) {
    List<Frame> frames = new ArrayList<>();
    BitSet used = new BitSet();
    List<Token> open = new ArrayList<>();
    int start = 0;
    int widest = 0;
    for (int i = 0; i < lines.size(); i++) {
      List<Token> row =
          ColumnChoice.LONGEST_MIXED.frames(byLine.get(i)).stream().findFirst().orElse(List.of());
      if (!row.isEmpty()) {
        if (open.isEmpty()) {
          start = i + 1;
          widest = 0;
        } else if (syntax == ByteSyntax.TEXT) {
          open.add(
              new Token(
                  "", "", "\r\n".repeat(byLine.get(i - 1).isEmpty() ? 2 : 1).getBytes(US_ASCII)));
        }
        widest = Math.max(widest, Token.size(row));
        open.addAll(row);
        used.set(i + 1);
      }
      boolean ends =
          checkLines
              ? !row.isEmpty()
                  && syntax.join(row).length <= Frame.LONGEST_CHECK
                  && Token.size(row) < widest
              : (row.isEmpty() && (lines.get(i).isBlank() || !LogNoise.isComment(lines.get(i))))
                  || CLOSED.matcher(lines.get(i)).matches();
      boolean tooLong = open.size() > ByteSyntax.LONGEST_RUN;
      if ((ends || tooLong || i == lines.size() - 1) && !open.isEmpty()) {
        frames.add(new Frame(start, syntax.join(open)));
        open.clear();
      }
      if (tooLong) {
        break;
      }
    }
    return new JoinedLines(frames, used);
  }
}
