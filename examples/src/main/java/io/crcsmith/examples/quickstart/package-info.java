/** Two annotated interfaces, run on a file. */
@NullMarked
package io.crcsmith.examples.quickstart;

import org.jspecify.annotations.NullMarked;
