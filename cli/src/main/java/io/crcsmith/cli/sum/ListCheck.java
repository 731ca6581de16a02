package io.crcsmith.cli.sum;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.io.Terminal;
import io.crcsmith.cli.io.TextLines;
import io.crcsmith.cli.models.Engine;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Checks one list, a line at a time. */
final class ListCheck {
  private static final int MOST_ENGINES = 128;

  private final Terminal terminal;
  private final String list;
  private final ListParser parser;
  private final Summer summer;
  private final Map<CrcModel, Engine> engines = new HashMap<>();
  private long checked;
  private long different;
  private long missing;
  private long unreadable;
  private boolean malformed;

  ListCheck(Terminal terminal, String list, ListParser parser, Summer summer) {
    this.terminal = terminal;
    this.list = list;
    this.parser = parser;
    this.summer = summer;
  }

  /** Returns the exit status. */
  int run() {
    try (TextLines lines = new TextLines(terminal.open(list))) {
      long number = 1;
      for (String line = lines.next(); line != null; line = lines.next(), number++) {
        if (!parser.isComment(line)) {
          Optional<Entry> entry = parser.parse(line);
          entry.ifPresent(this::check);
          if (entry.isEmpty()) {
            terminal.warn(list + ", line " + number + ": " + parser.expectation());
            malformed = true;
          }
        }
      }
      if (checked == 0) {
        terminal.warn(list + ": no sums to check");
      }
    } catch (IOException e) {
      terminal.warn(Terminal.describe(list, e));
      malformed = true;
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

  private void check(Entry entry) {
    checked++;
    String outcome;
    try {
      outcome = matches(entry) ? "OK" : "FAILED";
      different += outcome.equals("OK") ? 0 : 1;
    } catch (IOException e) {
      terminal.warn(Terminal.describe(entry.name(), e));
      outcome = "FAILED open or read";
      missing += e instanceof NoSuchFileException ? 1 : 0;
      unreadable += e instanceof NoSuchFileException ? 0 : 1;
    }
    terminal.out().println(Format.verdict(entry.name(), outcome));
  }

  private boolean matches(Entry entry) throws IOException {
    // An SFV list from Windows has its own separator.
    String name =
        entry.format() == Format.SFV && !new File(entry.name()).exists()
            ? entry.name().replace('\\', '/')
            : entry.name();
    if (name.equals("-") && (list.equals("-") || entry.models().size() > 1)) {
      throw new IOException(
          "standard input can be read only once; put the list in a file, and give -m");
    }
    for (CrcModel model : entry.models()) {
      if (engines.size() > MOST_ENGINES) {
        engines.clear();
      }
      Summer.Result actual =
          summer.sum(name, engines.computeIfAbsent(model, Engine::new), entry.format());
      if (actual.crc().equals(entry.crc())
          && (entry.format() != Format.CKSUM || actual.size() == entry.size())) {
        return true;
      }
    }
    return false;
  }
}
