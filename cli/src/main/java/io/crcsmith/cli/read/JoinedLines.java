package io.crcsmith.cli.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Frames that run over several lines, and the numbers of all those lines. */
record JoinedLines(List<Frame> frames, Set<Integer> used) {
  /** Joins lines up to the end of a paragraph, or else each line with a short one after it. */
  static JoinedLines of(
      List<String> lines, Syntax syntax, List<List<Token>> byLine, boolean checkLines) {
    List<Frame> frames = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    List<Token> open = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      List<Token> row =
          Columns.LONGEST_MIXED.frames(byLine.get(i)).stream().findFirst().orElse(List.of());
      if (!row.isEmpty()) {
        if (open.isEmpty()) {
          start = i + 1;
        } else if (syntax == Syntax.TEXT) {
          open.add(
              new Token(
                  "", "", "\r\n".repeat(byLine.get(i - 1).isEmpty() ? 2 : 1).getBytes(US_ASCII)));
        }
        open.addAll(row);
        used.add(i + 1);
      }
      boolean ends =
          checkLines
              ? !row.isEmpty()
                  && start <= i
                  && syntax.join(row).length <= Frame.LONGEST_CHECK
                  && 2 * Token.size(row) < Token.size(open)
              : (row.isEmpty() && (lines.get(i).isBlank() || !Chatter.isComment(lines.get(i))))
                  || lines.get(i).matches(".*[}\\]][;,]?\\s*");
      if ((ends || i == lines.size() - 1) && !open.isEmpty()) {
        frames.add(new Frame(start, syntax.join(open)));
        open.clear();
      }
    }
    return new JoinedLines(frames, used);
  }
}
