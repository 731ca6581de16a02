package io.crcsmith.role;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks this call's {@code xorOut}, which replaces the model's. Beside {@link Previous}, it applies
 * to the result only.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-16/GSM")
 * interface Dmr {
 *   boolean verify(byte[] frame, @XorOut int xorOut);
 * }
 * }</pre>
 *
 * @since 1.4.0
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface XorOut {}
