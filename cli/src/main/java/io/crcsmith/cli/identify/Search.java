package io.crcsmith.cli.identify;

import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.evidence.Chance;
import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.framing.Framed;
import io.crcsmith.cli.identify.framing.Rule;
import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.identify.layout.Sites;
import io.crcsmith.cli.identify.model.Check;
import io.crcsmith.cli.identify.model.Family;
import io.crcsmith.cli.identify.model.Generators;
import io.crcsmith.cli.identify.model.Round;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tries hypotheses, the likeliest first. One is a reading, a framing, a site and a check, and each
 * step here makes one of those choices and queues the next at the sum of their {@link Prior}s.
 */
final class Search {
  /** In operations on words, most of them in gcds; about five seconds. */
  static final long BUDGET = 5_000_000_000L;

  private final Ranking ranking = new Ranking();
  private final Generators generators = new Generators();
  private final Set<List<ByteBuffer>> seen = new HashSet<>();
  private final Agenda agenda;
  private final @Nullable Integer header;
  private final @Nullable Integer trailer;
  private @Nullable Leader leader;
  private boolean finished;
  private boolean passedOver;

  /** An answer that is beyond chance, and the cost at which it was found. */
  private record Leader(Answer answer, Subject subject, double cost) {
    boolean fitsAll() {
      return answer.intact().size() == subject.frames().size()
          && subject.frames().get(0).cost() == 0;
    }
  }

  Search(@Nullable Integer header, @Nullable Integer trailer, long budget) {
    this.header = header;
    this.trailer = trailer;
    this.agenda = new Agenda(budget);
  }

  Ranking run(List<Framed> readings) {
    readings.forEach(reading -> agenda.add(reading.sample().cost(), () -> open(reading)));
    finished = agenda.run();
    return ranking;
  }

  /** Returns whether the budget was spent with hypotheses still to try. */
  boolean wasCutShort() {
    return !finished;
  }

  boolean hasPassedOver() {
    return passedOver;
  }

  /** Queues the sites of some frames, and the framings that may follow. */
  private void open(Framed framed) {
    Reading reading = framed.sample();
    long bytes = reading.frames().stream().mapToLong(Frame::length).sum();
    agenda.spend(100_000 + 100 * bytes);
    if (bytes == 0
        || !seen.add(
            reading.frames().stream().map(frame -> ByteBuffer.wrap(frame.bytes())).toList())) {
      return;
    }
    Subject subject = Subject.of(framed, generators);
    for (Supplier<List<Rule>> framing : framed.next()) {
      later(
          subject,
          Prior.EITHER,
          () -> {
            agenda.spend(2000 * Math.min(bytes, 4096));
            framing.get().stream()
                .filter(rule -> subject.cost() < Prior.GUESS || rule.cost() <= Prior.OWN_FRAMING)
                .forEach(rule -> later(subject, rule.cost(), () -> open(framed.then(rule)), true));
          },
          true);
    }
    if (framed.isBytes()) {
      listSites(subject);
    }
  }

  private void listSites(Subject subject) {
    Rule.Kind kind = subject.framed().kind();
    boolean lastOnly = kind == Rule.Kind.EXACT || kind == Rule.Kind.HEAD;
    Sites.Sink sink =
        new Sites.Sink() {
          @Override
          public void later(double cost, Runnable step) {
            if (isPlausible(subject, cost)) {
              Search.this.later(subject, cost, step, false);
            }
          }

          @Override
          public void take(Site site) {
            if (isPlausible(subject, site.cost())) {
              tryNext(subject, site, subject.families());
            }
          }
        };
    if (kind != Rule.Kind.EXACT) {
      new Sites(subject.bytes(), lastOnly, sink)
          .list(header, lastOnly ? Integer.valueOf(0) : trailer);
    } else if (header == null && trailer == null) {
      new Sites(subject.bytes(), true, sink).list(0, 0);
    }
  }

  private static boolean isPlausible(Subject subject, double siteCost) {
    return subject.cost() < Prior.GUESS || siteCost <= Prior.USUAL_SITE;
  }

  /** Queues the likeliest family that is left. The others wait behind it, and not in the queue. */
  private void tryNext(Subject subject, Site site, List<Family> left) {
    Family next = Collections.min(left, Comparator.comparingDouble(family -> family.cost(site)));
    double cost = site.cost() + next.cost(site);
    if (Double.isFinite(cost)
        && (subject.cost() < Prior.GUESS || subject.cost() + cost <= Prior.AFTER_GUESS)) {
      later(
          subject,
          cost,
          () -> {
            if (new Trial(subject, site, subject.cost() + cost).run(next) && left.size() > 1) {
              tryNext(subject, site, left.stream().filter(family -> !family.equals(next)).toList());
            }
          },
          false);
    }
  }

