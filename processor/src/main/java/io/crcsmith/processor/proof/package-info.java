/** Proves what a CRC guarantees for a frame as it is sent, and puts that into words. */
@NullMarked
package io.crcsmith.processor.proof;

import org.jspecify.annotations.NullMarked;
