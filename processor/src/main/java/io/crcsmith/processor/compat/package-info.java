/** Stands in for methods that Java 17 lacks. */
@NullMarked
package io.crcsmith.processor.compat;

import org.jspecify.annotations.NullMarked;
