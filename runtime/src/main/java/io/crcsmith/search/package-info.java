/** Finds sums among vectors over GF(2). Not exported. */
@NullMarked
package io.crcsmith.search;

import org.jspecify.annotations.NullMarked;
