package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;

/** What a Sensirion sensor answers: a CRC after each 16-bit word, with no command before them. */
@CrcSpec(model = "CRC-8/NRSC-5")
@CrcFrame(blockBytes = 2)
public interface SensirionReading extends Crc {}
