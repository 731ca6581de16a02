/** Loads the library of carry-less kernels, and calls it. Nothing here is an API. */
@NullMarked
package io.crcsmith.kernel;

import org.jspecify.annotations.NullMarked;
