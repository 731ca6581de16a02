package io.crcsmith.cli.identify;

import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.framing.FramedInput;
import io.crcsmith.cli.identify.framing.FramingRule;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldLocator;
import io.crcsmith.cli.identify.model.ChecksumFamily;
import io.crcsmith.cli.identify.model.GeneratorFinder;
import io.crcsmith.cli.identify.model.StepCosts;
import io.crcsmith.cli.prior.FramingPrior;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.prior.Thresholds;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import io.crcsmith.frame.LayoutAttributes;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tries hypotheses about a capture, the likeliest first. A hypothesis is a reading, a framing, a
 * field location and a checksum rule. Each step makes one of those choices, and queues the next at
 * the sum of their {@link Prior}s.
 */
final class HypothesisSearch {
  /**
   * The usual bound on the work, in the steps of {@link StepCosts}. It takes about five seconds.
   */
  static final long BUDGET = 5_000_000_000L;

  /**
   * While it has no answer for varied frames, a full search goes on in steps up to this budget,
   * with only the likeliest reading and the quick families.
   */
  private static final long MAX_BUDGET = 2 * BUDGET;

  private static final long BUDGET_STEP = BUDGET / 5;

  /** The budget of {@link #searchWiderCrcs}, which follows a full search. */
  private static final long WIDER_CRC_BUDGET = BUDGET / 5;

  // It takes this many frames and lengths to show a CRC in one of the rarest layouts.
  private static final int VARIED_FRAMES = 10;
  private static final int VARIED_LENGTHS = 2;

  private final Ranking ranking = new Ranking();
  private final GeneratorFinder generators = new GeneratorFinder();
  private final Set<List<?>> seen = new HashSet<>();
  private final SearchQueue queue;
  private final @Nullable Integer header;
  private final @Nullable Integer trailer;
  private @Nullable Leader leader;
  private @Nullable Answer known;
  private long budget;
  private boolean quickOnly;
  private boolean finished;
  private boolean skippedGenerators;

  /** An answer that is beyond chance, and the cost at which it was found. */
  private record Leader(Answer answer, FrameSet frameSet, double cost) {
    boolean fitsAll() {
      return answer.intact().size() == frameSet.frames().size()
          && frameSet.frames().get(0).cost() == 0;
    }

    /** Returns whether it may fit only because its generator divides that of a wider CRC. */
    boolean mayBeAFactor() {
      return answer.checksum().isLinear() && !answer.isExact();
    }
  }

  HypothesisSearch(@Nullable Integer header, @Nullable Integer trailer, long budget) {
    this.header = header;
    this.trailer = trailer;
    this.budget = budget;
    this.queue = new SearchQueue(budget);
  }

  /** Has the search pass over the bytes of a checksum that is known, and over what that implies. */
  HypothesisSearch besides(Answer answer) {
    known = answer;
    return this;
  }

  Ranking run(List<FramedInput> readings) {
    readings.forEach(reading -> queue.add(reading.sample().cost(), () -> expand(reading)));
    finished = queue.run();
    if (budget < BUDGET) {
      return ranking; // The short searches of FollowUp end here.
    }
    boolean varied = isVaried(readings.get(0).sample().distinct());
    while (varied && !finished && leader == null && budget < MAX_BUDGET) {
      quickOnly = true;
      queue.allow(BUDGET_STEP);
      budget += BUDGET_STEP;
      finished = queue.run();
    }
    if (leader != null && leader.mayBeAFactor()) {
      searchWiderCrcs(leader.frameSet, leader.answer);
    }
    return ranking;
  }

