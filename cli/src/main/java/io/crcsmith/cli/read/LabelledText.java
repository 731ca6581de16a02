package io.crcsmith.cli.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads frames of text from a log, where each follows a label such as "received:" or "RX". */
final class LabelledText {
  static final String DESCRIPTION = "the text after ";

  private static final Pattern LABEL =
      Pattern.compile("(?i)(?<!\\S)(?:[^\\s\\d]{0,40}[-:<=>\\]|]|[rt]x|recv|received|sent)(?=\\h)");

  /** Matches what follows a label if that is bytes in hex, and so no frame of text. */
  private static final Pattern HEX_BYTES =
      Pattern.compile(
          "\\p{XDigit}{2}([ ,:-]+)(?:(?:0x)?\\p{XDigit}{2}\\1){3}|^\\h*\\p{XDigit}+\\h*$");

  private static final Pattern TRAFFIC =
      Pattern.compile(
          "(?i)\\b(?:[rt]x|recv|receiv\\w+|sen[dt]\\w*|got|read|incoming|outgoing|raw)\\b|<<|>>");

  /** A label counts if it is on this many lines, or on a quarter of them. */
  private static final int ENOUGH_LINES = 4;

  private static final int LABELS_OF_A_KIND = 2;
  private static final int MAX_LABELS = 4;
  private static final int MAX_LABELS_ON_A_LINE = 16;

  private LabelledText() {}

  /**
   * Returns the labels to try, the likeliest first. A log has several kinds of line, and the labels
   * that are on the same lines belong to one kind. The frame usually follows the last label of a
   * kind of line that speaks of sending or receiving.
   */
  static List<String> labels(List<String> lines) {
    Map<String, BitSet> linesOf = new TreeMap<>();
    Map<String, Integer> leastEnd = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      for (MatchResult label : labelsOn(lines.get(i))) {
        linesOf.computeIfAbsent(label.group(), unused -> new BitSet()).set(i);
        leastEnd.merge(label.group(), label.end(), Math::min);
      }
    }
    int fewest = Math.max(2, Math.min(lines.size() / 4, ENOUGH_LINES));
    Map<BitSet, List<String>> kinds = new LinkedHashMap<>();
    leastEnd.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .forEach(
            label ->
                kinds.computeIfAbsent(linesOf.get(label), unused -> new ArrayList<>()).add(label));
    return kinds.entrySet().stream()
        .filter(kind -> kind.getKey().cardinality() >= fewest)
        .sorted(
            Comparator.comparing(
                kind -> !TRAFFIC.matcher(lines.get(kind.getKey().nextSetBit(0))).find()))
        .flatMap(kind -> kind.getValue().stream().limit(LABELS_OF_A_KIND))
        .limit(MAX_LABELS)
        .toList();
  }

  private static List<MatchResult> labelsOn(String line) {
    return LABEL
        .matcher(line)
        .results()
        .limit(MAX_LABELS_ON_A_LINE)
        .filter(label -> !HEX_BYTES.matcher(line).region(label.end(), line.length()).find())
        .toList();
  }

  /** Returns the text after a label, on each line that has it. */
  static List<Frame> read(List<String> lines, String label) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).contains(label))
        .mapToObj(
            i ->
                new Frame(
                    i + 1,
                    Token.join(
                        ByteSyntax.TEXT.tokens(lines.get(i).split(Pattern.quote(label), 2)[1]))))
        .toList();
  }
}
