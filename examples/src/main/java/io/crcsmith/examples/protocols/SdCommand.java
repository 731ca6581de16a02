package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.Strategy;
import java.nio.ByteBuffer;

/**
 * An SD card command, or a CID or CSD register: 7 bits of CRC share the last byte with an end bit.
 * Not for responses R2 to R4: the first has only its register's CRC, and the others have none.
 */
@CrcSpec(model = "CRC-7/MMC", strategy = Strategy.BYTE_TABLE, standalone = true)
@CrcFrame(shift = 1)
@Detects(bitErrors = 2, messageBits = 120, burstBits = 7)
public interface SdCommand {
  /** Verifies, since it returns {@code boolean}. */
  boolean isIntact(byte[] frame);

  /** Seals, since it returns nothing. */
  void sign(byte[] frame);

  /** Returns the six bytes of a command. */
  default byte[] command(int index, int argument) {
    byte[] frame =
        ByteBuffer.allocate(6).put((byte) (0x40 | index)).putInt(argument).put((byte) 1).array();
    sign(frame);
    return frame;
  }
}
