package io.crcsmith.role;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the {@code int} that is the index after the last byte. Without an offset, the data starts
 * at index 0. A buffer is read at absolute indices, and is not consumed.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-16/XMODEM")
 * interface Xmodem {
 *   int crc(byte[] data, int from, @End int to);
 * }
 * }</pre>
 *
 * @since 1.4.0
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface End {}
