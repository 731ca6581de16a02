package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;

/**
 * AUTOSAR E2E profile 1, variant 1A, for data ID 0x0123. The CRC comes first, and covers both bytes
 * of the ID, low byte first, before the rest. It has the generator of SAE J1850, but not its init
 * and final XOR.
 */
@CrcSpec(width = 8, poly = 0x1d)
@CrcFrame(at = 0, prefix = "23 01")
@Detects(bitErrors = 2, messageBits = 29 * 8)
public interface AutosarProfile1 extends Crc {}
