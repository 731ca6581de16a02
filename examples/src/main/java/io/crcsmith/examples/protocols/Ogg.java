package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.Endianness;

/** An Ogg page (RFC 3533): the CRC is in the header, and covers the page with itself as zeros. */
@CrcSpec(width = 32, poly = 0x04c11db7, byteOrder = Endianness.LITTLE_ENDIAN)
@CrcFrame(at = 22, zeroed = true)
@Detects(bitErrors = 2, messageBits = 65_303 * 8)
public interface Ogg extends Crc {}
