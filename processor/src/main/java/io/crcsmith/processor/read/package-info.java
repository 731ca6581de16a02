/** Step 1: from the compiler's elements to a spec. */
@NullMarked
package io.crcsmith.processor.read;

import org.jspecify.annotations.NullMarked;
