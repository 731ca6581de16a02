/** The named models, and the search for a name. Not exported. */
@NullMarked
package io.crcsmith.catalogue;

import org.jspecify.annotations.NullMarked;
