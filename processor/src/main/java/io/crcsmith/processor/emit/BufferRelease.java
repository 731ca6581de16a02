package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.spi.Support;
import java.util.Map;

/** Writes what follows the last access to a call's buffers. */
final class BufferRelease extends Emitter {
  BufferRelease(ClassScope scope) {
    super(scope);
  }

  /** Returns the statements for a public method, which are none unless it takes buffers. */
  CodeBlock of(Arguments arguments) {
    Operation operation = arguments.operation();
    if (operation.input() == InputKind.BUFFER) {
      return of(arguments.get(Role.DATA), operation.consumes());
    }
    if (operation.input() != InputKind.BUFFERS) {
      return Template.NOTHING;
    }
    Expr part = Expr.of(arguments.localName("part"));
    CodeBlock release = of(part, /* consumed= */ true);
    return fill(
        """
        for ($byteBuffer:T $part:L : $parts:L) {
          $release:L
        }
        """,
        Map.of("part", part, "parts", arguments.get(Role.DATA), "release", release));
  }

  /** Returns the statements that report a mapped file that was cut short, and consume a buffer. */
  CodeBlock of(Expr buffer, boolean consumed) {
    if (spec.standalone()) {
      return consumed ? consumeOnJava8(buffer) : Template.NOTHING;
    }
    scope.needCurrentRuntime();
    CodeBlock check = statement("$T.throwIfTruncated($L)", Support.class, buffer);
    return consumed ? statement("$1L$2L.position($2L.limit())", check, buffer) : check;
  }

  private CodeBlock consumeOnJava8(Expr buffer) {
    return fill(
        """
        // The cast keeps this running on Java 8.
        (($buffer:T) $data:L).position($data:L.limit());
        """,
        Map.of("data", buffer));
  }
}
