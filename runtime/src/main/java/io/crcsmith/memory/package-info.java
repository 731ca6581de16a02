/** Working memory that kernels borrow. Not exported. */
@NullMarked
package io.crcsmith.memory;

import org.jspecify.annotations.NullMarked;
