package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import java.util.Map;

/** The base of the emitters whose code takes a range of an array, or a range of a buffer. */
abstract class RangeEmitter extends Emitter {
  final ByteSource source;

  RangeEmitter(ClassScope scope, ByteSource source) {
    super(scope);
    this.source = source;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "data" -> source.type();
      case "step" -> StepEmitter.of(scope).step();
      case "bytewise" -> new BytewiseEmitter(scope, source).bytewise();
      case "advance" -> new DispatchEmitter(scope, source).advance();
      case "coldBytes" -> coldStart().counter();
      default -> super.hole(name);
    };
  }

  final ColdStartEmitter coldStart() {
    return new ColdStartEmitter(scope, source);
  }

  final CarrylessEmitter carryless() {
    return new CarrylessEmitter(scope, source);
  }

  /** Returns a call of a method with the variables {@code crc, data, offset, length}. */
  static Expr passOn(String method) {
    return Expr.call(method, CRC, DATA, OFFSET, LENGTH);
  }

  /** Returns the statement that hands a buffer with an array to the method for arrays. */
  final CodeBlock throughArray(String forArrays) {
    return fill(
        """
        if (data.hasArray()) {
          return $forArrays:N(crc, data.array(), data.arrayOffset() + offset, length);
        }
        """,
        Map.of("forArrays", forArrays));
  }
}
