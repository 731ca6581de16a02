package io.crcsmith.role;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the {@code int} or {@code long} that is the number of bits: the first bits of an array, or
 * the low bits of a number. They are counted as {@code Crc.computeBits} counts them, and an offset
 * still counts bytes.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-5/USB")
 * interface UsbToken {
 *   int crc(long field, @BitCount int bitCount);
 * }
 * }</pre>
 *
 * @since 1.4.0
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface BitCount {}
