/** The {@code stamp} command: the CRC of a firmware image. */
@NullMarked
package io.crcsmith.cli.stamp;

import org.jspecify.annotations.NullMarked;
