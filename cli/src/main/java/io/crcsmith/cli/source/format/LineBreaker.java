package io.crcsmith.cli.source.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Chooses line breaks for text that is marked up in nested groups, after Oppen's pretty printer. A
 * group that fits the rest of the line stays on it. Any other takes all its own breaks, or if they
 * are filling breaks, those that it must.
 */
final class LineBreaker {
  private record Break(String flat, boolean filling) {}

  /** Its parts are text, breaks and groups. */
  private record BreakGroup(int indent, List<Object> parts) {}

  private final Deque<BreakGroup> open =
      new ArrayDeque<>(List.of(new BreakGroup(0, new ArrayList<>())));

  /**
   * Text goes with the last break, so a group's width counts what follows it up to the next break.
   */
  private BreakGroup lastBroken = open.element();

  private final StringBuilder out = new StringBuilder();
  private int column;

  void text(String text) {
    lastBroken.parts.add(text);
  }

  /** Adds a place for a line break, which otherwise shows as this text. */
  void space(String flat, boolean filling) {
    lastBroken = open.element();
    lastBroken.parts.add(new Break(flat, filling));
  }

  /**
   * Makes a group of what some code adds. Its breaks are indented by this much more than those
   * around it.
   */
  void group(int indent, Runnable contents) {
    open.push(new BreakGroup(indent, new ArrayList<>()));
    contents.run();
    BreakGroup closed = open.pop();
    open.element().parts.add(closed);
  }

  /** Returns the lines, of which the first starts at this indent. */
  String lines(int indent) {
    column = indent;
    write(open.element(), indent);
    return out.toString();
  }

  private void write(BreakGroup group, int outerIndent) {
    boolean fits = column + width(group) <= SourceFormatter.COLUMNS;
    int indent = outerIndent + group.indent;
    boolean overflowed = !fits && column + widthToBreak(group, 0) > SourceFormatter.COLUMNS;
    for (int i = 0; i < group.parts.size(); i++) {
      Object part = group.parts.get(i);
      if (part instanceof BreakGroup inner) {
        write(inner, indent);
      } else if (part instanceof Break place && !fits) {
        int next = widthToBreak(group, i + 1);
        if (!place.filling
            || overflowed
            || column + place.flat.length() + next > SourceFormatter.COLUMNS) {
          out.append('\n');
          column = 0;
          append(" ".repeat(indent));
        } else {
          append(place.flat);
        }
        overflowed = column + next > SourceFormatter.COLUMNS;
      } else {
        append(flat(part));
      }
    }
  }

  private void append(String text) {
    out.append(text);
    column += text.length();
  }

  private static int widthToBreak(BreakGroup group, int from) {
    int width = 0;
    for (int i = from; i < group.parts.size() && !(group.parts.get(i) instanceof Break); i++) {
      width += width(group.parts.get(i));
    }
    return width;
  }

  private static int width(Object part) {
    return part instanceof BreakGroup group
        ? group.parts.stream().mapToInt(LineBreaker::width).sum()
        : flat(part).length();
  }

  private static String flat(Object part) {
    return part instanceof Break place ? place.flat : (String) part;
  }
}
