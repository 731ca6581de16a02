/** Finds the narrowest generator that keeps a promise. */
@NullMarked
package io.crcsmith.cli.choose;

import org.jspecify.annotations.NullMarked;
