/** What takes the place of five libraries' own CRCs. All of it is Java 8, and needs no jar. */
@NullMarked
package io.crcsmith.examples.replaced;

import org.jspecify.annotations.NullMarked;
