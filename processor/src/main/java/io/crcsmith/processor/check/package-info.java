/** Step 2: from a spec to its problems and, if none is an error, to what must be generated. */
@NullMarked
package io.crcsmith.processor.check;

import org.jspecify.annotations.NullMarked;
