/** The catalogue's generated classes, and one way to run a model of any width. */
@NullMarked
package io.crcsmith.cli.models;

import org.jspecify.annotations.NullMarked;
