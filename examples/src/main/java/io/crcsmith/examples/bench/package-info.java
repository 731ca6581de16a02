/** Speed, start-up, memory and build cost, beside the peers. */
@NullMarked
package io.crcsmith.examples.bench;

import org.jspecify.annotations.NullMarked;
