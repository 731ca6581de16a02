package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.SourceLocation;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the errors and warnings for one annotated type, so that checking can carry on after
 * each.
 */
public final class ProblemReport {
  /** An error or a warning, and where it belongs. */
  public record Problem(boolean isError, SourceLocation location, String text) {}

  private final List<Problem> problems = new ArrayList<>();

  private boolean warningsSuppressed;

  /** Starts with no problems. */
  public ProblemReport() {}

  /** Adds a problem that stops the class from being generated. */
  public void error(SourceLocation location, Message message, Object... arguments) {
    problems.add(new Problem(true, location, message.format(arguments)));
  }

  void warning(SourceLocation location, Message message, Object... arguments) {
    if (!warningsSuppressed) {
      problems.add(new Problem(false, location, message.format(arguments)));
    }
  }

  /** Drops the warnings that are added from now on. */
  void suppressWarnings() {
    warningsSuppressed = true;
  }

  boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  /** Returns the problems in the order that they were found. */
  public List<Problem> problems() {
    return List.copyOf(problems);
  }
}
