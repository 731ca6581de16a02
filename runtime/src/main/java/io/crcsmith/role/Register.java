package io.crcsmith.role;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a start value as a hand-written loop holds it: in the low bits, reflected if the model has
 * {@code refIn}, and without the final XOR. The method still returns a finished CRC.
 *
 * <pre>{@code
 * @CrcSpec(model = "CRC-16/KERMIT")
 * interface Kermit {
 *   int crc(@Register int start, byte[] data);
 * }
 * }</pre>
 *
 * @since 1.4.0
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Register {}
