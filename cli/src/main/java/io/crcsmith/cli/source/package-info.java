/** Implements {@code source}, which writes a CRC and its layout as C or Java. */
@NullMarked
package io.crcsmith.cli.source;

import org.jspecify.annotations.NullMarked;
