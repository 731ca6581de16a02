package io.crcsmith.examples.quickstart;

import io.crcsmith.Crc;
import io.crcsmith.CrcSpec;

/** A CRC given by its name; the JDK has this one too. */
@CrcSpec(model = "CRC-32")
public interface Zip extends Crc {}
