/**
 * The annotation processor. Its one supported name is {@link io.crcsmith.processor.CrcProcessor}.
 */
@NullMarked
package io.crcsmith.processor;

import org.jspecify.annotations.NullMarked;
