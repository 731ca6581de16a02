/** The optional kernel that folds by carry-less multiplication. Exported only to its jar. */
@NullMarked
package io.crcsmith.clmul;

import org.jspecify.annotations.NullMarked;
