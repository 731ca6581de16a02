package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Endianness;
import io.crcsmith.role.Suffix;

/**
 * AUTOSAR E2E profile 5, with its header at offset 0. The CRC comes first, low byte first, and ends
 * with the two bytes of the data ID, in the same order.
 */
@CrcSpec(model = "CRC-16/IBM-3740", byteOrder = Endianness.LITTLE_ENDIAN)
@CrcFrame(at = 0)
public interface AutosarProfile5 {
  /** Returns whether a frame is intact. */
  boolean verify(byte[] frame, @Suffix byte[] dataId);

  /** Writes the CRC into the first two bytes. */
  void seal(byte[] frame, @Suffix byte[] dataId);
}
