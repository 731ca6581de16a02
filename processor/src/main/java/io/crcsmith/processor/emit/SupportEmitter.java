package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Writes the argument checks that the runtime does not offer, and a standalone class's copies of
 * those that it does.
 */
final class SupportEmitter {
  private SupportEmitter() {}

  /** Adds those that the source so far has used. */
  static void addTo(TypeSpec.Builder type, ClassScope scope) {
    if (scope.uses("checkRange")) {
      type.addMethod(
          ByteSource.ARRAY
              .addRange(scope.helper("checkRange"))
              .addJavadoc("Throws unless a range is inside its array.\n")
              .beginControlFlow("if (offset < 0 || length < 0 || offset > data.length - length)")
              .addStatement(
                  "throw $L",
                  outsideError(ArrayIndexOutOfBoundsException.class, "an array of ", "data.length"))
              .endControlFlow()
              .build());
    }
    if (scope.needsCopyOf("outOfBounds")) {
      type.addMethod(
          outside(
              ByteSource.ARRAY.addRange(scope.helper("outOfBounds")),
              ArrayIndexOutOfBoundsException.class,
              "an array of ",
              "data.length"));
    }
    if (scope.uses("outOfLimit")) {
      type.addMethod(
          outside(
              ByteSource.BUFFER.addRange(scope.helper("outOfLimit")),
              IndexOutOfBoundsException.class,
              "a buffer with a limit of ",
              "data.limit()"));
    }
    if (scope.needsCopyOf("checkCrc")) {
      type.addMethod(
          scope
              .helper("checkCrc")
              .addJavadoc(
                  "Returns a CRC without any sign extension, and throws if it has other high"
                      + " bits.\n")
              .returns(long.class)
              .addParameter(long.class, "crc")
              .addStatement(
                  "long unsigned = crc & (-1L >>> ($T.SIZE - $L))", Long.class, scope.width())
              .beginControlFlow("if (crc != unsigned && crc >> ($L - 1) != -1)", scope.width())
              .addStatement(tooWide(CodeBlock.of("$T.toHexString(crc)", Long.class), scope.width()))
              .endControlFlow()
              .addStatement("return unsigned")
              .build());
    }
    if (scope.uses("checkBigCrc")) {
      int width = scope.format().model().width();
      type.addMethod(
          scope
              .helper("checkBigCrc")
              .addJavadoc("Returns a CRC without any sign extension.\n")
              .returns(BigInteger.class)
              .addParameter(BigInteger.class, "crc")
              .beginControlFlow(
                  "if (crc.bitLength() > (crc.signum() < 0 ? $L : $L))", width - 1, width)
              .addStatement(tooWide(CodeBlock.of("crc.toString(16)"), width))
              .endControlFlow()
              .addStatement(
                  "return crc.signum() < 0 ? crc.add($T.ONE.shiftLeft($L)) : crc",
                  BigInteger.class,
                  width)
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

  private static MethodSpec outside(
      MethodSpec.Builder method, Class<?> exception, String what, String size) {
    return method
        .addJavadoc("Returns the exception for a range that does not fit.\n")
        .returns(exception)
        .addStatement("return $L", outsideError(exception, what, size))
        .build();
  }

  private static CodeBlock outsideError(Class<?> exception, String what, String size) {
    return CodeBlock.of(
        "new $T($S + offset + $S + length$W+ $S + $L + $S)",
        exception,
        "offset ",
        " and length ",
        " are outside " + what,
        size,
        " bytes");
  }

  private static CodeBlock tooWide(CodeBlock hex, Object width) {
    return CodeBlock.of(
        "throw new $T($S + $L$W+ $S + $L + $S)",
        IllegalArgumentException.class,
        "0x",
        hex,
        " is wider than ",
        width,
        " bits; pass a CRC that this model computed");
  }
}
