/** Users' text inside a message. Not exported. */
@NullMarked
package io.crcsmith.text;

import org.jspecify.annotations.NullMarked;
