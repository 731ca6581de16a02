/** From the rows that were read to the frames that a check covers: streams, stuffing and bits. */
@NullMarked
package io.crcsmith.cli.identify.framing;

import org.jspecify.annotations.NullMarked;
