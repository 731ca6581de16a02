/**
 * Finds and calls the optional native kernel, which folds by carry-less multiplication (clmul). It
 * is exported only to that jar.
 */
@NullMarked
package io.crcsmith.clmul;

import org.jspecify.annotations.NullMarked;