  /**
   * Tries wider CRCs between an answer's header and trailer, in rare layouts too. The frames of a
   * CRC also pass the test of each factor of its generator. A factor such as x^8 + 1, which is the
   * XOR of the bytes, does so wherever the field is and in any order of the bytes, so the main
   * search finds it long before the CRC.
   */
  private void searchWiderCrcs(FrameSet frameSet, Answer narrow) {
    int narrowBits = narrow.checksum().bits();
    List<ChecksumFamily> quick =
        frameSet.families().stream().filter(ChecksumFamily::isQuick).toList();
    FieldLocator.Sink sink =
        new FieldLocator.Sink() {
          @Override
          public void enqueue(double cost, Runnable step) {
            queue.add(cost, step);
          }

          @Override
          public void take(FieldLocation location) {
            if (Byte.SIZE * location.size() <= narrowBits) {
              return;
            }
            for (ChecksumFamily family : quick) {
              double cost = location.cost() + family.cost(location);
              if (Double.isFinite(cost)) {
                queue.add(cost, () -> tryFamily(frameSet, location, cost, family));
              }
            }
          }
        };
    LayoutAttributes layout = narrow.location().layout();
    queue.restart(WIDER_CRC_BUDGET);
    locator(frameSet, sink)
        .listBetween(layout.crcInHeader() ? layout.at() : layout.header(), layout.trailer());
    queue.run();
  }

  private static boolean isVaried(List<Frame> frames) {
    return frames.size() >= VARIED_FRAMES
        && frames.stream().map(Frame::length).distinct().count() >= VARIED_LENGTHS;
  }

  /** Returns the bound on the work. */
  long budget() {
    return budget;
  }

  /** Returns whether the budget was spent with hypotheses still to try. */
  boolean reachedLimit() {
    return !finished;
  }

  boolean skippedGenerators() {
    return skippedGenerators;
  }

  /** Queues the locations of some frames, and the framings that may follow. */
  private void expand(FramedInput framed) {
    Reading reading = framed.sample();
    long bytes = reading.frames().stream().mapToLong(Frame::length).sum();
    queue.spend(StepCosts.newFrames(bytes));
    // The same frames are worth another try if a rule finds their ends at no cost.
    if (bytes == 0
        || !seen.add(
            reading.frames().stream()
                .map(frame -> List.of(ByteBuffer.wrap(frame.bytes()), frame.cost() > 0))
                .toList())) {
      return;
    }
    FrameSet frameSet = FrameSet.of(framed, generators);
    for (Supplier<List<FramingRule>> framing : framed.nextRules()) {
      enqueue(
          frameSet,
          Prior.EITHER,
          () -> {
            queue.spend(StepCosts.framings(bytes));
            framing.get().stream()
                .filter(
                    rule ->
                        frameSet.cost() < Thresholds.GUESS || rule.cost() <= FramingPrior.CUSTOM)
                .forEach(
                    rule ->
                        enqueue(frameSet, rule.cost(), () -> expand(framed.withRule(rule)), true));
          },
          true);
    }
    if (framed.isBytes()) {
      listLocations(frameSet);
    }
  }

  private void listLocations(FrameSet frameSet) {
    FieldLocator.Sink sink =
        new FieldLocator.Sink() {
          @Override
          public void enqueue(double cost, Runnable step) {
            if (isPlausible(frameSet, cost)) {
              HypothesisSearch.this.enqueue(frameSet, cost, step, false);
            }
          }

          @Override
          public void take(FieldLocation location) {
            if (isPlausible(frameSet, location.cost())
                && (known == null || !known.overlaps(location))) {
              tryNext(frameSet, location, frameSet.families());
            }
          }
        };
    if (frameSet.framed().kind() != FramingRule.Kind.EXACT || (header == null && trailer == null)) {
      locator(frameSet, sink).list();
    }
  }

  private FieldLocator locator(FrameSet frameSet, FieldLocator.Sink sink) {
    return switch (frameSet.framed().kind()) {
      case EXACT -> new FieldLocator(frameSet.bytes(), 0, 0, true, sink);
      case HEAD -> new FieldLocator(frameSet.bytes(), header, 0, true, sink);
      default -> new FieldLocator(frameSet.bytes(), header, trailer, false, sink);
    };
  }

  private static boolean isPlausible(FrameSet frameSet, double locationCost) {
    return frameSet.cost() < Thresholds.GUESS || locationCost <= Thresholds.USUAL_LOCATION;
  }

