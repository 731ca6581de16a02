package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.Site;
import java.util.ArrayList;
import java.util.List;

/** The problems of one annotated type. Checks add to it and carry on. */
public final class Report {
  /** An error or a warning, and where it belongs. */
  public record Problem(boolean isError, Site site, String text) {}

  private final List<Problem> problems = new ArrayList<>();

  private boolean warningsSuppressed;

  /** Starts with no problems. */
  public Report() {}

  /** Adds a problem that stops the class from being generated. */
  public void error(Site site, Message message, Object... arguments) {
    problems.add(new Problem(true, site, message.format(arguments)));
  }

  void warning(Site site, Message message, Object... arguments) {
    if (!warningsSuppressed) {
      problems.add(new Problem(false, site, message.format(arguments)));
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
