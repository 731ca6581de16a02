/** Bit strings, and checks on the ranges and numbers that hold them. Not exported. */
@NullMarked
package io.crcsmith.bits;

import org.jspecify.annotations.NullMarked;
