/** The {@code source} command: a CRC and its layout in C, for the device's end. */
@NullMarked
package io.crcsmith.cli.source;

import org.jspecify.annotations.NullMarked;
