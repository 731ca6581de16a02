package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;

/**
 * Wireless M-Bus, frame format A: a CRC after the first 10 bytes, and after every 16 that follow.
 */
@CrcSpec(model = "CRC-16/EN-13757")
@CrcFrame(firstBlockBytes = 10, blockBytes = 16)
@Detects(bitErrors = 5, messageBits = 16 * 8, burstBits = 16)
public interface WirelessMBus {
  /** Returns whether every block is intact. */
  boolean verify(byte[] frame);

  /** Writes the CRC of every block. */
  void seal(byte[] frame);

  /** Returns an intact frame without its CRCs, and throws for any other. */
  byte[] strip(byte[] frame);
}
