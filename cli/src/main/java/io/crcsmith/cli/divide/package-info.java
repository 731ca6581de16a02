/** Shows a division step by step. */
@NullMarked
package io.crcsmith.cli.divide;

import org.jspecify.annotations.NullMarked;
