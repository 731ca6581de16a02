package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.Endianness;

/**
 * A TCP packet of Teltonika's Codec 8: four zeros, four bytes of length, the data, and a field of
 * four bytes that has the CRC in its last two.
 */
@CrcSpec(model = "CRC-16/ARC", byteOrder = Endianness.BIG_ENDIAN)
@CrcFrame(header = 8, gap = 2)
@Detects(bitErrors = 3, messageBits = 1280 * 8)
public interface Teltonika extends Crc {}
