package io.crcsmith.cli.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the source code of a checksum routine, whose constants must not be read as frames. */
public final class PastedCode {
  /** What to do in place of pasting code. */
  public static final String ADVICE =
      "Run it on a dozen messages and paste each with its CRC, in hex, one on each line; or paste"
          + " its look-up table. If these lines are frames, add --input. docs/replacing.md shows"
          + " how to read the model from the code";

  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)^[\\s\\h{}]*+(?:(?:for|foreach|while|if|else|elif|return|def|fn|func|function|sub|let|var)\\b|#\\h*+(?:include|define)\\b)|\\b(?:for|while|if)"
              + " ?\\(");

  /** An XOR, a shift by a number, or an addition to a variable. */
  private static final Pattern OPERATOR =
      Pattern.compile(
          "(?i)[\\w)\\]] ?(?:\\^=?|(?:<<|>>>?)=|\\+=) ?[\\w(*~]|[a-z)\\]] ?(?:<<|>>>?) ?\\d{1,2}"
              + " ?(?:[);&|^]|$)|\\w xor [\\w(&]");

  private static final Pattern STATEMENT =
      Pattern.compile("(?!.*\\b\\d\\w* ?, ?-?\\d\\w* ?, ?-?\\d)(?:.*[;{})]|else|[*/@].*)");
  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:int|long|short|char|void|u?int\\d+_t|return|new) |\\w\\(.*\\);");

  /** A line of the code that has this many bytes in a row may be a test frame. */
  private static final int MIN_FRAME_BYTES = 4;

  private PastedCode() {}

  /** Returns whether some lines are source code. */
  public static boolean isCode(List<String> lines) {
    boolean routine =
        lines.stream().anyMatch(line -> !LogNoise.isBare(line) && KEYWORD.matcher(line).find())
            && lines.stream().anyMatch(line -> OPERATOR.matcher(line).find());
    return routine || areStatements(withoutBlockComments(lines));
  }

  /**
   * Returns the lines of source code, with only those left that may be test frames.
   *
   * @throws IllegalArgumentException if none may be
   */
  public static List<String> possibleFrames(List<String> code) {
    List<String> rest =
        withoutBlockComments(code).stream()
            .map(line -> line.isBlank() || mayBeAFrame(line) ? line : "?")
            .toList();
    if (rest.stream().allMatch(line -> line.isBlank() || line.equals("?"))) {
      throw new IllegalArgumentException("this is source code, and has no frames. " + ADVICE);
    }
    return rest;
  }

  /** Returns as many lines, with each comment between a slash and a star blanked out. */
  private static List<String> withoutBlockComments(List<String> lines) {
    List<String> rest = new ArrayList<>();
    boolean inComment = false;
    for (String line : lines) {
      String code = ((inComment ? "/*" : "") + line).replaceAll("/\\*.*?\\*/", "");
      int opening = code.indexOf("/*");
      inComment = opening >= 0;
      rest.add(inComment ? code.substring(0, opening) : code);
    }
    return rest;
  }

  /** Returns whether all the lines are C or Java, and none has a list of numbers. */
  private static boolean areStatements(List<String> lines) {
    return lines.stream()
            .map(LogNoise::withoutSyntax)
            .allMatch(
                line ->
                    (line.isBlank()
                            || (!LogNoise.isBare(line)
                                && STATEMENT.matcher(line.strip()).matches()))
                        && !mayBeAFrame(line))
        && lines.stream()
            .anyMatch(line -> OPERATOR.matcher(line).find() || DECLARATION.matcher(line).find());
  }

  private static boolean mayBeAFrame(String line) {
    return !OPERATOR.matcher(line).find()
        && Stream.of(ByteSyntax.HEX, ByteSyntax.DECIMAL, ByteSyntax.ESCAPED)
            .flatMap(syntax -> ColumnChoice.LONGEST.frames(syntax.tokens(line)).stream())
            .anyMatch(
                row ->
                    row.size() >= MIN_FRAME_BYTES
                        || (Token.size(row) > MIN_FRAME_BYTES && !line.contains("#")));
  }
}
