package io.crcsmith.cli.identify.evidence;

import io.crcsmith.cli.prior.Thresholds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the best answers of every family, location and reading in order of score, and decides
 * whether the leader is established.
 */
public final class Ranking {
  /** An answer below this is less likely than no checksum at all, and is not shown. */
  private static final double MIN_SCORE = 0;

  private static final int MAX_KEPT = 200;
  private static final int MAX_SHOWN = 3;

  private final List<Answer> answers = new ArrayList<>();

  /** Takes an answer. */
  public void add(Answer answer) {
    if (answer.score() >= threshold() && answer.certainty() >= MIN_SCORE) {
      answers.add(answer);
      answers.sort(Comparator.comparingDouble(each -> -each.score()));
      double least = threshold();
      answers.removeIf(each -> each.score() < least);
      answers.subList(Math.min(MAX_KEPT, answers.size()), answers.size()).clear();
    }
  }

  /** Drops the leader's rivals that are of the same kind as a second checksum in its frames. */
  public void dropRivalsLike(Answer second) {
    answers
        .subList(1, answers.size())
        .removeIf(rival -> rival.checksum().kind().equals(second.checksum().kind()));
  }

  /** Returns the score that an answer needs to matter. */
  public double threshold() {
    return answers.isEmpty()
        ? MIN_SCORE
        : Math.max(MIN_SCORE, answers.get(0).score() - Thresholds.MARGIN);
  }

  /** Returns the leader, if it is beyond chance. It may still have rivals. */
  public Optional<Answer> beyondChance() {
    return answers.stream()
        .findFirst()
        .filter(answer -> answer.certainty() >= Thresholds.ESTABLISHED);
  }

  /** Returns the leader and its nearest rivals, without those that only say the same again. */
  public List<Answer> best() {
    List<Answer> shown = new ArrayList<>();
    for (Answer answer : answers) {
      if (shown.size() < MAX_SHOWN
          && shown.stream().noneMatch(earlier -> addsNothing(answer, earlier))) {
        shown.add(answer);
      }
    }
    return shown;
  }

  /** Returns whether there is one answer, beyond chance, that leaves no pattern unexplained. */
  public boolean isEstablished() {
    return beyondChance()
        .filter(leader -> best().size() == 1 && !leader.hasSystematicMisfits())
        // One frame of 16 bits cannot tell a model from its neighbours, however likely it is.
        .filter(
            leader ->
                leader.location().samples(leader.intact()).size() > 1
                    || leader.checksum().bits() > 16)
        .isPresent();
  }

  /** Returns about how many more different frames would put an answer beyond chance. */
  public static int framesWanted(Answer answer) {
    return Math.max(
        1,
        (int) Math.ceil((Thresholds.ESTABLISHED - answer.certainty()) / answer.checksum().bits()));
  }

  /**
   * Returns whether an answer is no rival of an earlier one, because it says the same. A second
   * checksum elsewhere in the frame, once both are beyond chance, is no rival either.
   */
  @SuppressWarnings("ReferenceEquality")
  private static boolean addsNothing(Answer answer, Answer earlier) {
    if (answer.framed() != earlier.framed()) {
      return answer.checksum().kind().equals(earlier.checksum().kind());
    }
    return earlier.agreesWith(answer)
        || (answer.certainty() >= Thresholds.ESTABLISHED
            && !earlier.overlaps(answer.location())
            && !earlier.checksum().kind().equals(answer.checksum().kind()));
  }
}
