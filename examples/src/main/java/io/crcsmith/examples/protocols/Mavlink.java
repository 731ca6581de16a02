package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcSpec;
import java.util.Arrays;

/**
 * MAVLink 1. The CRC skips the start byte, and ends with a seed that is not sent: it is derived
 * from the message's definition, so two ends that disagree on the definition reject the frame.
 */
@CrcSpec(model = "CRC-16/MCRF4XX")
public interface Mavlink extends Crc {
  /** Writes the last two bytes of a frame. */
  default void sign(byte[] frame, int seed) {
    System.arraycopy(trailer(frame, seed), 0, frame, frame.length - 2, 2);
  }

  /** Returns whether a frame is intact, and of the message that has this seed. */
  default boolean isIntact(byte[] frame, int seed) {
    return frame.length >= 8
        && Arrays.equals(trailer(frame, seed), 0, 2, frame, frame.length - 2, frame.length);
  }

  private byte[] trailer(byte[] frame, int seed) {
    CrcChecksum crc = newChecksum();
    crc.update(frame, 1, frame.length - 3);
    crc.update(seed);
    return toBytes(crc.getValue());
  }
}
