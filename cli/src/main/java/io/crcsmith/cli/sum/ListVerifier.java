package io.crcsmith.cli.sum;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.io.TextLines;
import io.crcsmith.cli.models.AnyWidthCrc;
import io.crcsmith.text.UserText;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Implements {@code sum --check} for one list. A line that fits several formats is read in the
 * format that most of the list has.
 */
final class ListVerifier {
  private static final int MAX_ENGINES = 128;

  /** The list is read this many characters ahead, which is all of nearly any list. */
  private static final int AHEAD = 2 << 20;

  /** What holding a line takes beside its text. */
  private static final int LINE_OVERHEAD = 64;

  /** Of each kind of remark, this many are printed. */
  private static final int MAX_REMARKS = 5;

  private record Line(long number, String text, boolean codePage, List<ListEntry> entries) {}

  private final Map<ListFormat, Long> votes = new EnumMap<>(ListFormat.class);
  private final Map<String, Long> remarks = new LinkedHashMap<>();
  private final FileFinder names;
  private final Terminal terminal;
  private final String list;
  private final ListParser parser;
  private final FileCrcCalculator fileCrcs;
  private final Map<CrcModel, AnyWidthCrc> engines = new HashMap<>();
  private long checked;
  private long different;
  private long missing;
  private long unreadable;
  private boolean malformed;

  ListVerifier(Terminal terminal, String list, ListParser parser, FileCrcCalculator fileCrcs) {
    this.terminal = terminal;
    this.list = list;
    this.names = new FileFinder(list);
    this.parser = parser;
    this.fileCrcs = fileCrcs;
  }

  /** Returns the exit status. */
  int run() {
    List<Line> ahead = new ArrayList<>();
    Optional<IOException> failure = Optional.empty();
    try (TextLines lines = new TextLines(terminal.open(list))) {
      long number = 1;
      long held = 0;
      for (String text = lines.next(); text != null; text = lines.next(), number++) {
        List<ListEntry> entries = text.isBlank() ? List.of() : parser.parse(text);
        boolean comment = ListParser.looksLikeComment(text);
        entries.stream()
            .filter(entry -> !comment)
            .forEach(entry -> votes.merge(entry.format(), 1L, Long::sum));
        if (!entries.isEmpty() || !(comment || text.isBlank())) {
          ahead.add(new Line(number, text, lines.wasCodePage(), entries));
          held += text.length() + LINE_OVERHEAD;
        }
        if (held > AHEAD) {
          ahead.forEach(this::take);
          ahead.clear();
          held = 0;
        }
      }
    } catch (IOException e) {
      failure = Optional.of(e);
      malformed = true;
    }
    ahead.forEach(this::take);
    remarks.forEach(
        (kind, count) -> {
          if (count > MAX_REMARKS) {
            terminal.warn(list + ": and " + (count - MAX_REMARKS) + " more " + kind);
          }
        });
    failure.ifPresent(e -> terminal.warn(Terminal.describe(list, e)));
    if (checked == 0 && failure.isEmpty()) {
      terminal.warn(list + ": no sums to check");
    }
    StringJoiner faults = new StringJoiner("; ");
    Stream.of(
            Map.entry(" did not match", different),
            Map.entry(": no such file", missing),
            Map.entry(" could not be read", unreadable))
        .filter(fault -> fault.getValue() > 0)
        .forEach(fault -> faults.add(fault.getValue() + " of " + checked + fault.getKey()));
    if (faults.length() > 0) {
      terminal.warn(list + ": " + faults);
    }
    return malformed || checked == 0
        ? Terminal.BAD_INPUT
        : faults.length() > 0 ? Terminal.NO_MATCH : Terminal.OK;
  }

  private void take(Line line) {
    if (line.entries.isEmpty()) {
      remark(line, "that are no entries", parser.expectation());
      malformed = true;
      return;
    }
    ListEntry entry =
        line.entries.size() == 1
            ? line.entries.get(0)
            : Collections.max(
                line.entries,
                Comparator.<ListEntry>comparingLong(each -> votes.getOrDefault(each.format(), 0L))
                    .thenComparing(each -> names.find(each).isPresent())
                    .thenComparing(
                        each ->
                            each.format() == ListFormat.SFV
                                && list.toLowerCase(Locale.ROOT).endsWith(".sfv")));
    Optional<FileFinder.Found> found = names.find(entry);
    if (ListParser.looksLikeComment(line.text) && found.isEmpty() && !isNameInSfv(line.text)) {
      remark(
          line,
          "taken for comments",
          "taken for a comment, since no file is named " + UserText.quote(entry.name()));
      return;
    }
    if (line.codePage) {
      remark(line, "read as Windows-1252", "not UTF-8, and read as Windows-1252");
    }
    found
        .filter(file -> !file.change().isEmpty())
        .ifPresent(
            file ->
                remark(
                    line,
                    "found under another reading of their names",
                    "the name was read " + file.change() + ": " + file.path()));
    check(entry, found.map(FileFinder.Found::path).orElse(entry.name()));
  }

  /**
   * Returns whether a line that looks like a comment is an entry. In an SFV list, a hash with no
   * space after it starts a name, and its file must be there.
   */
  private boolean isNameInSfv(String text) {
    return text.matches("(?s)#\\S.*")
        && votes.values().stream()
            .allMatch(count -> count <= votes.getOrDefault(ListFormat.SFV, 0L));
  }

  private void remark(Line line, String kind, String text) {
    if (remarks.merge(kind, 1L, Long::sum) <= MAX_REMARKS) {
      terminal.warn(list + ", line " + line.number + ": " + text);
    }
  }

  private void check(ListEntry entry, String path) {
    checked++;
    String outcome;
    try {
      outcome = matches(entry, path) ? "OK" : "FAILED";
      different += outcome.equals("OK") ? 0 : 1;
    } catch (IOException e) {
      terminal.warn(Terminal.describe(entry.name(), e));
      outcome = "FAILED open or read";
      missing += e instanceof NoSuchFileException ? 1 : 0;
      unreadable += e instanceof NoSuchFileException ? 0 : 1;
    }
    terminal.out().println(ListFormat.verdict(entry.name(), outcome));
  }

  private boolean matches(ListEntry entry, String name) throws IOException {
    if (name.equals("-") && (list.equals("-") || entry.models().size() > 1)) {
      throw new IOException(
          "standard input can be read only once; put the list in a file, and give -m");
    }
    for (CrcModel model : entry.models()) {
      if (engines.size() > MAX_ENGINES) {
        engines.clear();
      }
      FileCrcCalculator.Result actual =
          fileCrcs.compute(name, engines.computeIfAbsent(model, AnyWidthCrc::new), entry.format());
      if (actual.crc().equals(entry.crc())
          && (entry.format() != ListFormat.CKSUM || actual.size() == entry.size())) {
        return true;
      }
    }
    return false;
  }
}
