package io.crcsmith.processor.check;

import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.DeclaredMethod;
import java.util.List;

/**
 * Holds what the checks of one method need to know about the interface around it.
 *
 * @param methods all of the interface's methods
 * @param stateful whether it has a running CRC
 * @param allowsBodies whether the user can add default methods, as a class from the command line
 *     cannot
 * @param hasCrcFrame whether it has that annotation
 * @param width the bits in the CRC
 * @param refIn whether each byte enters low bit first
 * @param layout its frames
 */
record MethodContext(
    List<DeclaredMethod> methods,
    boolean stateful,
    boolean allowsBodies,
    boolean hasCrcFrame,
    int width,
    boolean refIn,
    LayoutAttributes layout) {
  /** Returns whether the interface has a {@code @CrcFrame}, or a method on frames. */
  boolean hasFrames() {
    return hasCrcFrame
        || methods.stream()
            .filter(DeclaredMethod::isAbstract)
            .flatMap(method -> MethodShape.of(method, stateful).stream())
            .anyMatch(operation -> operation.action().takesFrame());
  }

  /** Returns the type to suggest for a CRC. */
  String crcType() {
    return CrcTypes.forWidth(width);
  }
}
