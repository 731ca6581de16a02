/** Between the public values and the plain ones that they wrap. Not exported. */
@NullMarked
package io.crcsmith.convert;

import org.jspecify.annotations.NullMarked;
