package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;

/** Wireless M-Bus, frame format B: a CRC after the first 126 bytes, and one after any others. */
@CrcSpec(model = "CRC-16/EN-13757")
@CrcFrame(blockBytes = 126)
public interface WirelessMBusB extends Crc {}
