/** Speed, start-up, memory and build cost, beside the peers. */
@NullMarked
package io.crcsmith.benchmarks;

import org.jspecify.annotations.NullMarked;
