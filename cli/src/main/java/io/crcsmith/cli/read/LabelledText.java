package io.crcsmith.cli.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  private static final int MAX_LABELS = 2;
  private static final int MAX_LABELS_ON_A_LINE = 16;

  private LabelledText() {}

  /** Returns the labels that a quarter of the lines have, those that stand last first. */
  static List<String> labels(List<String> lines) {
    Map<String, List<Integer>> ends = new TreeMap<>();
    lines.stream()
        .flatMap(
            line ->
                LABEL
                    .matcher(line)
                    .results()
                    .limit(MAX_LABELS_ON_A_LINE)
                    .filter(
                        label ->
                            !HEX_BYTES.matcher(line).region(label.end(), line.length()).find()))
        .forEach(
            label ->
                ends.computeIfAbsent(label.group(), unused -> new ArrayList<>()).add(label.end()));
    ends.values().removeIf(each -> each.size() < Math.max(2, lines.size() / 4));
    return ends.entrySet().stream()
        .sorted(Comparator.comparingInt(label -> -Collections.min(label.getValue())))
        .map(Map.Entry::getKey)
        .limit(MAX_LABELS)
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
