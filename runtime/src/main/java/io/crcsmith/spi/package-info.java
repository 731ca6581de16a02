/**
 * What generated classes call. It is not for programs to use, but it stays compatible, so that a
 * class from one release runs on the runtime of every later one.
 */
@NullMarked
package io.crcsmith.spi;

import org.jspecify.annotations.NullMarked;
