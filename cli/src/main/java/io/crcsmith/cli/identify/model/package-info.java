/** The families of checks. Given what one site covers, each finds its members that fit. */
@NullMarked
package io.crcsmith.cli.identify.model;

import org.jspecify.annotations.NullMarked;
