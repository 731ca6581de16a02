package io.crcsmith.analysis;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which errors a generator detects. An error is missed exactly when the generator divides it, so
 * the other parameters of a model do not matter. Immutable and thread-safe.
 *
 * <pre>{@code
 * ErrorAnalysis analysis = ErrorAnalysis.of(CrcModel.parse("CRC-32"));
 * assert analysis.hammingDistance(12112).atLeast() == 4;
 * }</pre>
 *
 * <p>Message lengths are in bits and exclude the CRC; errors may fall in the message or its CRC.
 * Searches are bounded by a count of steps for each error weight, and by about 100 MB of memory, so
 * an answer is the same on every machine. An answer that the bound cut short says so.
 */
public final class ErrorAnalysis {
  /** The steps that a search may take for each error weight: 2<sup>30</sup>, some seconds. */
  public static final long DEFAULT_SEARCH_LIMIT = 1L << 30;

  /**
   * The highest distance that can be asked about. No distance exceeds the terms of a generator, so
   * a higher one says nothing new.
   */
  private static final int MAX_DISTANCE = CrcModel.MAX_WIDTH + 2;

  private static final int MAX_COUNTED_BITS = 1024;

  private final Polynomial generator;

  /**
   * The generator without its factor x^shift. That factor only adds CRC bits that are always zero,
   * so the missed errors are those of the core, moved up.
   */
  private final Polynomial core;

  private final int shift;
  private final long searchLimit;

  private ErrorAnalysis(Polynomial generator, long searchLimit) {
    this.generator = generator;
    this.shift = generator.toBigInteger().getLowestSetBit();
    this.core = Polynomial.of(generator.toBigInteger().shiftRight(shift));
    this.searchLimit = searchLimit;
  }

  /**
   * Returns the analysis of a generator, with or without a +1 term.
   *
   * @throws IllegalArgumentException if its degree is not from 1 to 128
   */
  public static ErrorAnalysis of(Polynomial generator) {
    ArgumentChecks.inRange("the generator's degree", generator.degree(), 1, CrcModel.MAX_WIDTH);
    return new ErrorAnalysis(generator, DEFAULT_SEARCH_LIMIT);
  }

  /** Returns the analysis of a model's generator. */
  public static ErrorAnalysis of(CrcModel model) {
    return of(model.generator());
  }

  /** Returns the same analysis with another bound on the steps for each error weight. */
  public ErrorAnalysis withSearchLimit(long steps) {
    ArgumentChecks.inRange("the search limit", steps, 1, Long.MAX_VALUE);
    return new ErrorAnalysis(generator, steps);
  }

  /** Returns whether an error is detected. The zero polynomial is no error, and gives false. */
  public boolean detects(Polynomial error) {
    return !error.mod(generator).isZero();
  }

  /** Returns whether an error is detected, however far apart its bits are. */
  public boolean detects(ErrorPattern error) {
    return detects(
        error.exponents().stream()
            .map(exponent -> Polynomial.X.modPow(exponent, generator))
            .reduce(Polynomial.ZERO, Polynomial::add));
  }

  /** Returns whether every error of one bit is detected, at any length. */
  public boolean detectsSingleBits() {
    return core.degree() > 0;
  }

  /** Returns whether every error of two adjacent bits is detected, at any length. */
  public boolean detectsAdjacentPairs() {
    return core.degree() > 1;
  }

  /** Returns whether every error of an odd number of bits is detected, at any length. */
  public boolean detectsOddCounts() {
    return generator.weight() % 2 == 0;
  }

  /** Returns the longest message in which every error of one or two bits is detected. */
  public BigInteger longestMessageForTwoBits() {
    return longestMessage(3, Long.MAX_VALUE).messageBits();
  }

  /**
   * Returns the length up to which every burst is detected. The generator itself is a missed burst
   * that is one bit longer.
   */
  public int longestBurst() {
    return core.degree();
  }

  /**
   * Returns the share that is missed of the bursts whose first and last flipped bits span exactly
   * this length. For a generator x<sup>k</sup>H it is the share of those that end before the last k
   * bits; the others are all detected.
   */
  public double missedBurstShare(long burstBits) {
    ArgumentChecks.inRange("the burst's length", burstBits, 1, Long.MAX_VALUE);
    int degree = core.degree();
    if (burstBits <= degree) {
      return 0;
    }
    return Math.scalb(1.0, burstBits == degree + 1 ? -Math.max(degree - 1, 0) : -degree);
  }

  /** Returns the least weight of a missed error at a message length, with one such error. */
  public HammingDistance hammingDistance(long messageBits) {
    ArgumentChecks.inRange("messageBits", messageBits, 1, Long.MAX_VALUE);
    BigInteger codewordBits =
        BigInteger.valueOf(messageBits).add(BigInteger.valueOf(generator.degree()));
    DistanceProfile profile = new DistanceProfile(core, shift, messageBits, searchLimit);
    LengthLimit limit = profile.next();
    while (limit.covers(messageBits)) {
      limit = profile.next();
    }
    return limit.witness().degree().compareTo(codewordBits) < 0
        ? new HammingDistance(limit.witness().weight(), Optional.of(limit.witness()))
        : new HammingDistance(limit.distance() - 1, Optional.empty());
  }

  /**
   * Returns the longest message with a Hamming distance of {@code distance} or more, looking no
   * further than messages of {@code upToBits}. The distance is from 3 to 130.
   */
  public LengthLimit longestMessage(int distance, long upToBits) {
    ArgumentChecks.inRange("upToBits", upToBits, 1, Long.MAX_VALUE);
    return profile(distance, upToBits).get(distance - 3);
  }

  /** Returns the longest message for each Hamming distance from 3 to {@code highestDistance}. */
  public List<LengthLimit> profile(int highestDistance) {
    return profile(highestDistance, Long.MAX_VALUE);
  }

  private List<LengthLimit> profile(int highestDistance, long upToBits) {
    ArgumentChecks.inRange("the distance", highestDistance, 3, MAX_DISTANCE);
    DistanceProfile profile = new DistanceProfile(core, shift, upToBits, searchLimit);
    return Stream.generate(profile::next).limit(highestDistance - 2L).toList();
  }

  /**
   * Returns how many errors of exactly {@code errorBits} bits, at most 1024, are missed at a
   * message length; empty if counting them would pass the bound.
   */
  public Optional<BigInteger> missedErrors(int errorBits, long messageBits) {
    ArgumentChecks.inRange("errorBits", errorBits, 1, MAX_COUNTED_BITS);
    ArgumentChecks.inRange("messageBits", messageBits, 1, Long.MAX_VALUE - CrcModel.MAX_WIDTH);
    return MissedErrorCounter.count(core, errorBits, messageBits, searchLimit);
  }
}
