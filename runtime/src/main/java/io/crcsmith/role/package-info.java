/**
 * Annotations that say what a parameter of a declared method means.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-24/BLE")
 * interface Ble {
 *   boolean verify(byte[] pdu, @Init int crcInit);
 * }
 * }</pre>
 *
 * <p>A parameter with a role may stand anywhere. Of the others, a number before the data is {@link
 * io.crcsmith.role.Previous}, and an {@code int} after it is the offset, then the length. With no
 * other data, the last number is the data.
 *
 * <p>The register takes the start value, then the prefix, the data and the suffix; in a frame with
 * blocks, for every block. A value that is wider than the CRC, and is not sign-extended from its
 * width, throws {@link java.lang.IllegalArgumentException} before anything is read or written.
 *
 * <p>The annotations stay in class files, so a method that is inherited from a compiled interface
 * keeps its roles. Code that only calls such a method does not need them on its class path.
 *
 * @since 1.4.0
 */
@NullMarked
package io.crcsmith.role;

import org.jspecify.annotations.NullMarked;
