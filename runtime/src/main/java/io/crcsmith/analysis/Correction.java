package io.crcsmith.analysis;

import java.util.List;

/**
 * What a {@link Corrector} did to a frame.
 *
 * @param status the outcome
 * @param positions the repaired bits in ascending order, empty unless corrected. Bit p is in byte
 *     {@code p / 8} of the frame, counted from the top of the byte, or from the bottom if the model
 *     has {@code refIn}.
 */
public record Correction(Status status, List<Integer> positions) {
  /** The outcomes. */
  public enum Status {
    /** The CRC matched, and the frame is untouched. */
    CLEAN,
    /** Bits were flipped back, and now the CRC matches. */
    CORRECTED,
    /** No repair within the limit explains the frame, and it is untouched. */
    UNCORRECTABLE
  }

  /** Copies the positions. */
  public Correction {
    positions = List.copyOf(positions);
  }
}
