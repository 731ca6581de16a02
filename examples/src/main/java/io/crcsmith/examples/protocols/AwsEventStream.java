package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;
import io.crcsmith.Endianness;

/**
 * A message of AWS's event stream. Its prelude ends with a CRC, and the CRC at the end covers that
 * one too. One declaration serves both, in two calls.
 */
@CrcSpec(model = "CRC-32", byteOrder = Endianness.BIG_ENDIAN)
public interface AwsEventStream extends Crc {
  /** The two lengths and their CRC. */
  int PRELUDE_BYTES = 12;

  /** Returns whether both CRCs are right. */
  default boolean isIntact(byte[] message) {
    return message.length > PRELUDE_BYTES && verify(message, 0, PRELUDE_BYTES) && verify(message);
  }

  /** Writes both CRCs. The inner one must come first. */
  default void sealBoth(byte[] message) {
    seal(message, 0, PRELUDE_BYTES);
    seal(message, 0, message.length);
  }
}
