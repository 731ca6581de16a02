package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import java.util.Optional;

/** The DNP3 link layer: a CRC after the 8-byte header, and one after every 16 bytes of data. */
@CrcSpec(model = "CRC-16/DNP")
@CrcFrame(firstBlockBytes = 8, blockBytes = 16)
@Detects(bitErrors = 5, messageBits = 16 * 8, burstBits = 16)
public interface Dnp3 extends Crc {
  /** Returns the header and the data of an intact frame that is as long as its header says. */
  default Optional<byte[]> message(byte[] frame) {
    if (!verify(frame)) {
      return Optional.empty();
    }
    byte[] message = Crc.strip(this, frame);
    // The length field counts all that follows it.
    return message.length >= 8
            && message[0] == 0x05
            && message[1] == 0x64
            && (message[2] & 0xff) == message.length - 3
        ? Optional.of(message)
        : Optional.empty();
  }
}
