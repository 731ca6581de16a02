package io.crcsmith.cli.source.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Wraps one long statement or declaration, by marking it up for a {@link LineBreaker} from its
 * loosest operator in.
 */
final class StatementWrapper {
  private static final int CONTINUATION = 4;

  /**
   * A list is filled, and not written one item to a line, if all its items are shorter than this.
   */
  private static final int SHORT_ITEM = 10;

  private static final int MAX_TABLE_COLUMNS = 8;
  private static final List<String> ASSIGNMENTS = List.of(" = ", " ^= ", " += ", " -= ", " &= ");

  /** The binary operators, by ascending precedence. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of(" || "),
          List.of(" && "),
          List.of(" | "),
          List.of(" ^ "),
          List.of(" & "),
          List.of(" == ", " != "),
          List.of(" < ", " > ", " <= ", " >= "),
          List.of(" << ", " >> ", " >>> "),
          List.of(" + ", " - "),
          List.of(" * ", " / ", " % "));

  private static final Pattern CAST = Pattern.compile("\\([\\w.]+\\) (?=[\\w(~-])");
  private static final Pattern TABLE = Pattern.compile("([^=]* = \\{)(.*)};");
  private static final Pattern KEYWORD =
      Pattern.compile("return |throw |(?:} else )?if |while |for |try ");
  private static final Pattern METHOD = Pattern.compile("([^(]*\\()(.*)\\)(?: (throws .*))? \\{");

  private final LineBreaker out = new LineBreaker();

  private StatementWrapper() {}

  /** Returns the lines of a statement that starts at an indent, without that first indent. */
  static String wrap(String statement, int indent) {
    Matcher table = TABLE.matcher(statement);
    if (table.matches()) {
      return table.group(1) + rows(table.group(2), indent + 2) + "\n" + " ".repeat(indent) + "};";
    }
    StatementWrapper wrapper = new StatementWrapper();
    wrapper.statement(statement);
    return wrapper.out.lines(indent);
  }

  /** Returns the elements of an initialiser on one line, or else in rows of a power of two. */
  private static String rows(String elements, int indent) {
    List<String> items = List.of(elements.split(", "));
    int room = SourceFormatter.COLUMNS - indent;
    int widest = items.stream().mapToInt(String::length).max().orElseThrow();
    int each =
        elements.length() <= room
            ? items.size()
            : Math.min(MAX_TABLE_COLUMNS, Integer.highestOneBit((room + 1) / (widest + 2)));
    return IntStream.range(0, items.size())
        .mapToObj(i -> (i % each == 0 ? "\n" + " ".repeat(indent) : " ") + items.get(i))
        .collect(Collectors.joining(","));
  }

  private void statement(String text) {
    Matcher keyword = KEYWORD.matcher(text);
    Matcher method = METHOD.matcher(text);
    String end = text.endsWith(";") ? ";" : " {";
    if (keyword.lookingAt()) {
      out.text(keyword.group());
      expression(text.substring(keyword.end(), text.length() - end.length()));
    } else if (method.matches()) {
      out.group(
          CONTINUATION,
          () -> {
            out.text(method.group(1));
            out.space("", true);
            list(split(method.group(2), List.of(", ")), /* mayFill= */ false);
            out.text(")");
            if (method.group(3) != null) {
              out.space(" ", true);
              out.text(method.group(3));
            }
          });
    } else {
      expression(text.substring(0, text.length() - end.length()));
    }
    out.text(end);
  }

  private void expression(String text) {
    List<String> clauses = split(text, List.of("; "));
    List<String> assignment = split(text, ASSIGNMENTS);
    List<String> choice = split(text, List.of(" ? ", " : "));
    Matcher cast = CAST.matcher(text);
    if (clauses.size() > 1) {
      out.group(CONTINUATION, () -> list(clauses, /* mayFill= */ false));
    } else if (assignment.size() > 1) {
      out.text(assignment.get(0) + assignment.get(1).stripTrailing());
      continued(String.join("", assignment.subList(2, assignment.size())));
    } else if (choice.size() > 1) {
      operators(choice, /* filling= */ false);
    } else {
      OPERATORS.stream()
          .map(level -> split(text, level))
          .filter(parts -> parts.size() > 1)
          .findFirst()
          .ifPresentOrElse(
              parts -> operators(parts, areShort(parts)),
              () -> {
                if (cast.lookingAt()) {
                  out.text(cast.group().strip());
                  continued(text.substring(cast.end()));
                } else {
                  primary(text);
                }
              });
    }
  }

  private void continued(String expression) {
    out.group(
        CONTINUATION,
        () -> {
          out.space(" ", false);
          expression(expression);
        });
  }

  private void operators(List<String> parts, boolean filling) {
    out.group(
        CONTINUATION,
        () -> {
          expression(parts.get(0));
          for (int i = 1; i < parts.size(); i += 2) {
            out.space(" ", filling);
            out.text(parts.get(i).stripLeading());
            expression(parts.get(i + 1));
          }
        });
  }

  /** Adds names, literals and brackets, with what is in the brackets. */
  private void primary(String text) {
    int from = 0;
    for (int at = 0; at < text.length(); at = skip(text, at)) {
      char bracket = text.charAt(at);
      int close = skip(text, at) - 1;
      if ((bracket == '(' || bracket == '[') && close > at + 1) {
        out.text(text.substring(from, at + 1));
        String inside = text.substring(at + 1, close);
        if (bracket == '(' && (at == 0 || !Character.isJavaIdentifierPart(text.charAt(at - 1)))) {
          expression(inside);
        } else {
          out.group(
              CONTINUATION,
              () -> {
                out.space("", false);
                arguments(split(inside, List.of(", ")));
              });
        }
        from = close;
      }
    }
    out.text(text.substring(from));
  }

  private void arguments(List<String> parts) {
    if (parts.size() > 1 && parts.get(0).startsWith("\"") && parts.get(0).contains("%")) {
      out.group(
          0,
          () -> {
            out.text(parts.get(0) + ",");
            out.space(" ", false);
            list(parts.subList(2, parts.size()), /* mayFill= */ true);
          });
    } else {
      list(parts, /* mayFill= */ true);
    }
  }

  private void list(List<String> parts, boolean mayFill) {
    out.group(
        0,
        () -> {
          expression(parts.get(0));
          for (int i = 1; i < parts.size(); i += 2) {
            out.text(parts.get(i).strip());
            out.space(" ", mayFill && areShort(parts));
            expression(parts.get(i + 1));
          }
        });
  }

  private static boolean areShort(List<String> parts) {
    return parts.stream().allMatch(part -> part.length() < SHORT_ITEM);
  }

  /** Returns the operands and the separators between them, leaving brackets and strings whole. */
  private static List<String> split(String text, List<String> separators) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < text.length(); at = Math.max(from, skip(text, at))) {
      for (String separator : separators) {
        if (at >= from && text.startsWith(separator, at)) {
          parts.add(text.substring(from, at));
          parts.add(separator);
          from = at + separator.length();
        }
      }
    }
    parts.add(text.substring(from));
    return parts;
  }

  /**
   * Returns the index after the character, the string or the bracketed text that starts at an
   * index.
   */
  private static int skip(String text, int start) {
    char first = text.charAt(start);
    int at = start + 1;
    if (first == '"') {
      while (text.charAt(at) != '"') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return at + 1;
    }
    if ("([{".indexOf(first) < 0) {
      return at;
    }
    while (")]}".indexOf(text.charAt(at)) < 0) {
      at = skip(text, at);
    }
    return at + 1;
  }
}
