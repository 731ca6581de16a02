/** Computes and checks the CRCs of files. */
@NullMarked
package io.crcsmith.cli.sum;

import org.jspecify.annotations.NullMarked;
