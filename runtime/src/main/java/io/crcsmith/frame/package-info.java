/** What a frame's layout means: the one definition behind {@code @CrcFrame}. Not exported. */
@NullMarked
package io.crcsmith.frame;

import org.jspecify.annotations.NullMarked;
