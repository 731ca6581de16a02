package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;

/** A command with arguments to a Sensirion sensor: two bytes, then a CRC after each 16-bit word. */
@CrcSpec(model = "CRC-8/NRSC-5")
@CrcFrame(header = 2, blockBytes = 2)
@Detects(bitErrors = 3, messageBits = 16, burstBits = 8)
public interface Sensirion extends Crc {}
