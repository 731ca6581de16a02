package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.Strategy;

/** A USB token: after the PID come 7 bits of address, 4 of endpoint and 5 of CRC, low bit first. */
@CrcSpec(model = "CRC-5/USB", strategy = Strategy.SHIFT_REGISTER)
@Detects(bitErrors = 2, messageBits = 11)
public interface UsbToken extends Crc {
  /** Returns the 16 bits after the PID; the low byte goes on the wire first. */
  default int token(int address, int endpoint) {
    int fields = (address & 0x7f) | (endpoint & 0xf) << 7;
    return fields | (int) computeBits(fields, 11) << 11;
  }

  /** Returns whether the 16 bits after a PID are intact. */
  default boolean isIntact(int token) {
    return computeBits(token, 11) == token >>> 11;
  }
}
