package io.crcsmith.cli.identify.framing;

import io.crcsmith.cli.read.Frame;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Describes one way to get frames from the rows that were read, such as cutting at a flag or
 * undoing escapes.
 *
 * @param description the rule, as a sentence
 * @param cost its prior, in bits
 * @param kind what it leaves open
 * @param apply the rule itself
 */
public record FramingRule(
    String description, double cost, Kind kind, UnaryOperator<List<Frame>> apply) {
  /** What a rule leaves open. */
  public enum Kind {
    /** The frames may still be stuffed, and have any location. */
    CUT,
    /** They may have any location. */
    DECODED,
    /** The same, and their bytes may straddle the device's. */
    SHIFTED,
    /** Each ends in its checksum, and may have a header. */
    HEAD,
    /** Each is exactly a message and its checksum. */
    EXACT
  }

  /** Returns the rule that changes each frame on its own. */
  public static FramingRule ofEach(
      String description, double cost, Kind kind, UnaryOperator<byte[]> change) {
    return new FramingRule(
        description,
        cost,
        kind,
        frames ->
            frames.stream()
                .map(frame -> new Frame(frame.line(), change.apply(frame.bytes())))
                .toList());
  }
}
