package io.crcsmith.cli.source;

import java.util.ArrayList;
import java.util.List;

/** Builds a command for a Javadoc comment, in lines that a shell joins again. */
final class ShellCommand {
  /** The columns of a line that remain beside the comment's star and the closing backslash. */
  private static final int COLUMNS = 100 - " * ".length() - " \\".length();

  private static final String INDENT = "   ";

  private final List<String> lines = new ArrayList<>();

  ShellCommand(String start) {
    lines.add(start);
  }

  /** Adds an option with its value. It is broken between its words only if no line can hold it. */
  ShellCommand add(String option) {
    // Javadoc would take a line that starts with an annotation for a tag.
    boolean fits = INDENT.length() + 1 + option.length() <= COLUMNS;
    for (String part : fits ? new String[] {option} : option.split(" (?!@)", -1)) {
      int last = lines.size() - 1;
      if (lines.get(last).length() + 1 + part.length() <= COLUMNS) {
        lines.set(last, lines.get(last) + " " + part);
      } else {
        lines.add(INDENT + " " + part);
      }
    }
    return this;
  }

  @Override
  public String toString() {
    return String.join(" \\\n", lines);
  }
}
