/** Which errors a CRC detects, and how to correct them. */
@NullMarked
package io.crcsmith.analysis;

import org.jspecify.annotations.NullMarked;
