/** Provides the names, types and small pieces of source that every emitter uses. */
@NullMarked
package io.crcsmith.processor.emit.code;

import org.jspecify.annotations.NullMarked;
