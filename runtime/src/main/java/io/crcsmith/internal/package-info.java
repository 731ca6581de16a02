/** Shared by Crcsmith's own modules. Not exported, and free to change in any release. */
@NullMarked
package io.crcsmith.internal;

import org.jspecify.annotations.NullMarked;
