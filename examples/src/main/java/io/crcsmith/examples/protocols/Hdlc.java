package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;

/**
 * HDLC and PPP. A receiver does not know where the data ends until the closing flag, so it runs the
 * check sequence through the register too, and looks for the residue.
 */
@CrcSpec(model = "CRC-16/IBM-SDLC")
@Detects(bitErrors = 3, messageBits = 1504 * 8, burstBits = 16)
public interface Hdlc extends Crc {
  /** Returns whether a checksum has seen exactly one intact frame, check sequence included. */
  default boolean isAtGoodEnd(CrcChecksum received) {
    return received.getValue() == model().residue().xor(model().xorOut()).longValue();
  }

  /** Returns whether the unstuffed bytes between two flags are an intact frame. */
  default boolean isGood(byte[] frame) {
    CrcChecksum received = newChecksum();
    received.update(frame);
    return frame.length >= 4 && isAtGoodEnd(received);
  }
}
