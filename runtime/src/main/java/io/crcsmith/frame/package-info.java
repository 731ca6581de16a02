/** Defines what the layout of a frame means. It is not exported. */
@NullMarked
package io.crcsmith.frame;

import org.jspecify.annotations.NullMarked;
