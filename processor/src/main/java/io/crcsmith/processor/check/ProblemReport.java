package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;

/**
 * Collects the errors, warnings and notes for one annotated type, so that checking can carry on
 * after each.
 */
public final class ProblemReport {
  /** An error, a warning or a note, and where it belongs. */
  public record Problem(Diagnostic.Kind kind, SourceLocation location, String text) {
    static Problem error(SourceLocation location, Message message, Object... arguments) {
      return new Problem(Diagnostic.Kind.ERROR, location, message.format(arguments));
    }

    /** Returns whether the problem stops the class from being generated. */
    public boolean isError() {
      return kind == Diagnostic.Kind.ERROR;
    }
  }

  private final List<Problem> problems = new ArrayList<>();
  private boolean warningsSuppressed;

  /** Starts with no problems. */
  public ProblemReport() {}

  /** Adds a problem that stops the class from being generated. */
  public void error(SourceLocation location, Message message, Object... arguments) {
    add(Problem.error(location, message, arguments));
  }

  void warning(SourceLocation location, Message message, Object... arguments) {
    add(new Problem(Diagnostic.Kind.WARNING, location, message.format(arguments)));
  }

  void add(Problem problem) {
    if (problem.isError() || !warningsSuppressed) {
      problems.add(problem);
    }
  }

  /** Drops the warnings and notes that are added from now on. */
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
