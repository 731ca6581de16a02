package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;

/**
 * Writes the counter that keeps a class to its byte table until it has seen enough input to repay
 * loading the rest.
 */
final class ColdStartEmitter extends RangeEmitter {
  /**
   * The cold start ends within this many calls, before the JIT starts to profile at 200. A cold
   * path in the profile gets compiled into the hot one, and costs a short message a fifth of its
   * speed.
   */
  private static final int COLD_CALLS = 128;

  ColdStartEmitter(ClassScope scope, ByteSource source) {
    super(scope, source);
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "initial" -> plan.coldBytes();
      case "left" -> expression("$math:T.max($coldBytes:L - $math:T.max(length, $least:L), 0)");
      case "least" -> leastPerCall();
      case "whileCold" -> whileCold();
      default -> super.hole(name);
    };
  }

  Expr counter() {
    return field(
        """
        /**
         * The input still to come before the faster kernels are worth loading. It picks a kernel and
         * never a result, so threads may race on it; once spent it is only read.
         */
        private static int coldBytes = $initial:L;
        """);
  }

  /** Returns the statement that counts {@code length} bytes. */
  CodeBlock spend() {
    return fill(
        """
        if ($coldBytes:L > 0) {
          $coldBytes:L = $left:L;
        }
        """);
  }

  /** Returns the statement that returns while the class is cold. */
  CodeBlock divert() {
    return fill(
        """
        if ($coldBytes:L > 0) {
          return $whileCold:N(crc, data, offset, length);
        }
        """);
  }

  /** The cold path is a method of its own, to keep it out of the compiled hot one. */
  private String whileCold() {
    return method(
        """
        /** Counts the input against the cold start, and uses the byte table while that lasts. */
        private static $register:T whileCold($register:T crc, $data:T data, int offset, int length) {
          int left = $left:L;
          $coldBytes:L = left;
          return left > 0 ? $bytewise:N(crc, data, offset, length) : $advance:N(crc, data, offset, length);
        }
        """);
  }

  private Expr leastPerCall() {
    String purpose = "so that the cold start ends within " + COLD_CALLS + " calls.";
    return constant(
        "MIN_COLD_BYTES_PER_CALL",
        plan.coldBytes() / COLD_CALLS,
        "The least that a call counts for, " + purpose);
  }
}
