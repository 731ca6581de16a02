package io.crcsmith.examples.protocols;

import io.crcsmith.Crc;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Endianness;

/** A Kafka record batch of version 2. Its CRC is in the header, and covers all that follows it. */
@CrcSpec(model = "CRC-32C", byteOrder = Endianness.BIG_ENDIAN)
@CrcFrame(header = 21, at = 17)
public interface KafkaBatch extends Crc {}
