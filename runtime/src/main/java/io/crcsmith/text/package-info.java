/** Parses and quotes users' text. It is not exported. */
@NullMarked
package io.crcsmith.text;

import org.jspecify.annotations.NullMarked;
