package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.role.Length;
import io.crcsmith.role.Suffix;

/**
 * MAVLink 1 and 2. The CRC skips the start byte, and ends with a byte that is not sent. That is
 * derived from the message's definition, so two ends that disagree on the definition reject the
 * frame.
 */
@CrcSpec(model = "CRC-16/MCRF4XX")
@CrcFrame(header = 1)
@Detects(bitErrors = 3, messageBits = 264 * 8)
public interface Mavlink {
  /** Returns whether a frame is intact, given the extra byte of its message ID. */
  boolean verify(byte[] frame, @Suffix byte crcExtra);

  /** Returns whether a signed frame is intact, given its length without the signature. */
  boolean verify(byte[] frame, @Length int length, @Suffix byte crcExtra);

  /** Writes the CRC into the last two bytes. */
  void seal(byte[] frame, @Suffix byte crcExtra);

  /** Writes the CRC of a frame that is to be signed, given its length without the signature. */
  void seal(byte[] frame, @Length int length, @Suffix byte crcExtra);
}
