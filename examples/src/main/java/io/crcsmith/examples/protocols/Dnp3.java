package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;

/** The DNP3 link layer: a CRC after the 8-byte header, and one after every 16 bytes of data. */
@CrcSpec(model = "CRC-16/DNP")
@Detects(bitErrors = 5, messageBits = Dnp3.BLOCK * 8)
public interface Dnp3 extends Crc {
  int HEADER = 8;
  int BLOCK = 16;

  /** Returns the frame for a header followed by its data. */
  default byte[] encode(byte[] content) {
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    for (int at = 0, size = HEADER; at < content.length; at += size, size = BLOCK) {
      frame.writeBytes(
          append(Arrays.copyOfRange(content, at, Math.min(content.length, at + size))));
    }
    return frame.toByteArray();
  }

  /** Returns the header and data, if every block is intact and none is missing. */
  default Optional<byte[]> decode(byte[] frame) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    for (int at = 0, size = HEADER + 2; at < frame.length; at += size, size = BLOCK + 2) {
      int length = Math.min(size, frame.length - at);
      if (!verify(frame, at, length)) {
        return Optional.empty();
      }
      content.write(frame, at, length - 2);
    }
    // The length field counts everything after itself, except the CRCs.
    boolean complete = content.size() >= HEADER && content.size() == 3 + (frame[2] & 0xff);
    return complete ? Optional.of(content.toByteArray()) : Optional.empty();
  }
}
