package io.crcsmith.cli.identify;

import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.evidence.Chance;
import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Selector;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.identify.layout.Sites;
import io.crcsmith.cli.identify.model.Check;
import io.crcsmith.cli.identify.model.CrcFamily;
import io.crcsmith.cli.identify.model.Family;
import io.crcsmith.cli.identify.model.Round;
import io.crcsmith.cli.identify.model.SumFamily;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tries every family at every site of every reading, from the plain guesses to the exotic. */
final class Search implements Round {
  /** In operations on words, nearly all in gcds; two or three seconds. */
  static final long WORK_LIMIT = 2_000_000_000L;

  /** The upper ends of the bands of cost, a pass for each. */
  private static final double[] BANDS = {9, 13, 17, 21, 25, 30, 36};

  /** Every reading gets the bands up to here, whatever the others have found. */
  private static final double FOR_ALL = 13;

  /**
   * Once an answer is beyond chance, only a wider check in the same bytes could replace it. That is
   * sought at sites, and in bands, that cost up to this much more.
   */
  private static final double FURTHER = 8;

  /** No family's plainest member costs less. */
  private static final double LEAST_MODEL = 1.5;

  /** The search looks at this many frames, or bytes; an answer is then tried on all. */
  private static final int MOST_FRAMES = 64;

  private static final int MOST_BYTES = 16 * 1024;
  private static final int LEAST_FRAMES = 8;

  /** One reading, ready to be searched. */
  private record Subject(Reading reading, List<byte[]> frames, List<Family> families) {}

  /** Where the search is. */
  private record Place(Subject subject, Site site, List<Sample> samples, double from, double to) {
    double cost() {
      return Math.max(0, subject.reading.cost()) + site.cost();
    }

    double turn() {
      return Math.max(0, subject.reading.cost()) + site.turn();
    }
  }

  private final Ranking ranking = new Ranking();
  private final @Nullable Integer header;
  private final @Nullable Integer trailer;
  private List<Subject> subjects = List.of();
  private @Nullable Place place;
  private long work;
  private boolean hasComplete;
  private boolean passedOver;

  Search(@Nullable Integer header, @Nullable Integer trailer) {
    this.header = header;
    this.trailer = trailer;
  }

  Ranking run(List<Reading> readings) {
    subjects = readings.stream().map(Search::subject).toList();
    double from = Double.NEGATIVE_INFINITY;
    double last = Double.POSITIVE_INFINITY;
    for (double to : BANDS) {
      for (Subject subject : subjects) {
        // Each reading after the likeliest waits a little longer for its turn at the exotic.
        double delay = 4 * Sites.log(1 + subjects.indexOf(subject));
        if (isInTheRunning(subject, to)) {
          pass(
              subject,
              from <= FOR_ALL ? from : Math.max(FOR_ALL, from - delay),
              to <= FOR_ALL ? to : Math.max(FOR_ALL, to - delay));
        }
      }
      from = to;
      last = complete().isPresent() ? Math.min(last, to + FURTHER) : last;
      if (to >= last || work > WORK_LIMIT) {
        break;
      }
    }
    return ranking;
  }

  boolean reachedBound() {
    return work > WORK_LIMIT;
  }

  boolean hasPassedOver() {
    return passedOver;
  }

  /** Returns the leader, if it is beyond chance and leaves no frame for another to explain. */
  private Optional<Answer> complete() {
    return ranking
        .beyondChance()
        .filter(
            leader ->
                subjects.stream()
                    .anyMatch(
                        subject ->
                            isOf(leader, subject)
                                && leader.intact().size() == subject.frames.size()));
  }

  /** Against another reading's answer, one has a chance if it is plain or has more frames. */
  private boolean isInTheRunning(Subject subject, double band) {
    return ranking
        .beyondChance()
        .map(
            leader ->
                isOf(leader, subject)
                    || band
                        <= (hasComplete && subject.frames.size() <= leader.intact().size()
                            ? BANDS[0]
                            : FOR_ALL))
        .orElse(true);
  }

  private void pass(Subject subject, double from, double to) {
    double reading = Math.max(0, subject.reading.cost());
    double most = complete().map(leader -> leader.site().cost() + FURTHER).orElse(to);
    for (Site site :
        to <= from || work > WORK_LIMIT
            ? List.<Site>of()
            : Sites.of(
                subject.frames, header, trailer, Math.min(most, to - reading - LEAST_MODEL))) {
      Optional<Answer> leader = ranking.beyondChance().filter(answer -> isOf(answer, subject));
      if (!spend(300) || (leader.isPresent() && !leader.get().overlaps(site))) {
        continue;
      }
      List<Sample> samples = site.samples(subject.frames);
      spend(2000 + samples.stream().mapToLong(sample -> 100 + sample.covered().length).sum());
      place = new Place(subject, site, samples, from, to);
      if (2 * samples.stream().mapToInt(Sample::frame).distinct().count() > subject.frames.size()
          && isWorth(Chance.ceiling(samples))
          && mayBeAFunction(samples)) {
        subject.families.forEach(family -> family.search(site, samples, this));
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isOf(Answer answer, Subject subject) {
    return answer.reading() == subject.reading;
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

  private static Subject subject(Reading reading) {
    List<Frame> all = reading.distinct();
    // A run from the start keeps any counter in step, and a spread of the rest adds variety.
    int run = MOST_FRAMES * 3 / 4;
    List<Frame> chosen =
        all.size() <= MOST_FRAMES
            ? all
            : IntStream.range(0, MOST_FRAMES)
                .mapToObj(
                    i ->
                        all.get(
                            i < run
                                ? i
                                : run + (i - run) * (all.size() - run) / (MOST_FRAMES - run)))
                .toList();
    List<Frame> shortest = new ArrayList<>();
    int bytes = 0;
    for (Frame frame : chosen.stream().sorted(Comparator.comparingInt(Frame::length)).toList()) {
      bytes += frame.length();
      if (bytes <= MOST_BYTES || shortest.size() < LEAST_FRAMES) {
        shortest.add(frame);
      }
    }
    List<byte[]> frames = chosen.stream().filter(shortest::contains).map(Frame::bytes).toList();
    return new Subject(
        reading, frames, List.of(new SumFamily(), new CrcFamily(Selector.candidates(frames))));
  }

  private Place place() {
    return Objects.requireNonNull(place);
  }

  @Override
  public boolean takes(double cost) {
    double total = place().turn() + cost;
    return total > place().from && total <= place().to && work <= WORK_LIMIT;
  }

  @Override
  public double room() {
    return place().to - place().turn();
  }

  @Override
  public boolean isWorth(double bits) {
    return bits - place().cost() >= ranking.threshold();
  }

  @Override
  public boolean spend(long steps) {
    work += steps;
    return work <= WORK_LIMIT;
  }

  @Override
  public boolean allowsDamage() {
    return !hasComplete;
  }

  @Override
  public void passedOver() {
    passedOver = true;
  }

  @Override
  public void offer(Check check) {
    Place at = place();
    if (isWorth((double) check.bits() * at.samples.size() - check.cost())) {
      spend(
          (long) at.samples.size()
              * at.site.size()
              * (500 + 60L * Math.min(64, at.samples.get(0).covered().length)));
      Answer.weigh(at.subject.reading, at.subject.frames, at.site, at.samples, check)
          .ifPresent(ranking::add);
      hasComplete = complete().isPresent();
    }
  }
}
