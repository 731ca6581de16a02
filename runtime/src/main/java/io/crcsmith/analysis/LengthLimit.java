package io.crcsmith.analysis;

import java.math.BigInteger;

/**
 * How long a message may be for a Hamming distance to hold.
 *
 * @param distance every error of fewer bits than this is detected
 * @param messageBits the longest message, without its CRC, for which that is proved; 0 for none
 * @param exact whether it fails for a message one bit longer; if not, the search reached its bound
 * @param witness the shortest missed error of fewer than {@code distance} bits that was found
 */
public record LengthLimit(
    int distance, BigInteger messageBits, boolean exact, ErrorPattern witness) {
  /** Returns whether the distance is proved for a message of this many bits. */
  public boolean covers(long bits) {
    return messageBits.compareTo(BigInteger.valueOf(bits)) >= 0;
  }

  @Override
  public String toString() {
    return "HD "
        + distance
        + " up to "
        + (exact ? messageBits + " bits" : "at least " + messageBits + " bits, not proved further");
  }
}
