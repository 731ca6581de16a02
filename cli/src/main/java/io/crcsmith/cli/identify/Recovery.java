package io.crcsmith.cli.identify;

import io.crcsmith.CrcModel;
import io.crcsmith.cli.models.Engine;
import io.crcsmith.math.Polynomial;
import io.crcsmith.search.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Finds a model that is not in the catalogue, by trying each width and reflection by algebra. */
final class Recovery {
  private static final int LEAST_WIDTH = 3;

  /** In operations on words, nearly all in gcds; about three seconds. */
  private static final long WORK_LIMIT = 4_000_000_000L;

  /** The shortest frames give the generator, and all of them must then agree. */
  private static final int SAMPLE = 24;

  private static final int MAX_DIVISORS = 64;
  private static final int MAX_FACTORED_DEGREE = 512;

  /** The reflections and byte orders multiply the candidates by 2 to this power. */
  private static final int CHOICE_BITS = 3;

  private final List<Frame> frames;
  private long work;
  private Optional<String> boundReached = Optional.empty();

  /** Takes the frames, shortest first. */
  Recovery(List<Frame> frames) {
    this.frames = frames;
  }

  /** With one relation alone, nearly any data has a generator of every width. */
  boolean hasEnoughFrames() {
    return frames.size()
        >= (frames.get(0).length() == frames.get(frames.size() - 1).length() ? 3 : 4);
  }

  Optional<String> boundReached() {
    return boundReached;
  }

  /** Returns the matches for the first margins that have a convincing one. */
  List<Match> find(List<Margins> margins) {
    if (!hasEnoughFrames()) {
      return List.of();
    }
    List<Match> fallback = List.of();
    for (Margins each : margins) {
      List<Match> matches = Match.best(find(each));
      if (!matches.isEmpty() && !matches.get(0).mayBeChance()) {
        return matches;
      }
      if (each.equals(margins.get(0))) {
        fallback = matches;
      }
    }
    return fallback;
  }

  private List<Match> find(Margins margins) {
    List<Match> matches = new ArrayList<>();
    for (int width = LEAST_WIDTH; width <= Long.SIZE; width++) {
      for (boolean refOut : new boolean[] {false, true}) {
        for (Framing framing : Framing.bothOrders(margins, width, refOut)) {
          if (hasRoom(framing, width)) {
            matches.addAll(find(new Codewords(framing, width, refOut, refOut)));
            matches.addAll(find(new Codewords(framing, width, !refOut, refOut)));
          }
        }
      }
    }
    return matches;
  }

  private List<Match> find(Codewords codewords) {
    if (work > WORK_LIMIT) {
      boundReached =
          Optional.of(
              "the search stopped at its bound of "
                  + WORK_LIMIT
                  + " steps, so a longer CRC than any shown may be the true one; shorter frames, or"
                  + " --header and --trailer, take fewer");
      return List.of();
    }
    Polynomial common = Polynomial.ZERO;
    Span independent = new Span();
    for (Supplier<Polynomial> sum :
        codewords.multiples(frames.subList(0, Math.min(SAMPLE, frames.size())))) {
      Polynomial multiple = sum.get();
      work += (long) (multiple.degree() + 1) * (common.degree() + Long.SIZE) / Long.SIZE;
      common = common.gcd(multiple);
      independent.add(multiple.toBigInteger());
      if (!common.isZero() && common.degree() < codewords.width()) {
        return List.of();
      }
    }
    if (independent.rank() < 2) {
      return List.of();
    }
    Framing framing = codewords.framing();
    int choiceBits = CHOICE_BITS + framing.margins().choiceBits();
    // One of the multiples is spent on choosing the generator.
    double confirmations = independent.rank() - 1.0;
    return divisors(common, codewords.width()).stream()
        .filter(
            generator ->
                varyingBits(generator) >= Math.max(LEAST_WIDTH, 8 * framing.crcBytes() - 7))
        .flatMap(generator -> InitSolver.solve(codewords, generator, frames).stream())
        .filter(model -> fitsAll(model, framing))
        .map(
            model ->
                new Match(
                    model, framing, confirmations * varyingBits(model.generator()) - choiceBits))
        .toList();
  }

  /** A factor x^k makes k bits constant. They prove nothing, and a byte of them is a trailer. */
  private static int varyingBits(Polynomial generator) {
    return generator.degree() - generator.toBigInteger().getLowestSetBit();
  }

  private boolean hasRoom(Framing framing, int width) {
    return framing.messageBytes(frames.get(0)) >= 0
        && framing.messageBytes(frames.get(frames.size() - 1)) > 0
        && frames.stream()
            .limit(SAMPLE)
            .allMatch(frame -> framing.stored(frame).bitLength() <= width);
  }

  private boolean fitsAll(CrcModel model, Framing framing) {
    Engine engine = new Engine(model);
    return frames.stream().allMatch(frame -> framing.fits(engine, frame));
  }

  /** Returns the divisors of one degree. */
  private Set<Polynomial> divisors(Polynomial multiple, int degree) {
    if (multiple.degree() > MAX_FACTORED_DEGREE) {
      return tooMany();
    }
    work += (long) multiple.degree() * multiple.degree() * MAX_FACTORED_DEGREE;
    Set<Polynomial> products = new TreeSet<>(Set.of(Polynomial.ONE));
    int left = multiple.degree();
    for (Polynomial factor : multiple.factors()) {
      products.addAll(products.stream().map(factor::multiply).toList());
      left -= factor.degree();
      int least = degree - left;
      products.removeIf(product -> product.degree() > degree || product.degree() < least);
      if (products.size() > MAX_DIVISORS * MAX_DIVISORS) {
        return tooMany();
      }
    }
    return products.size() > MAX_DIVISORS ? tooMany() : products;
  }

  private Set<Polynomial> tooMany() {
    boundReached =
        Optional.of(
            "the frames are so alike that some widths, with too many generators to list, were"
                + " passed over; add frames that differ in more bytes");
    return Set.of();
  }
}
