package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.DeclaredMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Pairs a declared method with the {@link MethodShape} that says what it does. Its parameters are
 * some finished CRCs, then its input.
 *
 * @param method the method as it is declared
 * @param shape what it does
 */
public record Operation(DeclaredMethod method, MethodShape shape) {
  /** Returns the names that the generated method gives its parameters. */
  public List<String> parameterNames() {
    List<String> names =
        new ArrayList<>(
            shape.crcCount() == 2
                ? List.of("crcA", "crcB")
                : Collections.nCopies(shape.crcCount(), "crc"));
    shape.input().names().forEach(name -> names.add(name.equals("data") ? shape.dataName() : name));
    return names;
  }
}
