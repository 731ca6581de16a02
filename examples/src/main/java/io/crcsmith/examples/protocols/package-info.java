/** Real protocols, each an annotated interface with default methods. */
@NullMarked
package io.crcsmith.examples.protocols;

import org.jspecify.annotations.NullMarked;
