package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import java.util.Arrays;

/**
 * MAVLink 1. The CRC skips the start byte, and ends with a seed that is not sent: it is derived
 * from the message's definition, so two ends that disagree on the definition reject the frame. For
 * one message the seed is a {@code suffix}; here it depends on the data.
 */
@CrcSpec(model = "CRC-16/MCRF4XX")
public interface Mavlink extends Crc {
  /** The frames of message 23, PARAM_SET. */
  @CrcSpec(model = "CRC-16/MCRF4XX")
  @CrcFrame(header = 1, suffix = "a8")
  @Detects(bitErrors = 3, messageBits = 28 * 8)
  interface ParamSet extends Crc {}

  /** Returns whether a frame of any message is intact, given the seed of each message ID. */
  default boolean isIntact(byte[] frame, byte[] seeds) {
    int end = frame.length - 2;
    return end >= 6
        && Arrays.equals(
            toBytes(extend(compute(frame, 1, end - 1), seeds, frame[5] & 0xff, 1)),
            0,
            2,
            frame,
            end,
            end + 2);
  }
}
