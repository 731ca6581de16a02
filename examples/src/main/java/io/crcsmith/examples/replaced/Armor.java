package io.crcsmith.examples.replaced;

import io.crcsmith.CrcSpec;

/** The checksum of OpenPGP's ASCII armour, as Bouncy Castle's {@code CRC24} gives it. */
@CrcSpec(model = "CRC-24/OPENPGP", standalone = true)
public interface Armor {
  /** Returns the CRC of nothing. */
  int start();

  /** Continues by one byte. */
  int update(int crc, byte value);

  /** Continues by a range. */
  int update(int crc, byte[] data, int offset, int length);

  /** Returns the three bytes that the armour's last line encodes. */
  byte[] toBytes(int crc);
}
