/** Wraps generated source at 100 columns, in the way that google-java-format would. */
@NullMarked
package io.crcsmith.cli.source.format;

import org.jspecify.annotations.NullMarked;
