/** What a CRC guarantees for a frame as it is sent, and that in words. */
@NullMarked
package io.crcsmith.processor.proof;

import org.jspecify.annotations.NullMarked;
