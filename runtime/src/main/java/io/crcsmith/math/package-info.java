/** Polynomials over GF(2), their notations, and the textbook CRC of a bit string. */
@NullMarked
package io.crcsmith.math;

import org.jspecify.annotations.NullMarked;