  /** Queues the likeliest family that is left. The others wait behind it, and not in the queue. */
  private void tryNext(FrameSet frameSet, FieldLocation location, List<ChecksumFamily> untried) {
    List<ChecksumFamily> left =
        untried.stream().filter(family -> !quickOnly || family.isQuick()).toList();
    if (left.isEmpty()) {
      return;
    }
    ChecksumFamily next =
        Collections.min(left, Comparator.comparingDouble(family -> family.cost(location)));
    double cost = location.cost() + next.cost(location);
    if (Double.isFinite(cost)
        && (frameSet.cost() < Thresholds.GUESS
            || frameSet.cost() + cost <= Thresholds.AFTER_GUESS)) {
      enqueue(
          frameSet,
          cost,
          () -> {
            if (mayHoldTheLeadersField(frameSet, location)
                && tryFamily(frameSet, location, cost, next)
                && left.size() > 1) {
              tryNext(
                  frameSet,
                  location,
                  left.stream().filter(family -> !family.equals(next)).toList());
            }
          },
          false);
    }
  }

  /** Returns whether a location is worth trying. In the leader's frames, it must meet its field. */
  @SuppressWarnings("ReferenceEquality")
  private boolean mayHoldTheLeadersField(FrameSet frameSet, FieldLocation location) {
    return leader == null
        || leader.frameSet != frameSet
        || leader.answer.overlapsAtSomeLength(location);
  }

  private void enqueue(FrameSet frameSet, double more, Runnable step, boolean reframes) {
    double cost = frameSet.cost() + more;
    if (couldChangeAnswer(frameSet, cost, reframes)) {
      queue.add(
          cost,
          () -> {
            if (couldChangeAnswer(frameSet, cost, reframes)) {
              step.run();
            }
          });
    }
  }

  /**
   * Returns whether a step could lead to an answer that replaces the leader. Chance did not make
   * the leader, so only a hypothesis that implies it can replace it: a wider checksum in the same
   * bytes, or its own in frames that are better cut. Those are its near neighbours in cost, unless
   * it is fitted to some frames and leaves others unexplained.
   */
  @SuppressWarnings("ReferenceEquality")
  private boolean couldChangeAnswer(FrameSet frameSet, double cost, boolean reframes) {
    if (leader == null) {
      return !quickOnly || (frameSet.cost() == 0 && !reframes);
    }
    boolean near = cost <= leader.cost + Thresholds.REFINEMENT;
    if (frameSet == leader.frameSet && !reframes) {
      return near || (!leader.fitsAll() && !leader.answer.isExact());
    }
    // Other frames gain nothing on an exact model, unless there are more of them.
    if (leader.fitsAll() && leader.answer.isExact()) {
      return cost
          <= leader.cost
              + (frameSet.frames().size() > leader.frameSet.frames().size()
                  ? Thresholds.MARGIN
                  : Thresholds.GUESS);
    }
    return near;
  }

  /** Tries one family at one location, and returns whether that is worth another. */
  private boolean tryFamily(
      FrameSet frameSet, FieldLocation location, double cost, ChecksumFamily family) {
    if ((leader != null && leader.fitsAll() && family.assumesDamage())
        || (quickOnly && !family.isQuick())) {
      return true;
    }
    FamilyTrial trial =
        new FamilyTrial(
            frameSet,
            location,
            ranking,
            queue,
            answer -> rank(answer, frameSet, frameSet.cost() + cost));
    boolean promising = trial.run(family);
    skippedGenerators |= trial.skippedGenerators();
    return promising;
  }

  @SuppressWarnings("ReferenceEquality")
  private void rank(Answer answer, FrameSet frameSet, double cost) {
    if (known == null || !known.implies(answer)) {
      ranking.add(answer);
      Answer first = ranking.beyondChance().orElse(null);
      if (first == null || first == answer) {
        leader =
            first == null
                ? null
                : new Leader(first, frameSet, cost + frameSet.frames().get(0).cost());
      }
    }
  }
}
