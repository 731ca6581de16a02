/** Says how likely each guess of {@code identify} is before the frames are seen. */
@NullMarked
package io.crcsmith.cli.prior;

import org.jspecify.annotations.NullMarked;
