package io.crcsmith.role;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks this call's {@code init}, which replaces the model's. It is in the notation of that
 * attribute: unreflected, and augmented if the declaration says so.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-24/BLE")
 * interface Ble {
 *   boolean verify(byte[] pdu, @Init int crcInit);
 * }
 * }</pre>
 *
 * @since 1.4.0
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Init {}
