package io.crcsmith.cli.identify;

import io.crcsmith.CrcModel;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * A model that fits every frame.
 *
 * @param model the parameters
 * @param framing where its CRC is
 * @param evidenceBits how many bits agree, less those that the search was free to choose
 */
record Match(CrcModel model, Framing framing, double evidenceBits) {
  /** Odds of about one in a thousand. */
  private static final int CONVINCING_BITS = 10;

  boolean mayBeChance() {
    return evidenceBits < CONVINCING_BITS;
  }

  /** Returns how many more frames would put it beyond chance. */
  int framesWanted() {
    return (int) Math.ceil((CONVINCING_BITS - evidenceBits) / model.width());
  }

  /** Returns the matches that no other outdoes, by falling evidence. */
  static List<Match> best(Collection<Match> matches) {
    return matches.stream()
        .filter(match -> matches.stream().noneMatch(other -> other.outdoes(match)))
        .sorted(Comparator.comparingDouble(match -> -match.evidenceBits))
        .toList();
  }

  private boolean outdoes(Match other) {
    // Any CRC with spare bits in its bytes also passes for one without a +1 term.
    if (framing.equals(other.framing) && model.poly().testBit(0) != other.model.poly().testBit(0)) {
      return model.poly().testBit(0);
    }
    // A generator's codewords are its factors' too, so its last bytes can pass for a shorter CRC.
    boolean longer = framing.crcBytes() > other.framing.crcBytes();
    return !mayBeChance() && (other.mayBeChance() || (longer && evidenceBits > other.evidenceBits));
  }
}
