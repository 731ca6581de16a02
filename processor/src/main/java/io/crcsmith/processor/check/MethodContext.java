package io.crcsmith.processor.check;

import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.DeclaredMethod;
import java.util.List;

/**
 * Holds what the checks of one method need to know about the interface around it.
 *
 * @param methods all of the interface's methods
 * @param stateful whether it has a running CRC
 * @param allowsBodies whether the user can add default methods, as a class from the command line
 *     cannot
 * @param width the bits in the CRC
 * @param refIn whether each byte enters low bit first
 * @param layout its frames
 */
record MethodContext(
    List<DeclaredMethod> methods,
    boolean stateful,
    boolean allowsBodies,
    int width,
    boolean refIn,
    LayoutAttributes layout) {
  /** Returns the type to suggest for a CRC. */
  String crcType() {
    return CrcTypes.forWidth(width);
  }
}
