package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;

/**
 * An EnOcean ESP3 packet: a sync byte, four bytes of header with a CRC, and the data with another.
 */
@CrcSpec(model = "CRC-8/SMBUS")
@CrcFrame(header = 1, firstBlockBytes = 4)
@Detects(burstBits = 8, oddErrors = true)
public interface EnOcean extends Crc {}
