package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** Modbus RTU: the CRC follows the message low byte first, as it does for any reflected model. */
@CrcSpec(model = "CRC-16/MODBUS")
@Detects(bitErrors = 3, messageBits = 254 * 8, burstBits = 16, oddErrors = true)
public interface ModbusRtu extends Crc {
  /** Returns the request for function 3, Read Holding Registers. */
  default byte[] readRegisters(int unit, int first, int count) {
    return append(
        ByteBuffer.allocate(6)
            .put((byte) unit)
            .put((byte) 3)
            .putShort((short) first)
            .putShort((short) count)
            .array());
  }

  /** Returns the function code and data of an intact frame. */
  default Optional<byte[]> pdu(byte[] frame) {
    return frame.length >= 4 && verify(frame)
        ? Optional.of(Arrays.copyOfRange(frame, 1, frame.length - 2))
        : Optional.empty();
  }
}
