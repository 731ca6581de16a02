package io.crcsmith.examples.quickstart;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;

/** A CRC given by its parameters. */
@CrcSpec(width = 16, poly = 0x1021)
@Detects(bitErrors = 3, messageBits = 8192)
public interface Xmodem extends Crc {}
