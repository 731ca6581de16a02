package io.crcsmith.analysis;

import io.crcsmith.math.Polynomial;
import io.crcsmith.search.Subsets;
import java.math.BigInteger;
import java.util.stream.Stream;

/**
 * Finds the longest message for Hamming distance 3, then 4, and so on. Each error weight is
 * searched only below the length that the lighter errors left, which keeps the heavy ones
 * affordable.
 */
final class DistanceProfile {
  /** Up to this length, trying every message is quicker than meeting in the middle. */
  private static final int SHORT_MESSAGE_BITS = 18;

  /** A look-up in a table beyond the cache takes about as long as trying this many messages. */
  private static final int LOOK_UP_COST = 64;

  private final Polynomial core;
  private final int shift;
  private final BigInteger upToBits;
  private final long searchLimit;
  private final Syndromes syndromes;
  private final ShortMessageSearch shortMessages;

  private int weight = 1;
  private BigInteger proved;
  private ErrorPattern witness;

  /**
   * Takes a generator. The generator is {@code core} times x^shift, and {@code core} has a +1 term.
   */
  DistanceProfile(Polynomial core, int shift, long upToBits, long searchLimit) {
    this.core = core;
    this.shift = shift;
    this.upToBits = BigInteger.valueOf(upToBits);
    this.searchLimit = searchLimit;
    this.syndromes = new Syndromes(core);
    this.shortMessages = new ShortMessageSearch(syndromes);
    this.witness =
        pattern(
            core.degree() == 0
                ? Stream.of(BigInteger.ZERO)
                : Stream.of(core.period(), BigInteger.ZERO));
    this.proved = limitOf(witness);
  }

  LengthLimit next() {
    weight++;
    boolean ruledOutByParity = core.weight() % 2 == 0 && weight % 2 == 1;
    if (weight > 2 && !ruledOutByParity && proved.signum() > 0) {
      WeightSearchResult search =
          weight >= core.weight()
              ? WeightSearchResult.found(core.exponents(), core.degree())
              : search(proved.min(upToBits).longValueExact());
      proved = BigInteger.valueOf(search.clearedBits());
      if (!search.exponents().isEmpty()) {
        witness = pattern(search.exponents().stream().map(BigInteger::valueOf));
      }
    }
    return new LengthLimit(weight + 1, proved, proved.equals(limitOf(witness)), witness);
  }

  private WeightSearchResult search(long messageBits) {
    int affordable =
        Math.min(
            ShortMessageSearch.MAX_BITS, Long.SIZE - 1 - Long.numberOfLeadingZeros(searchLimit));
    int cheap = Math.max(shortMessages.triedBits(), Math.min(affordable, SHORT_MESSAGE_BITS));
    // For errors of many bits, trying every message is less work than meeting in the middle.
    boolean tryAll =
        messageBits <= affordable
            && (1L << messageBits)
                <= LOOK_UP_COST * Subsets.count(messageBits + core.degree(), weight / 2);
    WeightSearchResult enumerated =
        shortMessages.search(weight, (int) (tryAll ? messageBits : Math.min(messageBits, cheap)));
    if (enumerated.settles(messageBits)) {
      return enumerated;
    }
    WeightSearchResult met =
        new MeetInTheMiddleSearch(syndromes, weight, searchLimit).search(messageBits);
    if (met.settles(messageBits) || met.clearedBits() >= affordable) {
      return met;
    }
    return shortMessages.search(weight, (int) Math.min(messageBits, affordable));
  }

  private ErrorPattern pattern(Stream<BigInteger> coreExponents) {
    return new ErrorPattern(coreExponents.map(BigInteger.valueOf(shift)::add).toList());
  }

  /** Returns the longest message whose codeword is too short for the pattern. */
  private BigInteger limitOf(ErrorPattern pattern) {
    return pattern.degree().subtract(BigInteger.valueOf(core.degree() + (long) shift));
  }
}
