/** Prints answers in words, and as source to paste. */
@NullMarked
package io.crcsmith.cli.identify.print;

import org.jspecify.annotations.NullMarked;
