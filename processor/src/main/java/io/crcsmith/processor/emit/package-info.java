/** Step 4: from a plan to Java source. */
@NullMarked
package io.crcsmith.processor.emit;

import org.jspecify.annotations.NullMarked;
