package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.role.Suffix;

/**
 * AUTOSAR E2E profile 2. The CRC comes first, and ends with the data ID that the counter picks from
 * a list.
 */
@CrcSpec(model = "CRC-8/AUTOSAR")
@CrcFrame(at = 0)
public interface AutosarProfile2 {
  /** Returns whether a frame is intact. */
  boolean verify(byte[] frame, @Suffix byte dataId);

  /** Writes the CRC into the first byte. */
  void seal(byte[] frame, @Suffix byte dataId);
}
