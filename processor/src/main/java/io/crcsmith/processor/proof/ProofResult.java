package io.crcsmith.processor.proof;

import java.util.List;
import java.util.Optional;

/**
 * Holds the outcome of trying to prove a promise. One that is neither proved nor has a missed error
 * is undecided.
 *
 * @param proved whether it holds
 * @param miss an error that breaks it
 * @param provedBits for bit errors, a message length up to which it is known to hold
 */
public record ProofResult(boolean proved, Optional<MissedError> miss, long provedBits) {
  /**
   * An error that {@code verify} accepts, in any intact frame of a length.
   *
   * @param frameBytes that length
   * @param positions the flipped bits as they are sent, ascending
   */
  public record MissedError(long frameBytes, List<Long> positions) {
    /** Returns the length of the burst that it is. */
    public long span() {
      return positions.get(positions.size() - 1) - positions.get(0) + 1;
    }
  }
}
