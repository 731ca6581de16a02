package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Template;
import java.util.Map;

/**
 * Writes the counter that keeps a class to its byte table until it has seen enough input to repay
 * loading the rest.
 */
final class ColdStartEmitter {
  /**
   * The cold start ends within this many calls, before the JIT starts to profile at 200. A cold
   * path in the profile gets compiled into the hot one, and costs a short message a fifth of its
   * speed.
   */
  private static final int COLD_CALLS = 128;

  private final ClassScope scope;

  ColdStartEmitter(ClassScope scope) {
    this.scope = scope;
  }

  /** Returns the field that counts down. */
  Expr counter() {
    return scope
        .members()
        .field(
            "coldBytes",
            int.class,
            "The input still to come before the faster kernels are worth loading. It picks a kernel"
                + " and never a result, so threads may race on it; once spent it is only read.",
            () -> scope.plan().coldBytes(),
            PRIVATE,
            STATIC);
  }

  /** Returns the statement that counts {@code length} bytes. */
  CodeBlock spend() {
    return Template.fill(
        """
        if ($counter:L > 0) {
          $counter:L = $left:L;
        }
        """,
        Map.of("counter", counter(), "left", left()));
  }

  /** Returns the statement that returns while the class is cold. */
  CodeBlock divert(ByteSource source) {
    return Template.fill(
        """
        if ($counter:L > 0) {
          return $whileCold:N(crc, data, offset, length);
        }
        """,
        Map.of("counter", counter(), "whileCold", whileCold(source)));
  }

  /** The cold path is a method of its own, to keep it out of the compiled hot one. */
  private String whileCold(ByteSource source) {
    return scope
        .members()
        .helper(
            "whileCold",
            "Counts the input against the cold start, and uses the byte table while that lasts.")
        .advancesOver(source)
        .body(
            """
            int left = $left:L;
            $counter:L = left;
            return left > 0 ? $bytewise:N(crc, data, offset, length) : $advance:N(crc, data, offset, length);
            """,
            () ->
                Map.of(
                    "left", left(),
                    "counter", counter(),
                    "bytewise", StepEmitter.of(scope).bytewise(source),
                    "advance", new DispatchEmitter(scope).advance(source)));
  }

  private Expr left() {
    Expr least =
        scope
            .members()
            .constant(
                "MIN_COLD_BYTES_PER_CALL",
                scope.plan().coldBytes() / COLD_CALLS,
                "The least that a call counts for, so that the cold start ends within "
                    + COLD_CALLS
                    + " calls.");
    return Expr.format("$1T.max($2L - $1T.max(length, $3L), 0)", Math.class, counter(), least);
  }
}
