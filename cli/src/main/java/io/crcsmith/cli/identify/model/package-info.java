/** Finds the checksum rules that fit at one field location, a family at a time. */
@NullMarked
package io.crcsmith.cli.identify.model;

import org.jspecify.annotations.NullMarked;
