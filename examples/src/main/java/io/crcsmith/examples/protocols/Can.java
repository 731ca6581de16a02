package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;

/** Classic CAN: 15 bits over the unstuffed bit string from the start of the frame to its data. */
@CrcSpec(model = "CRC-15/CAN")
@Detects(bitErrors = 5, messageBits = 103, burstBits = 15, oddErrors = true)
public interface Can extends Crc {
  /** Returns the CRC of a data frame with an 11-bit identifier and up to 8 bytes. */
  default int ofDataFrame(int identifier, byte[] data) {
    CrcChecksum crc = newChecksum();
    crc.updateBits(0, 1); // start of frame
    crc.updateBits(identifier, 11);
    crc.updateBits(0, 3); // RTR, IDE, r0
    crc.updateBits(data.length, 4);
    crc.update(data);
    return (int) crc.getValue();
  }

  /** Returns whether the bits, which end in their CRC, leave the register at zero. */
  default boolean isIntact(byte[] bits, int bitCount) {
    return bitCount > 15 && computeBits(bits, bitCount) == 0;
  }
}
