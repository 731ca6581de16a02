package io.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.emit.code.Source;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/** A standalone class's own copies of the runtime's helpers. */
final class SupportEmitter {
  private SupportEmitter() {}

  /** Adds those that the source so far has used. */
  static void addTo(TypeSpec.Builder type, Scope scope) {
    if (scope.needsCopyOf("outOfBounds")) {
      type.addMethod(
          Source.ARRAY
              .addRange(scope.helper("outOfBounds"))
              .returns(ArrayIndexOutOfBoundsException.class)
              .addStatement(
                  "return new $T($S + offset + $S + length$W+ $S + data.length + $S)",
                  ArrayIndexOutOfBoundsException.class,
                  "offset ",
                  " and length ",
                  " are outside an array of ",
                  " bytes")
              .build());
    }
    if (scope.needsCopyOf("unsigned")) {
      type.addMethod(
          scope
              .helper("unsigned")
              .returns(BigInteger.class)
              .addParameter(long.class, "high")
              .addParameter(long.class, "low")
              .addStatement(
                  "return new $T(1, $T.allocate(16).putLong(high).putLong(low).array())",
                  BigInteger.class,
                  ByteBuffer.class)
              .build());
    }
  }
}
