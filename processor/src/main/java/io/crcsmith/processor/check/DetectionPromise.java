package io.crcsmith.processor.check;

import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.processor.proof.FrameProof;

/**
 * Holds the attributes of one well-formed {@code @Detects}, and tests whether a generator keeps
 * them. A number that is not promised is 0.
 */
record DetectionPromise(int bitErrors, long messageBits, int burstBits, boolean oddErrors) {
  /** Returns whether a generator keeps the promise for a bare codeword. */
  boolean isKeptBy(ErrorAnalysis analysis) {
    return burstBits <= analysis.longestBurst()
        && (!oddErrors || analysis.detectsOddCounts())
        && (bitErrors < 2
            || analysis.longestMessage(bitErrors + 1, messageBits).covers(messageBits));
  }

  /** Returns whether the promise is proved for the frames as they are sent. */
  boolean isKeptBy(FrameProof proof) {
    return (burstBits < 2
            || proof.shortestMissedBurst().filter(miss -> miss.span() > burstBits).isPresent())
        && (!oddErrors || proof.missedOddError().isEmpty())
        && proof.bitErrors(bitErrors, messageBits).proved();
  }
}
