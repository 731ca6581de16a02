package io.crcsmith.role;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a finished CRC of earlier data, which the method continues from.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-16/XMODEM")
 * interface Xmodem {
 *   int step(byte value, @Previous int crc);
 * }
 * }</pre>
 *
 * @since 1.4.0
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Previous {}
