/** Holds the named models, and finds one by name. It is not exported. */
@NullMarked
package io.crcsmith.catalogue;

import org.jspecify.annotations.NullMarked;
