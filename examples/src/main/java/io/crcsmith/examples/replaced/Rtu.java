package io.crcsmith.examples.replaced;

import io.crcsmith.CrcSpec;

/** The CRC of a Modbus RTU frame, as j2mod's {@code ModbusUtil} gives it. */
@CrcSpec(model = "CRC-16/MODBUS", standalone = true)
public interface Rtu {
  /** Returns the CRC of a range. */
  int crc(byte[] data, int offset, int length);

  /** Returns a message with its CRC. */
  byte[] append(byte[] message);
}
