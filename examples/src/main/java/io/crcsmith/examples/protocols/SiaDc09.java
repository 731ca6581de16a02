package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;

/**
 * A SIA DC-09 alarm message: a line feed, four hex digits of CRC, four of length, the text that the
 * CRC covers, and a carriage return.
 */
@CrcSpec(model = "CRC-16/ARC")
@CrcFrame(header = 9, at = 1, trailer = 1, hex = true)
public interface SiaDc09 extends Crc {}
