/** Real protocols, each an annotated interface. */
@NullMarked
package io.crcsmith.examples.protocols;

import org.jspecify.annotations.NullMarked;
