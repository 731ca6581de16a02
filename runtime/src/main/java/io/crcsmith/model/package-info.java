/** A model's six parameters, its line of text, and the arithmetic of its register. Not exported. */
@NullMarked
package io.crcsmith.model;

import org.jspecify.annotations.NullMarked;
