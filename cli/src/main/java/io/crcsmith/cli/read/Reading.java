package io.crcsmith.cli.read;

import io.crcsmith.cli.io.Plurals;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Holds the frames that one way of reading the input text gives.
 *
 * @param description how it was read, as the end of a sentence
 * @param frames the frames, in order, repeats too
 * @param cost how unlikely this way is beforehand, in bits
 * @param leftOut the lines that gave no byte, other than blank ones and comments
 * @param trimmed whether other lines had more on them than a frame
 * @param rest reads all of a long input in this way, where these frames are from a sample of it
 */
public record Reading(
    String description,
    List<Frame> frames,
    double cost,
    List<Integer> leftOut,
    boolean trimmed,
    @Nullable Supplier<Reading> rest) {
  private static final int LINES_SHOWN = 10;

  /** Returns this reading of the whole input. */
  public Reading whole() {
    return rest == null ? this : rest.get();
  }

  /** Returns the same lines, cut into other frames at some more cost. */
  public Reading with(List<Frame> others, double bits) {
    return new Reading(description, others, cost + bits, leftOut, trimmed, rest);
  }

  /** Returns whether the input was written as bits, not bytes. */
  public boolean isBitwise() {
    return description.startsWith(ByteSyntax.BINARY.description())
        || description.equals(BitRows.DESCRIPTION);
  }

  /** Returns the first of each different frame. */
  public List<Frame> distinct() {
    Set<ByteBuffer> seen = new HashSet<>();
    return frames.stream().filter(frame -> seen.add(ByteBuffer.wrap(frame.bytes()))).toList();
  }

  /** Returns in one line how the input was read, and what was left out. */
  public String summary() {
    List<String> omitted = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      omitted.add(lines(leftOut));
    }
    if (trimmed) {
      omitted.add("the other text on each line");
    }
    int repeats = frames.size() - distinct().size();
    if (repeats > 0) {
      omitted.add(Plurals.of(repeats, "repeated frame"));
    }
    return "read "
        + Plurals.of(frames.size(), "frame")
        + " as "
        + description
        + "; left out "
        + (omitted.isEmpty() ? "nothing" : String.join(", and ", omitted));
  }

  /** Returns "line 3" or "lines 3, 5", cut short if there are many. */
  public static String lines(List<Integer> numbers) {
    return (numbers.size() == 1 ? "line " : "lines ")
        + numbers.stream().limit(LINES_SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
        + (numbers.size() > LINES_SHOWN ? " and " + (numbers.size() - LINES_SHOWN) + " more" : "");
  }
}
