package io.crcsmith.cli.choose;

import io.crcsmith.Catalogue;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.cli.io.Progress;
import io.crcsmith.math.Polynomial;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Looks for a generator that meets a goal. It tries every one of up to 16 bits; above that it tries
 * the catalogue, BCH generators and a seeded search.
 */
final class GeneratorSearch {
  /** Up to this width every generator is tried. */
  static final int EXHAUSTIVE_WIDTH = 16;

  /** The seeded search takes this many steps at each width that it tries. */
  static final long STEPS_PER_WIDTH = 60_000_000;

  /** It gives up after this many widths in a row without a find. */
  private static final int MAX_FAILED_WIDTHS = 2;

  /**
   * A generator that keeps the promise.
   *
   * @param generator the generator
   * @param origin how it was found
   * @param isBch whether the BCH bound proves it, whatever the compiler can
   */
  record Choice(Polynomial generator, String origin, boolean isBch) {}

  private final DetectionGoal goal;
  private final Progress progress;

  GeneratorSearch(DetectionGoal goal, Progress progress) {
    this.goal = goal;
    this.progress = progress;
  }

  Optional<Choice> narrowest() {
    for (int width = 1; width <= EXHAUSTIVE_WIDTH; width++) {
      Optional<Choice> choice = exhaustive(width);
      if (choice.isPresent()) {
        return choice;
      }
    }
    Optional<Choice> best =
        fromBch(Math.max(goal.burstBits(), EXHAUSTIVE_WIDTH + 1), CrcModel.MAX_WIDTH);
    int limit = best.map(choice -> choice.generator.degree()).orElse(CrcModel.MAX_WIDTH);
    Optional<Choice> known = fromCatalogue(EXHAUSTIVE_WIDTH + 1, limit);
    best = known.isPresent() ? known : best;
    int width =
        Math.min(best.map(choice -> choice.generator.degree()).orElse(Long.SIZE), Long.SIZE) - 1;
    for (int misses = 0; width > EXHAUSTIVE_WIDTH && misses < MAX_FAILED_WIDTHS; width--) {
      Optional<Choice> found = seeded(width);
      best = found.isPresent() ? found : best;
      misses = found.isPresent() ? 0 : misses + 1;
    }
    return best;
  }

  Optional<Choice> ofWidth(int width) {
    return width <= EXHAUSTIVE_WIDTH
        ? exhaustive(width)
        : fromCatalogue(width, width).or(() -> fromBch(width, width)).or(() -> seeded(width));
  }

  /**
   * Returns the narrowest catalogue model, from a width on, that keeps the promise in its frames.
   */
  Optional<CrcModel> catalogued(int leastWidth, int mostWidth) {
    Set<Polynomial> tried = new HashSet<>();
    return Catalogue.models().stream()
        .filter(
            model ->
                model.width() >= leastWidth
                    && model.width() <= mostWidth
                    && model.refIn() == model.refOut()
                    && tried.add(model.generator()))
        .filter(
            model -> {
              progress.show(0, "trying " + model.name().orElseThrow(), System.nanoTime());
              return goal.isProvedFor(model.generator());
            })
        .findFirst();
  }

  private Optional<Choice> fromCatalogue(int leastWidth, int mostWidth) {
    return catalogued(leastWidth, mostWidth)
        .map(
            model ->
                new Choice(
                    model.generator(), "the generator of " + model.name().orElseThrow(), false));
  }

  private Optional<Choice> fromBch(int leastWidth, int mostWidth) {
    return BchGenerators.bch(goal)
        .filter(
            generator ->
                Math.max(leastWidth, generator.degree()) <= mostWidth
                    && mostWidth >= goal.burstBits())
        .map(
            generator ->
                new Choice(
                    BchGenerators.widened(generator, Math.max(leastWidth, generator.degree())),
                    goal.bitErrors() > 3 ? "a BCH generator" : "built from a primitive polynomial",
                    true));
  }

  /** Returns the generator of this width that keeps the promise for the longest message. */
  private Optional<Choice> exhaustive(int width) {
    if (!goal.mayFit(width)) {
      return Optional.empty();
    }
    int errors = Math.max(2, goal.bitErrors());
    // No period is longer than this, and the first generator to reach it ends the search.
    long most = (1L << (width - (errors == 3 || goal.oddErrors() ? 1 : 0))) - 1 - width;
    MessageLengthSearch reach = new MessageLengthSearch(width, errors);
    long best = 0;
    long longest = -1;
    for (long generator = (1L << width) + 1;
        generator < 2L << width && (best == 0 || longest < most);
        generator += 2) {
      // A generator and its reciprocal detect the same errors, mirrored.
      if (goal.allows(width, Long.bitCount(generator))
          && generator <= Long.reverse(generator) >>> (Long.SIZE - 1 - width)) {
        long length = reach.longestMessage(generator, Math.max(1, most));
        best = length > longest ? generator : best;
        longest = Math.max(length, longest);
        progress.show(
            0,
            "width " + width + ": " + 100 * (generator - (1L << width)) / (1L << width) + "%",
            System.nanoTime());
      }
    }
    return best == 0 || (goal.bitErrors() > 1 && longest < goal.messageBits())
        ? Optional.empty()
        : Optional.of(
            new Choice(
                Polynomial.of(best),
                "the best of all of its width"
                    + (goal.bitErrors() > 1 ? ", for messages of up to " + longest + " bits" : ""),
                false));
  }

  private Optional<Choice> seeded(int width) {
    // For up to three errors the constructions are the best there is.
    if (width >= Long.SIZE
        || goal.bitErrors() <= 3
        || !goal.mayFit(width)
        || !goal.isDecidable(width, true)) {
      return Optional.empty();
    }
    CodewordEnumerator codewords = new CodewordEnumerator(goal);
    MessageLengthSearch reach =
        new MessageLengthSearch(goal.isShort() ? 1 : width, goal.bitErrors());
    SplittableRandom random = new SplittableRandom(width);
    for (long tries = 0; reach.steps() + codewords.steps() + tries < STEPS_PER_WIDTH; tries++) {
      long generator = 1L << width | random.nextLong() >>> (Long.SIZE - width) | 1;
      if (goal.allows(width, Long.bitCount(generator))) {
        if (goal.isShort()
            ? codewords.keeps(Polynomial.of(Bits.unsigned(generator)))
            : reach.longestMessage(generator, goal.messageBits()) == goal.messageBits()
                && goal.isProvedFor(Polynomial.of(Bits.unsigned(generator)))) {
          return Optional.of(
              new Choice(Polynomial.of(Bits.unsigned(generator)), "from a seeded search", false));
        }
        progress.show(
            0,
            "width "
                + width
                + ": "
                + 100 * (reach.steps() + codewords.steps()) / STEPS_PER_WIDTH
                + "%",
            System.nanoTime());
      }
    }
    return Optional.empty();
  }
}
