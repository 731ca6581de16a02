/**
 * Holds a model's six parameters, its line of text, and the arithmetic of its register. It is not
 * exported.
 */
@NullMarked
package io.crcsmith.model;

import org.jspecify.annotations.NullMarked;
