/** What a CRC guarantees for a frame as it is sent, and that in words. Not exported. */
@NullMarked
package io.crcsmith.proof;

import org.jspecify.annotations.NullMarked;
