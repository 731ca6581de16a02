/** Finds which errors a CRC detects, and corrects them. */
@NullMarked
package io.crcsmith.analysis;

import org.jspecify.annotations.NullMarked;
