/** Pools the working memory of kernels, and recognises mapped buffers. It is not exported. */
@NullMarked
package io.crcsmith.memory;

import org.jspecify.annotations.NullMarked;
