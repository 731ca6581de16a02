package io.crcsmith.cli.identify.evidence;

import io.crcsmith.cli.identify.framing.Framed;
import io.crcsmith.cli.identify.layout.Sample;
import io.crcsmith.cli.identify.layout.Site;
import io.crcsmith.cli.identify.model.Check;
import io.crcsmith.cli.identify.model.CrcCheck;
import io.crcsmith.cli.prior.Prior;
import io.crcsmith.cli.read.Frame;
import io.crcsmith.cli.read.Reading;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A check at a site, in one reading of the input.
 *
 * @param framed the frames, and how they were found
 * @param site where the check is
 * @param check the rule
 * @param intact the frames that it fits, among those that were searched
 * @param score the bits of evidence, less every choice that the search was free to make
 * @param certainty the same, from the independent frames alone. Chance gives a certainty of s in
 *     about one capture in 2^s, or fewer.
 */
public record Answer(
    Framed framed, Site site, Check check, List<byte[]> intact, double score, double certainty) {
  private static final int PROBES = 12;

  /** Returns the answer, if the check fits any of the frames. */
  public static Optional<Answer> weigh(
      Framed framed, List<Frame> frames, Site site, List<Sample> samples, Check check) {
    BitSet intact = intact(samples, check);
    if (intact.isEmpty()) {
      return Optional.empty();
    }
    double cost =
        framed.sample().cost()
            + frames.stream().mapToDouble(Frame::cost).sum()
            + site.cost()
            + check.cost()
            + damage(intact, frames.size());
    Chance.Evidence evidence = Chance.of(check, inFrames(intact, samples), false);
    // The closer look is slow, and only takes evidence away.
    if (framed.mayStraddle() && evidence.fresh() >= cost) {
      evidence = Chance.of(check, inFrames(intact, samples), true);
    }
    return Optional.of(
        new Answer(
            framed,
            site,
            check,
            intact.stream().mapToObj(i -> frames.get(i).bytes()).toList(),
            evidence.all() - cost,
            evidence.fresh() - cost));
  }

  /** Returns the cost of saying which frames do not fit: each of them, or where their runs end. */
  private static double damage(BitSet intact, int frames) {
    int misfits = frames - intact.cardinality();
    int changes =
        (int) IntStream.range(1, frames).filter(i -> intact.get(i) != intact.get(i - 1)).count();
    return misfits == 0
        ? 0
        : Prior.DAMAGE
            + (2 * misfits >= frames ? Prior.log(misfits) : 0)
            + Math.min(
                Chance.choices(frames, misfits), Prior.DAMAGE + Chance.choices(frames, changes));
  }

  /** Returns the frames of the whole input. */
  public Reading reading() {
    return framed.whole();
  }

  /** Returns whether it is a catalogue model with no constant fitted to these frames. */
  public boolean isExact() {
    return check instanceof CrcCheck crc
        && crc.fitted() == 0
        && crc.selector().isEmpty()
        && crc.model().name().isPresent();
  }

  /** Returns the frames of the whole reading that it does not fit. */
  public List<Frame> misfits() {
    List<Frame> frames = reading().distinct();
    BitSet intact = intact(samples(frames), check);
    return IntStream.range(0, frames.size())
        .filter(i -> !intact.get(i))
        .mapToObj(frames::get)
        .toList();
  }

  /**
   * Returns the frames of the whole reading that fit only because constants were fitted to them.
   */
  public List<Frame> untested() {
    List<Frame> frames = reading().distinct();
    List<Sample> samples = samples(frames);
    return check.untested(inFrames(intact(samples, check), samples)).stream()
        .map(Sample::frame)
        .distinct()
        .sorted()
        .map(frames::get)
        .toList();
  }

  /**
   * Returns whether the frames that do not fit look ruled and not damaged: they are many, or all
   * longer, or several are wrong by the same amount, or they fail the only test of a constant. The
   * check then has a part that this answer lacks.
   */
  public boolean leavesAPattern() {
    List<List<Object>> errors =
        samples(misfits()).stream()
            .filter(sample -> !check.fits(sample))
            .map(
                sample ->
                    List.<Object>of(
                        sample.covered().length,
                        new BigInteger(1, sample.field())
                            .xor(new BigInteger(1, check.field(sample)))))
            .toList();
    List<Sample> fitting = site.samples(intact);
    List<Sample> untested = check.untested(fitting);
    Set<Integer> tested =
        lengths(fitting.stream().filter(each -> !untested.contains(each)).toList());
    int longest = tested.stream().mapToInt(length -> length).max().orElse(0);
    boolean allLonger =
        errors.size() > 1
            && !isExact()
            && errors.stream().allMatch(error -> (int) error.get(0) > longest);
    boolean failsTheOnlyTest =
        !tested.equals(lengths(fitting))
            && errors.stream().anyMatch(error -> !tested.contains((int) error.get(0)));
    // A catalogue model is no less right for many bad frames, but what was fitted to the rest may
    // be.
    int most = check instanceof CrcCheck crc && crc.model().name().isPresent() ? 2 : 3;
    boolean many =
        !isExact()
            && most * errors.size()
                > reading().distinct().size() * Math.max(1, fitting.size() / intact.size());
    return allLonger
        || failsTheOnlyTest
        || many
        || (errors.size() > 1 && 2 * Set.copyOf(errors).size() <= errors.size());
  }

  /** Returns whether both keep their check in some of the same bytes. */
  public boolean overlaps(Site other) {
    int length = intact.stream().mapToInt(frame -> frame.length).max().orElseThrow();
    return site.fields(length).intersects(other.fields(length));
  }

  /**
   * Returns whether another answer says the same of all frames like these: those of the same
   * lengths, with anything in the bytes that vary.
   */
  boolean agreesWith(Answer other) {
    if (!check.kind().equals(other.check.kind())) {
      return false;
    }
    Random random = new Random(1);
    for (int i = 0; i < PROBES; i++) {
      byte[] original = intact.get(i % intact.size());
      byte[] probe = original.clone();
      for (int at = 0; at < probe.length; at++) {
        probe[at] =
            varies(original, at) && !picksId(at) && !other.picksId(at)
                ? (byte) random.nextInt()
                : probe[at];
      }
      // Hex digits and padding must stay what they are for the frame to be read at all.
      site.fields(probe.length).stream().forEach(at -> probe[at] = original[at]);
      List<Sample> samples = site.samples(List.of(probe));
      for (int block = 0; block < samples.size(); block++) {
        site.store(probe, block, check.field(samples.get(block)));
      }
      if (other.fits(original) && !other.fits(probe)) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many bytes at the start are the same in every frame that it fits. */
  public int constantStart() {
    byte[] first = intact.get(0);
    return (int)
        IntStream.range(0, first.length)
            .takeWhile(
                at ->
                    intact.stream().allMatch(frame -> at < frame.length && frame[at] == first[at]))
            .count();
  }

  private boolean fits(byte[] frame) {
    return intact(site.samples(List.of(frame)), check).get(0);
  }

  private boolean picksId(int offset) {
    return check instanceof CrcCheck crc
        && crc.selector().filter(selector -> selector.offset() == offset).isPresent();
  }

  private boolean varies(byte[] frame, int at) {
    int fromEnd = frame.length - at;
    return intact.stream().anyMatch(other -> at >= other.length || other[at] != frame[at])
        && intact.stream()
            .anyMatch(
                other -> fromEnd > other.length || other[other.length - fromEnd] != frame[at]);
  }

  private List<Sample> samples(List<Frame> frames) {
    return site.samples(frames.stream().map(Frame::bytes).toList());
  }

  private static List<Sample> inFrames(BitSet frames, List<Sample> samples) {
    return samples.stream().filter(sample -> frames.get(sample.frame())).toList();
  }

  private static Set<Integer> lengths(List<Sample> samples) {
    return samples.stream().map(sample -> sample.covered().length).collect(Collectors.toSet());
  }

  private static BitSet intact(List<Sample> samples, Check check) {
    BitSet intact = new BitSet();
    samples.forEach(sample -> intact.set(sample.frame()));
    samples.stream()
        .filter(sample -> !check.fits(sample))
        .forEach(sample -> intact.clear(sample.frame()));
    return intact;
  }
}
