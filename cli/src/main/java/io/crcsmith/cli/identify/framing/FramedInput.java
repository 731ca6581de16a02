package io.crcsmith.cli.identify.framing;

import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a reading of the input after some {@link FramingRule}s have been applied to it. */
public final class FramedInput {
  /** What further rules may do to the frames. */
  private enum Freedom {
    NONE,
    DECODE,
    RECUT
  }

  private final Reading source;
  private final List<FramingRule> rules;
  private final Reading sample;
  private final Freedom freedom;
  private @Nullable Reading whole;

  private FramedInput(Reading source, List<FramingRule> rules, Reading sample, Freedom freedom) {
    this.freedom = freedom;
    this.source = source;
    this.rules = rules;
    this.sample = sample;
  }

  /** Returns the rows as they were read. Unless they may be recut, each stays one frame. */
  public static FramedInput of(Reading reading, boolean mayRecut) {
    return new FramedInput(reading, List.of(), reading, mayRecut ? Freedom.RECUT : Freedom.DECODE);
  }

  /** Returns the same after one more rule. */
  public FramedInput withRule(FramingRule rule) {
    return new FramedInput(
        source,
        Stream.concat(rules.stream(), Stream.of(rule)).toList(),
        apply(rule, sample),
        freedom);
  }

  /** Returns the same frames, to which no further rule is applied. */
  public FramedInput asFinal() {
    return new FramedInput(source, rules, sample, Freedom.NONE);
  }

  /** Returns the ways to list the rules that may come next. A new framing is added here. */
  public List<Supplier<List<FramingRule>>> nextRules() {
    List<Frame> frames = sample.frames();
    if (freedom == Freedom.NONE) {
      return List.of();
    }
    if (!rules.isEmpty()) {
      return kind() == FramingRule.Kind.CUT
          ? List.of(() -> StuffingRules.rules(frames))
          : List.of();
    }
    Supplier<List<FramingRule>> bits = () -> BitOffsetRules.rules(sample);
    if (!isBytes()) {
      return List.of(bits);
    }
    Supplier<List<FramingRule>> stuffing = () -> StuffingRules.rules(frames);
    return freedom == Freedom.RECUT
        ? List.of(
            stuffing, () -> StreamRules.rules(frames), () -> BareStreamRules.rules(frames), bits)
        : List.of(stuffing, bits);
  }

  /** Returns whether the frames are whole bytes, as a checksum needs. */
  public boolean isBytes() {
    return sample.frames().stream().allMatch(frame -> frame.padding() == 0);
  }

  /** Returns whether each of these bytes may be parts of two that the device sent. */
  public boolean mayBeMisaligned() {
    return source.isBitwise() || kind() == FramingRule.Kind.SHIFTED;
  }

  /** Returns what the last rule leaves open. */
  public FramingRule.Kind kind() {
    return rules.isEmpty() ? FramingRule.Kind.CUT : rules.get(rules.size() - 1).kind();
  }

  /** Returns the rules, in their order. */
  public List<FramingRule> rules() {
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
      for (FramingRule rule : rules) {
        all = apply(rule, all);
      }
      whole = all;
    }
    return whole;
  }

  private static Reading apply(FramingRule rule, Reading reading) {
    return reading.with(
        rule.apply().apply(reading.frames()).stream().filter(frame -> frame.length() >= 2).toList(),
        rule.cost());
  }
}
