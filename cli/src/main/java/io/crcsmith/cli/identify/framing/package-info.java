/** Turns the rows that were read into frames: it cuts streams, undoes stuffing and aligns bits. */
@NullMarked
package io.crcsmith.cli.identify.framing;

import org.jspecify.annotations.NullMarked;
