/** Standard streams, and input as people save and paste it. */
@NullMarked
package io.crcsmith.cli.io;

import org.jspecify.annotations.NullMarked;
