/** Declare a CRC with {@link io.crcsmith.CrcSpec} and use it through {@link io.crcsmith.Crc}. */
@NullMarked
package io.crcsmith;

import org.jspecify.annotations.NullMarked;
