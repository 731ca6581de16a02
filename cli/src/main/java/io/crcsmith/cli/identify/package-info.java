/** Finds the checksum in captured frames. */
@NullMarked
package io.crcsmith.cli.identify;

import org.jspecify.annotations.NullMarked;
