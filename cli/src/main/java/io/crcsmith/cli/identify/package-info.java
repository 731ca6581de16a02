/** Finds the CRC that some frames end in. */
@NullMarked
package io.crcsmith.cli.identify;

import org.jspecify.annotations.NullMarked;
