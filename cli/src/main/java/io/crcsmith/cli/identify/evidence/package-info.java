/** Weighs what fits against chance, and puts all answers in one ranking. */
@NullMarked
package io.crcsmith.cli.identify.evidence;

import org.jspecify.annotations.NullMarked;
