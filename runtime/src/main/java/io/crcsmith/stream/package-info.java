/** Feeds streams and files to any checksum, on one thread or several. */
@NullMarked
package io.crcsmith.stream;

import org.jspecify.annotations.NullMarked;
