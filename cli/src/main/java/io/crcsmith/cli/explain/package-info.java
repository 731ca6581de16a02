/** Describes models and generators. */
@NullMarked
package io.crcsmith.cli.explain;

import org.jspecify.annotations.NullMarked;
