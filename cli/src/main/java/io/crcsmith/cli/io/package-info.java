/** Handles the standard streams, and files as people save and paste them. */
@NullMarked
package io.crcsmith.cli.io;

import org.jspecify.annotations.NullMarked;
