package io.crcsmith.cli.source.format;

import java.util.List;

/**
 * Fills the paragraphs, list items and tags of a Javadoc comment. What is inside {@code <pre>}
 * stays as it is.
 */
final class JavadocFiller {
  private JavadocFiller() {}

  /**
   * Returns the comment, given its lines without their stars. Each paragraph, item or tag is one
   * line.
   */
  static String fill(List<String> lines, int indent) {
    String margin = " ".repeat(indent);
    String oneLine = margin + "/** " + lines.get(0) + " */";
    if (lines.size() == 1 && oneLine.length() <= SourceFormatter.COLUMNS) {
      return oneLine + "\n";
    }
    StringBuilder out = new StringBuilder(margin).append("/**\n");
    boolean verbatim = false;
    for (String line : lines) {
      verbatim = line.equals("<pre>") || (verbatim && !line.equals("</pre>"));
      boolean item = line.startsWith("<li>");
      StringBuilder row = new StringBuilder(margin).append(item ? " *  " : " *");
      int empty = row.length();
      for (String word :
          line.isEmpty()
              ? List.<String>of()
              : verbatim ? List.of(line) : List.of(line.split(" +"))) {
        if (row.length() > empty && row.length() + 1 + word.length() > SourceFormatter.COLUMNS) {
          out.append(row).append('\n');
          row =
              new StringBuilder(margin)
                  .append(" *")
                  .append(" ".repeat(item ? 6 : line.startsWith("@") ? 4 : 0));
        }
        row.append(' ').append(word);
      }
      out.append(row).append('\n');
    }
    return out.append(margin).append(" */\n").toString();
  }
}
