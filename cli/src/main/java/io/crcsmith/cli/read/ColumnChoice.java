package io.crcsmith.cli.read;

import io.crcsmith.cli.prior.ReadingPrior;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Lists the ways to choose which tokens of a line make up a frame. */
enum ColumnChoice {
  /** The longest row of tokens with one separator. */
  LONGEST("one frame on each line", 0),
  /** The longest row of tokens with any separators. */
  LONGEST_MIXED("one frame on each line", 0),
  /** The same, parted where the spaces widen. */
  LONGEST_NARROW("one frame on each line", ReadingPrior.COLUMNS),
  LONGEST_TOKEN("one frame on each line", ReadingPrior.COLUMNS),
  /** That row, and the number that a CRC column puts after it. */
  WITH_CHECK("one frame on each line, with its check in a later column", ReadingPrior.COLUMNS),
  /** That row, and all that follows it. */
  TO_THE_END("one frame on each line, from its longest row of bytes on", ReadingPrior.COLUMNS),
  EVERYTHING("one frame on each line, from all its columns", ReadingPrior.APART),
  EACH_ROW("several frames on a line", ReadingPrior.COLUMNS),
  EACH_TOKEN("a frame for each group of digits", ReadingPrior.COLUMNS),
  /** The row with the most tokens. It and the next three pass over an identifier that is longer. */
  MOST_TOKENS("one frame on each line, from its separate bytes", ReadingPrior.APART),
  LAST_ROW("one frame on each line, from its last row of bytes", ReadingPrior.APART),
  FIRST_TOKEN("one frame on each line, from its first group of digits", ReadingPrior.APART),
  LAST_TOKEN("one frame on each line, from its last group of digits", ReadingPrior.APART);

  private static final Pattern SEPARATOR =
      Pattern.compile(
          "[\\s\\h]*+(?:[,:;|.\\-][\\s\\h]*+)?|[\\]>)}] ?[\\[<({]|[\"']?[,;\\t] ?[\"']?");
  private static final Pattern SPACES = Pattern.compile("[ \u00a0]+");

  /**
   * The shortest frame among several on a line. Anything shorter among several on a line is more
   * likely a count or an address.
   */
  static final int SHORTEST_OF_SEVERAL = 3;

  final String description;
  final double cost;

  ColumnChoice(String description, double cost) {
    this.description = description;
    this.cost = cost;
  }

  /** Returns the tokens of each frame. */
  List<List<Token>> frames(List<Token> tokens) {
    if (tokens.isEmpty()) {
      return List.of();
    }
    return switch (this) {
      case LONGEST -> List.of(longest(rows(tokens, false)));
      case LONGEST_MIXED -> List.of(longest(split(tokens, ColumnChoice::isSeparator)));
      case LONGEST_NARROW -> List.of(longest(rows(tokens, true)));
      case LONGEST_TOKEN -> List.of(longest(split(tokens, gap -> false)));
      case WITH_CHECK -> List.of(withCheck(split(tokens, ColumnChoice::isSeparator)));
      case TO_THE_END ->
          List.of(
              tokens.subList(
                  Collections.indexOfSubList(tokens, longest(rows(tokens, false))), tokens.size()));
      case MOST_TOKENS ->
          List.of(Collections.max(rows(tokens, false), Comparator.comparingInt(List::size)));
      case LAST_ROW -> oneOfSeveral(rows(tokens, false), true);
      case FIRST_TOKEN -> oneOfSeveral(split(tokens, gap -> false), false);
      case LAST_TOKEN -> oneOfSeveral(split(tokens, gap -> false), true);
      case EVERYTHING -> List.of(tokens);
      case EACH_ROW -> several(rows(tokens, false));
      case EACH_TOKEN -> several(split(tokens, gap -> false));
    };
  }

  static boolean isSeparator(String gap) {
    return gap.equals(" ") || SEPARATOR.matcher(gap).matches();
  }

  /** Parts the tokens wherever the gap is not the line's commonest separator. */
  private static List<List<Token>> rows(List<Token> tokens, boolean exactSpaces) {
    UnaryOperator<String> tidy =
        gap -> exactSpaces || gap.equals(" ") ? gap : SPACES.matcher(gap).replaceAll(" ");
    Map<String, Integer> counts = new TreeMap<>();
    tokens.stream()
        .skip(1)
        .map(Token::gap)
        .filter(ColumnChoice::isSeparator)
        .forEach(gap -> counts.merge(tidy.apply(gap), 1, Integer::sum));
    String usual =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(" ");
    return split(tokens, gap -> tidy.apply(gap).equals(usual));
  }

  private static List<List<Token>> split(List<Token> tokens, Predicate<String> joins) {
    List<List<Token>> rows = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= tokens.size(); i++) {
      if (i == tokens.size() || !joins.test(tokens.get(i).gap())) {
        rows.add(tokens.subList(start, i));
        start = i;
      }
    }
    return rows;
  }

  private static List<Token> longest(List<List<Token>> rows) {
    return Collections.max(rows, Comparator.comparingInt(Token::size));
  }

  private static List<Token> withCheck(List<List<Token>> rows) {
    List<Token> frame = new ArrayList<>(longest(rows));
    int index = rows.indexOf(longest(rows));
    if (index < rows.size() - 1) {
      frame.addAll(rows.get(rows.size() - 1));
    } else if (index > 0) {
      frame.addAll(rows.get(index - 1));
    }
    return frame;
  }

  private static List<List<Token>> oneOfSeveral(List<List<Token>> rows, boolean last) {
    List<List<Token>> candidates = several(rows);
    return candidates.size() < 2
        ? List.of()
        : List.of(candidates.get(last ? candidates.size() - 1 : 0));
  }

  private static List<List<Token>> several(List<List<Token>> rows) {
    return rows.stream().filter(row -> Token.size(row) >= SHORTEST_OF_SEVERAL).toList();
  }
}
