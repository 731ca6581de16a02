/** The command line: a package for each command. Its classes are not an API. */
@NullMarked
package io.crcsmith.cli;

import org.jspecify.annotations.NullMarked;
