package io.crcsmith.examples.protocols;

import io.crcsmith.CrcSpec;
import io.crcsmith.role.XorOut;

/** A DMR control block or header, whose finished CRC is XORed with a mask that tells its type. */
@CrcSpec(model = "CRC-16/GSM")
public interface Dmr {
  /** The final XOR of a control signalling block: the model's own, and the mask. */
  int CSBK = 0xffff ^ 0xa5a5;

  /** Returns whether a block is intact, and of this type. */
  boolean verify(byte[] block, @XorOut int xorOut);

  /** Writes the CRC into the last two bytes. */
  void seal(byte[] block, @XorOut int xorOut);
}
