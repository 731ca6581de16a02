/**
 * Writes the kernels, and the choice among them by length. They know nothing of the class's API.
 */
@NullMarked
package io.crcsmith.processor.emit.kernel;

import org.jspecify.annotations.NullMarked;
