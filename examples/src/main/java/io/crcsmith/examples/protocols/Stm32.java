package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Endianness;

/**
 * A firmware image that ends in the CRC of an STM32's unit as it comes out of reset. The unit takes
 * 32-bit words, top bit first, and in memory they and the CRC are little-endian.
 */
@CrcSpec(model = "CRC-32/MPEG-2", byteOrder = Endianness.LITTLE_ENDIAN)
@CrcFrame(wordBytes = 4)
public interface Stm32 extends Crc {}
