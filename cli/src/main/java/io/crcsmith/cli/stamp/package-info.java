/** Implements {@code stamp}, which puts a CRC into a firmware image. */
@NullMarked
package io.crcsmith.cli.stamp;

import org.jspecify.annotations.NullMarked;
