package io.crcsmith.cli.identify;

import io.crcsmith.cli.identify.evidence.Answer;
import io.crcsmith.cli.identify.evidence.EvidenceScorer;
import io.crcsmith.cli.identify.evidence.Ranking;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.model.ChecksumFamily;
import io.crcsmith.cli.identify.model.ChecksumRule;
import io.crcsmith.cli.identify.model.SearchContext;
import io.crcsmith.cli.identify.model.StepCosts;
import io.crcsmith.cli.prior.Thresholds;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Tries one checksum family at one field location, and gives it the services of the search. */
final class FamilyTrial implements SearchContext {
  private final FrameSet frameSet;
  private final FieldLocation location;
  private final Ranking ranking;
  private final SearchQueue queue;
  private final Consumer<Answer> answers;
  private final List<FieldSample> samples;
  private final int coveredBytes;
  private boolean skippedGenerators;

  FamilyTrial(
      FrameSet frameSet,
      FieldLocation location,
      Ranking ranking,
      SearchQueue queue,
      Consumer<Answer> answers) {
    this.frameSet = frameSet;
    this.location = location;
    this.ranking = ranking;
    this.queue = queue;
    this.answers = answers;
    this.samples = location.samples(frameSet.bytes());
    this.coveredBytes = samples.isEmpty() ? 0 : samples.get(0).covered().length;
  }

  /** Returns whether the location is worth another family. */
  boolean run(ChecksumFamily family) {
    spend(StepCosts.sampling(samples.size(), coveredBytes));
    // Only at a usual location can a few frames outweigh many that are too short for it.
    long needed = location.cost() <= Thresholds.USUAL_LOCATION ? 0 : frameSet.frames().size() / 2;
    if (samples.stream().filter(sample -> sample.block() == 0).count() <= needed
        || !couldBeShown(EvidenceScorer.upperBound(samples) - family.cost(location))
        || !mayBeAFunction()) {
      return false;
    }
    family.search(location, samples, this);
    return true;
  }

  boolean skippedGenerators() {
    return skippedGenerators;
  }

  @Override
  public boolean couldBeShown(double bits) {
    return bits - frameSet.cost() - location.cost() >= ranking.threshold();
  }

  @Override
  public boolean spend(long steps) {
    return queue.spend(steps);
  }

  @Override
  public void noteSkippedGenerators() {
    skippedGenerators = true;
  }

  @Override
  public void offer(ChecksumRule checksum) {
    if (couldBeShown((double) checksum.bits() * samples.size() - checksum.cost())
        && spend(StepCosts.scoring(samples.size(), location.size(), coveredBytes))) {
      Answer.score(frameSet.framed(), frameSet.frames(), location, samples, checksum)
          .ifPresent(answers);
    }
  }

  /** Returns whether most fields could follow from what they cover; if that is constant, not. */
  private boolean mayBeAFunction() {
    Map<ByteBuffer, FieldSample> firsts = new HashMap<>();
    int contradictions = 0;
    for (FieldSample sample : samples) {
      FieldSample first = firsts.putIfAbsent(ByteBuffer.wrap(sample.covered()), sample);
      contradictions += first != null && !Arrays.equals(first.field(), sample.field()) ? 1 : 0;
    }
    return firsts.size() > 2 || 2 * contradictions < samples.size();
  }
}
