package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.Method;

/**
 * An abstract method that can be generated. Its parameters are some finished CRCs, then its input.
 *
 * @param method the method as it is declared
 * @param shape what it does
 */
public record Operation(Method method, Shape shape) {}
