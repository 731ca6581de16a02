package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.Holes;
import io.crcsmith.processor.emit.code.Template;
import java.util.Map;

/**
 * Writes the check that makes a generated class fail as it loads on a runtime that is too old,
 * rather than at its first long input.
 */
final class ReleaseEmitter {
  private static final int MAJOR = 1;
  private static final int MINOR = 5;

  private ReleaseEmitter() {}

  /** Returns the static initialiser. Runtimes before 1.2.0 lack the method that it calls. */
  static CodeBlock check() {
    return Template.statements(
        """
        try {
          $crc:T.requireRelease($major:L, $minor:L);
        } catch ($linkageError:T | $illegalArgumentException:T e) {
          throw new $linkageError:T(
              "crcsmith-runtime is missing or too old; this class needs $major:L.$minor:L.0 or later", e);
        }
        """,
        Holes.of(Map.of("major", MAJOR, "minor", MINOR)));
  }
}
