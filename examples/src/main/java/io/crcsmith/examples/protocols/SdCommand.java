package io.crcsmith.examples.protocols;

import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.Strategy;
import java.nio.ByteBuffer;

/** An SD card command: 40 bits, then 7 of CRC and an end bit. It needs only one method. */
@CrcSpec(model = "CRC-7/MMC", strategy = Strategy.BYTE_TABLE)
@Detects(bitErrors = 2, messageBits = 120)
public interface SdCommand {
  /** Generated, because of its shape. */
  int crc7(byte[] data, int offset, int length);

  /** Returns the six bytes of a command. */
  default byte[] command(int index, int argument) {
    byte[] frame = ByteBuffer.allocate(6).put((byte) (0x40 | index)).putInt(argument).array();
    frame[5] = lastByte(frame);
    return frame;
  }

  /** Returns whether a command, a response or a CSD register is intact. */
  default boolean isIntact(byte[] frame) {
    return frame.length > 1 && frame[frame.length - 1] == lastByte(frame);
  }

  private byte lastByte(byte[] frame) {
    return (byte) (crc7(frame, 0, frame.length - 1) << 1 | 1);
  }
}
