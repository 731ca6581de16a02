/** Reads bytes as people paste them, in every way that the text allows. */
@NullMarked
package io.crcsmith.cli.read;

import org.jspecify.annotations.NullMarked;
