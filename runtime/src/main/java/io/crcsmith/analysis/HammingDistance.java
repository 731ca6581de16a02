package io.crcsmith.analysis;

import java.util.Optional;

/**
 * What is proved about the least weight of a missed error, at one message length.
 *
 * @param atLeast every error of fewer bits is detected
 * @param witness a missed error of exactly that many bits, unless the search reached its bound
 */
public record HammingDistance(int atLeast, Optional<ErrorPattern> witness) {
  /** Returns whether {@link #atLeast} is the distance itself. */
  public boolean exact() {
    return witness.isPresent();
  }

  @Override
  public String toString() {
    return exact() ? Integer.toString(atLeast) : "at least " + atLeast + ", not proved further";
  }
}
