package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import java.nio.ByteBuffer;

/**
 * A data chunk of Snappy's framing format: a type, three bytes of length, a masked CRC, and the
 * data. The CRC is that of the uncompressed data, so {@code verify} is for chunks of type 1.
 */
@CrcSpec(model = "CRC-32C")
@CrcFrame(header = 8, at = 4, masked = true)
public interface SnappyChunk extends Crc {
  /** Returns whether a compressed chunk has the CRC of the data that it was expanded to. */
  default boolean matches(byte[] chunk, byte[] expanded) {
    byte[] uncompressed =
        ByteBuffer.allocate(8 + expanded.length).put(chunk, 0, 8).put(expanded).array();
    return verify(uncompressed);
  }
}
