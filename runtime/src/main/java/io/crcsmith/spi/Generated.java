package io.crcsmith.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a generated class in its class file, so that coverage tools such as JaCoCo leave it out. It
 * has no elements, so a compiler that reads such a class without this jar gives no warning.
 *
 * @since 1.3.0
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {}
