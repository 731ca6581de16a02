/** Lists the places where frames may keep a checksum, and what it would then cover. */
@NullMarked
package io.crcsmith.cli.identify.location;

import org.jspecify.annotations.NullMarked;
