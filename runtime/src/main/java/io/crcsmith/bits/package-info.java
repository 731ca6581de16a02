/** Handles bit strings, and checks arguments. It is not exported. */
@NullMarked
package io.crcsmith.bits;

import org.jspecify.annotations.NullMarked;
