package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A TFRecord: eight bytes of length and their masked CRC, then the data and its masked CRC. */
@CrcSpec(model = "CRC-32C")
@CrcFrame(firstBlockBytes = 8, masked = true)
public interface TfRecord extends Crc {
  /** Returns the record for some data, which may be empty. */
  default byte[] recordOf(byte[] data) {
    return append(
        ByteBuffer.allocate(Long.BYTES + data.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putLong(data.length)
            .put(data)
            .array());
  }
}