  private void later(Subject subject, double more, Runnable step, boolean reframes) {
    double cost = subject.cost() + more;
    if (couldChangeAnswer(subject, cost, reframes)) {
      agenda.add(
          cost,
          () -> {
            if (couldChangeAnswer(subject, cost, reframes)) {
              step.run();
            }
          });
    }
  }

  /**
   * Chance did not make the leader, so only a hypothesis that implies it can replace it: a wider
   * check in the same bytes, or its own in frames that are better cut. Those are its near
   * neighbours in cost, unless it is fitted to some frames and leaves others unexplained.
   */
  @SuppressWarnings("ReferenceEquality")
  private boolean couldChangeAnswer(Subject subject, double cost, boolean reframes) {
    if (leader == null) {
      return true;
    }
    boolean near = cost <= leader.cost + Prior.REFINEMENT;
    if (subject == leader.subject && !reframes) {
      return near || (!leader.fitsAll() && !leader.answer.isExact());
    }
    // Other frames gain nothing on an exact model, unless there are more of them.
    if (leader.fitsAll() && leader.answer.isExact()) {
      return cost
          <= leader.cost
              + (subject.frames().size() > leader.subject.frames().size()
                  ? Prior.MARGIN
                  : Prior.GUESS);
    }
    return near;
  }

  /** One family at one site. */
  private final class Trial implements Round {
    private final Subject subject;
    private final Site site;
    private final double cost;
    private List<Sample> samples = List.of();

    Trial(Subject subject, Site site, double cost) {
      this.subject = subject;
      this.site = site;
      this.cost = cost;
    }

    /** Returns whether the site is worth another family. */
    @SuppressWarnings("ReferenceEquality")
    boolean run(Family family) {
      if (leader != null && leader.subject == subject && !leader.answer.overlaps(site)) {
        return false;
      }
      if (leader != null && leader.fitsAll() && family.assumesDamage()) {
        return true;
      }
      samples = site.samples(subject.bytes());
      spend(
          2000
              + samples.size()
                  * (100L + (samples.isEmpty() ? 0 : samples.get(0).covered().length)));
      // Only at a usual site can a few frames outweigh many that are too short for it.
      long needed = site.cost() <= Prior.USUAL_SITE ? 0 : subject.frames().size() / 2;
      if (samples.isEmpty()
          || samples.stream().filter(sample -> sample.block() == 0).count() <= needed
          || !isWorth(Chance.ceiling(samples) - family.cost(site))
          || !mayBeAFunction(samples)) {
        return false;
      }
      family.search(site, samples, this);
      return true;
    }

    @Override
    public boolean isWorth(double bits) {
      return bits - subject.cost() - site.cost() >= ranking.threshold();
    }

    @Override
    public boolean spend(long steps) {
      return agenda.spend(steps);
    }

    @Override
    public void passedOver() {
      passedOver = true;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void offer(Check check) {
      if (!isWorth((double) check.bits() * samples.size() - check.cost())
          || !spend(
              (long) samples.size()
                  * site.size()
                  * (500 + 60L * Math.min(64, samples.get(0).covered().length)))) {
        return;
      }
      Optional<Answer> answer =
          Answer.weigh(subject.framed(), subject.frames(), site, samples, check);
      answer.ifPresent(ranking::add);
      Answer first = ranking.beyondChance().orElse(null);
      if (first == null || first == answer.orElse(null)) {
        leader =
            first == null
                ? null
                : new Leader(first, subject, cost + subject.frames().get(0).cost());
      }
    }
  }

  /** Returns whether most fields could follow from what they cover; if that is constant, not. */
  private static boolean mayBeAFunction(List<Sample> samples) {
    Map<ByteBuffer, Sample> firsts = new HashMap<>();
    int contradictions = 0;
    for (Sample sample : samples) {
      Sample first = firsts.putIfAbsent(ByteBuffer.wrap(sample.covered()), sample);

      contradictions += first != null && !Arrays.equals(first.field(), sample.field()) ? 1 : 0;
    }
    return firsts.size() > 2 || 2 * contradictions < samples.size();
  }
}
