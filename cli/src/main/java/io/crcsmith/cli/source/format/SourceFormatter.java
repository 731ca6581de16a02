package io.crcsmith.cli.source.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Lays out generated source so that google-java-format leaves it as it is. It knows only the forms
 * that the emitters write: statements with a space on both sides of each binary operator.
 */
public final class SourceFormatter {
  static final int COLUMNS = 100;

  private SourceFormatter() {}

  /** Returns the source with its long lines wrapped, and its Javadoc filled. */
  public static String format(String source) {
    StringBuilder out = new StringBuilder();
    for (Iterator<String> lines = source.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      String text = line.strip();
      int indent = line.length() - line.stripLeading().length();
      if (text.equals("/**")) {
        List<String> comment = new ArrayList<>();
        for (String next = lines.next().strip(); !next.equals("*/"); next = lines.next().strip()) {
          String row = next.substring(Math.min(2, next.length()));
          if (continuesParagraph(comment, row)) {
            row = comment.remove(comment.size() - 1) + " " + row;
          }
          comment.add(row);
        }
        out.append(JavadocFiller.fill(comment, indent));
      } else if (text.isEmpty() || text.startsWith("/") || text.startsWith("@")) {
        out.append(line).append('\n');
      } else if (text.equals("}") && endsWithOpenBlock(out)) {
        out.insert(out.length() - 1, '}');
      } else {
        // Where a statement must break depends on the lengths of the user's names.
        while (!isWholeStatement(text)) {
          String next = lines.next().strip();
          text +=
              (text.endsWith("(") || text.endsWith("{") || next.startsWith("}") ? "" : " ") + next;
        }
        out.append(" ".repeat(indent))
            .append(indent + text.length() <= COLUMNS ? text : StatementWrapper.wrap(text, indent))
            .append('\n');
      }
    }
    return out.toString();
  }

  private static boolean isWholeStatement(String text) {
    return text.endsWith(";")
        || text.endsWith("}")
        || (text.endsWith("{") && !text.endsWith("= {"));
  }

  /** Returns whether a line of Javadoc is more of the text in the line before. */
  private static boolean continuesParagraph(List<String> comment, String row) {
    return !comment.isEmpty()
        && !comment.contains("<pre>")
        && !comment.get(comment.size() - 1).isEmpty()
        && !row.matches("|[<@].*");
  }

  private static boolean endsWithOpenBlock(StringBuilder out) {
    return out.charAt(out.length() - 2) == '{';
  }
}
