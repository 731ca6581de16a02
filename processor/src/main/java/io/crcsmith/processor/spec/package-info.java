/** Holds what the user wrote, as plain immutable values that know nothing of a compiler. */
@NullMarked
package io.crcsmith.processor.spec;

import org.jspecify.annotations.NullMarked;
