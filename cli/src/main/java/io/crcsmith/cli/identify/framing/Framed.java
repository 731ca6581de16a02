package io.crcsmith.cli.identify.framing;

import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A reading, after some rules. */
public final class Framed {
  private final Reading source;
  private final List<Rule> rules;
  private final Reading sample;
  private final boolean mayRecut;
  private @Nullable Reading whole;

  private Framed(Reading source, List<Rule> rules, Reading sample, boolean mayRecut) {
    this.mayRecut = mayRecut;
    this.source = source;
    this.rules = rules;
    this.sample = sample;
  }

  /** Returns the rows as they were read. Unless they may be recut, each stays one frame. */
  public static Framed of(Reading reading, boolean mayRecut) {
    return new Framed(reading, List.of(), reading, mayRecut);
  }

  /** Returns the same after one more rule. */
  public Framed then(Rule rule) {
    return new Framed(
        source,
        Stream.concat(rules.stream(), Stream.of(rule)).toList(),
        apply(rule, sample),
        mayRecut);
  }

  /** Returns the ways to list the rules that may come next. A new framing is added here. */
  public List<Supplier<List<Rule>>> next() {
    List<Frame> frames = sample.frames();
    if (!rules.isEmpty()) {
      return kind() == Rule.Kind.CUT ? List.of(() -> Stuffing.rules(frames)) : List.of();
    }
    Supplier<List<Rule>> bits = () -> BitOffsets.rules(sample);
    if (!isBytes()) {
      return List.of(bits);
    }
    Supplier<List<Rule>> stuffing = () -> Stuffing.rules(frames);
    return mayRecut
        ? List.of(
            stuffing,
            () -> Streams.rules(frames),
            () -> BareStream.rules(frames),
            () -> Parts.blocks(frames),
            bits)
        : List.of(stuffing, bits);
  }

  /** Returns whether the frames are whole bytes, as a check needs. */
  public boolean isBytes() {
    return sample.frames().stream().allMatch(frame -> frame.padding() == 0);
  }

  /** Returns whether each of these bytes may be parts of two that the device sent. */
  public boolean mayStraddle() {
    return source.isBitwise() || kind() == Rule.Kind.SHIFTED;
  }

  /** Returns what the last rule leaves open. */
  public Rule.Kind kind() {
    return rules.isEmpty() ? Rule.Kind.CUT : rules.get(rules.size() - 1).kind();
  }

  /** Returns the rules, in their order. */
  public List<Rule> rules() {
    return rules;
  }

  /** Returns the reading before them. */
  public Reading source() {
    return source;
  }

  /** Returns the frames to search, with the cost of the reading and the rules. */
  public Reading sample() {
    return sample;
  }

  /** Returns the frames of the whole input. */
  public Reading whole() {
    if (whole == null) {
      Reading all = source.whole();
      for (Rule rule : rules) {
        all = apply(rule, all);
      }
      whole = all;
    }
    return whole;
  }

  private static Reading apply(Rule rule, Reading reading) {
    return reading.with(
        rule.apply().apply(reading.frames()).stream().filter(frame -> frame.length() >= 2).toList(),
        rule.cost());
  }
}
