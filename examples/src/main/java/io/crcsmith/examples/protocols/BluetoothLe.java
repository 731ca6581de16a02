package io.crcsmith.examples.protocols;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.role.Init;

/**
 * A Bluetooth Low Energy packet from its access address on, without whitening. Each connection
 * agrees on its own start value.
 */
@CrcSpec(model = "CRC-24/BLE")
@CrcFrame(header = 4)
@Detects(bitErrors = 3, messageBits = 258 * 8, burstBits = 24)
public interface BluetoothLe {
  /** The start value on the advertising channels. */
  int ADVERTISING_CRC_INIT = 0x555555;

  /** Returns whether a packet is intact. */
  boolean verify(byte[] packet, @Init int crcInit);

  /** Writes the CRC into the last three bytes. */
  void seal(byte[] packet, @Init int crcInit);
}
