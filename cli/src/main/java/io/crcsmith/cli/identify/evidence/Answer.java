package io.crcsmith.cli.identify.evidence;

import io.crcsmith.cli.identify.framing.FramedInput;
import io.crcsmith.cli.identify.location.FieldLocation;
import io.crcsmith.cli.identify.location.FieldSample;
import io.crcsmith.cli.identify.model.ChecksumRule;
import io.crcsmith.cli.identify.model.CrcRule;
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
 * Holds a hypothesis that fits some frames, with its score: a checksum rule at a field location, in
 * one reading of the input.
 *
 * @param framed the frames, and how they were found
 * @param location where the checksum is
 * @param checksum the rule
 * @param intact the frames that it fits, among those that were searched
 * @param score the bits of evidence, less every choice that the search was free to make
 * @param certainty the same, from the independent frames alone. Chance gives a certainty of s in
 *     about one capture in 2^s, or fewer.
 */
public record Answer(
    FramedInput framed,
    FieldLocation location,
    ChecksumRule checksum,
    List<byte[]> intact,
    double score,
    double certainty) {
  private static final int AGREEMENT_PROBES = 12;

  /** Returns the answer, if the rule fits any frame that counts as evidence. */
  public static Optional<Answer> score(
      FramedInput framed,
      List<Frame> frames,
      FieldLocation location,
      List<FieldSample> samples,
      ChecksumRule checksum) {
    BitSet intact = intact(samples, checksum);
    List<FieldSample> fitting =
        inFrames(intact, samples).stream().map(checksum::withAllInput).toList();
    List<FieldSample> informative = InformativeSamples.select(fitting);
    if (informative.isEmpty()) {
      return Optional.empty();
    }
    double cost =
        framed.sample().cost()
            + frames.stream().mapToDouble(Frame::cost).sum()
            + location.cost()
            + checksum.cost()
            + damage(intact, frames.size());
    EvidenceScorer scorer = new EvidenceScorer(checksum, informative, fitting);
    EvidenceScorer.Evidence evidence = scorer.aligned();
    // Looking for misaligned bytes is slow, and can only take evidence away.
    if (framed.mayBeMisaligned() && evidence.independent() >= cost) {
      evidence = scorer.misaligned();
    }
    if (evidence.independent() >= cost && DerivedFields.isDerived(checksum, informative)) {
      return Optional.empty();
    }
    return Optional.of(
        new Answer(
            framed,
            location,
            checksum,
            intact.stream().mapToObj(i -> frames.get(i).bytes()).toList(),
            evidence.all() - cost,
            evidence.independent() - cost));
  }

  /** Returns the cost of saying which frames do not fit: each of them, or where their runs end. */
  private static double damage(BitSet intact, int frames) {
    int misfits = frames - intact.cardinality();
    int changes =
        (int) IntStream.range(1, frames).filter(i -> intact.get(i) != intact.get(i - 1)).count();
    return misfits == 0
        ? 0
        : Prior.DAMAGE
            + (2 * misfits >= frames ? Prior.log2(misfits) : 0)
            + Math.min(
                DescriptionLength.log2Binomial(frames, misfits),
                Prior.DAMAGE + DescriptionLength.log2Binomial(frames, changes));
  }

  /** Returns the same answer about fewer frames, which include all that it fits. */
  public Answer within(FramedInput part) {
    return new Answer(part, location, checksum, intact, score, certainty);
  }

  /** Returns the frames of the whole input. */
  public Reading reading() {
    return framed.whole();
  }

  /** Returns whether it is a catalogue model with no constant fitted to these frames. */
  public boolean isExact() {
    return checksum instanceof CrcRule crc
        && crc.fitted() == 0
        && crc.selector().isEmpty()
        && crc.model().name().isPresent();
  }

  /** Returns the frames of the whole reading that it does not fit. */
  public List<Frame> misfits() {
    List<Frame> frames = reading().distinct();
    BitSet intact = intact(samples(frames), checksum);
    return IntStream.range(0, frames.size())
        .filter(i -> !intact.get(i))
        .mapToObj(frames::get)
        .toList();
  }

  /**
   * Returns the bits of the field in which the frames that do not fit differ from their checksum,
   * if those are the same few in all of them. Damage to the data would change any of the bits.
   */
  public Optional<BigInteger> fewDifferingBits() {
    List<Frame> misfits = misfits();
    List<FieldSample> wrong =
        samples(misfits).stream().filter(sample -> !checksum.fits(sample)).toList();
    BigInteger bits = BigInteger.ZERO;
    for (FieldSample sample : wrong) {
      bits =
          bits.or(new BigInteger(1, sample.field()).xor(new BigInteger(1, checksum.field(sample))));
    }
    boolean explainsAll = misfits.size() > 1 && wrong.size() >= misfits.size();
    return explainsAll && 4 * bits.bitCount() <= checksum.bits()
        ? Optional.of(bits)
        : Optional.empty();
  }

  /**
   * Returns the frames of the whole reading that fit only because constants were fitted to them.
   */
  public List<Frame> untested() {
    List<Frame> frames = reading().distinct();
    List<FieldSample> samples = samples(frames);
    return checksum.untested(inFrames(intact(samples, checksum), samples)).stream()
        .map(FieldSample::frame)
        .distinct()
        .sorted()
        .map(frames::get)
        .toList();
  }

  /**
   * Returns whether the frames that do not fit follow a pattern, which damage would not: they are
   * many, or all longer, or several are wrong by the same amount, or they fail the only test of a
   * constant. The checksum then has a part that this answer lacks.
   */
  public boolean hasSystematicMisfits() {
    List<List<Object>> errors =
        samples(misfits()).stream()
            .filter(sample -> !checksum.fits(sample))
            .map(
                sample ->
                    List.<Object>of(
                        sample.covered().length,
                        new BigInteger(1, sample.field())
                            .xor(new BigInteger(1, checksum.field(sample)))))
            .toList();
    List<FieldSample> fitting = location.samples(intact);
    List<FieldSample> untested = checksum.untested(fitting);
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
    int most = checksum instanceof CrcRule crc && crc.model().name().isPresent() ? 2 : 3;
    boolean many =
        !isExact()
            && most * errors.size()
                > reading().distinct().size() * Math.max(1, fitting.size() / intact.size());
    return allLonger
        || failsTheOnlyTest
        || many
        || (errors.size() > 1 && 2 * Set.copyOf(errors).size() <= errors.size());
  }

  /** Returns whether both fields share a byte in the longest frame that it fits. */
  public boolean overlaps(FieldLocation other) {
    return location.overlaps(
        other, intact.stream().mapToInt(frame -> frame.length).max().orElseThrow());
  }

  /** Returns whether both fields share a byte in any frame that it fits. */
  public boolean overlapsAtSomeLength(FieldLocation other) {
    return location.overlaps(
        other, intact.stream().mapToInt(frame -> frame.length).distinct().toArray());
  }

  /**
   * Returns whether another answer says the same of all frames like these: those of the same
   * lengths, with anything in the bytes that vary.
   */
  boolean agreesWith(Answer other) {
    return checksum.kind().equals(other.checksum.kind()) && implies(other);
  }

  /** Returns whether another answer fits any frame like these that this one fits. */
  public boolean implies(Answer other) {
    Random random = new Random(1);
    for (int i = 0; i < AGREEMENT_PROBES; i++) {
      byte[] original = intact.get(i % intact.size());
      byte[] probe = original.clone();
      for (int at = 0; at < probe.length; at++) {
        probe[at] =
            varies(original, at) && !isIdSelector(at) && !other.isIdSelector(at)
                ? (byte) random.nextInt()
                : probe[at];
      }
      // Hex digits and padding must stay what they are for the frame to be read at all.
      location.fields(probe.length).stream().forEach(at -> probe[at] = original[at]);
      List<FieldSample> samples = location.samples(List.of(probe));
      for (int block = 0; block < samples.size(); block++) {
        location.store(probe, block, checksum.field(samples.get(block)));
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

  /** Returns whether it fits a frame. */
  public boolean fits(byte[] frame) {
    return intact(location.samples(List.of(frame)), checksum).get(0);
  }

  private boolean isIdSelector(int offset) {
    return checksum instanceof CrcRule crc
        && crc.selector().filter(selector -> selector.offset() == offset).isPresent();
  }

  private boolean varies(byte[] frame, int at) {
    int fromEnd = frame.length - at;
    return intact.stream().anyMatch(other -> at >= other.length || other[at] != frame[at])
        && intact.stream()
            .anyMatch(
                other -> fromEnd > other.length || other[other.length - fromEnd] != frame[at]);
  }

  private List<FieldSample> samples(List<Frame> frames) {
    return location.samples(frames.stream().map(Frame::bytes).toList());
  }

  private static List<FieldSample> inFrames(BitSet frames, List<FieldSample> samples) {
    return samples.stream().filter(sample -> frames.get(sample.frame())).toList();
  }

  private static Set<Integer> lengths(List<FieldSample> samples) {
    return samples.stream().map(sample -> sample.covered().length).collect(Collectors.toSet());
  }

  private static BitSet intact(List<FieldSample> samples, ChecksumRule checksum) {
    BitSet intact = new BitSet();
    samples.forEach(sample -> intact.set(sample.frame()));
    samples.stream()
        .filter(sample -> !checksum.fits(sample))
        .forEach(sample -> intact.clear(sample.frame()));
    return intact;
  }
}
