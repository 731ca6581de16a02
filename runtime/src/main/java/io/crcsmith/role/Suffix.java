package io.crcsmith.role;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code byte} or {@code byte[]} that is covered after the data, but not sent.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-16/MCRF4XX")
 * @CrcFrame(header = 1)
 * interface Mavlink {
 *   boolean verify(byte[] frame, @Suffix byte crcExtra);
 * }
 * }</pre>
 *
 * @since 1.4.0
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Suffix {}
