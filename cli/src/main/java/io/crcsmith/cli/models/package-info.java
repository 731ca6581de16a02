/** Computes models of any width for the commands, and writes them as text. */
@NullMarked
package io.crcsmith.cli.models;

import org.jspecify.annotations.NullMarked;
