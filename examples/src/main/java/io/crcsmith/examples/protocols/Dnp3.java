package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;

/** The DNP3 link layer: a CRC after the 8-byte header, and one after every 16 bytes of data. */
@CrcSpec(model = "CRC-16/DNP")
@CrcFrame(header = Dnp3.HEADER, blockBytes = 16)
@Detects(bitErrors = 5, messageBits = 16 * 8, burstBits = 16)
public interface Dnp3 extends Crc {
  /** The header with its own CRC. */
  int HEADER = 10;

  /** The header is a frame of its own, and may be all there is. */
  @CrcSpec(model = "CRC-16/DNP")
  interface Header extends Crc {}

  /** Returns whether every block is intact, and there are as many bytes as the header says. */
  default boolean isIntact(byte[] frame) {
    if (frame.length < HEADER || !Dnp3_HeaderImpl.INSTANCE.verify(frame, 0, HEADER)) {
      return false;
    }
    // The length field counts five bytes of the header, and the data without its CRCs.
    int data = (frame[2] & 0xff) - 5;
    return frame[0] == 0x05
        && frame[1] == 0x64
        && frame.length == HEADER + data + 2 * ((data + 15) / 16)
        && (data == 0 || verify(frame));
  }
}
