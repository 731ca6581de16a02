package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.check.Checked;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Register;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.emit.code.Source;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** The methods that compute and verify, whether {@code Crc} or the user declared them. */
final class ApiEmitter {
  private final Checked spec;
  private final Scope scope;
  private final Register register;

  ApiEmitter(Checked spec, Scope scope) {
    this.spec = spec;
    this.scope = scope;
    this.register = scope.register();
  }

  void addTo(TypeSpec.Builder type) {
    spec.operations().forEach(operation -> type.addMethod(implement(operation)));
    for (Source source : Source.values()) {
      if (spec.operations().stream()
          .anyMatch(op -> op.result() == Operation.Result.BOOLEAN && sourceOf(op) == source)) {
        type.addMethod(isIntact(source));
      }
    }
  }

  private MethodSpec implement(Operation operation) {
    MethodSpec.Builder method =
        Code.override(operation.name()).returns(operation.result().type(operation.boxed()));
    String arguments =
        switch (operation.input()) {
          case ARRAY -> {
            method.addParameter(byte[].class, "data").varargs(operation.varArgs());
            yield "data, 0, data.length";
          }
          case RANGE -> {
            Source.ARRAY.addRange(method).addCode(scope.checkRange());
            yield "data, offset, length";
          }
          case BUFFER -> {
            method.addParameter(ByteBuffer.class, "data");
            yield "data";
          }
        };
    CodeBlock value =
        CodeBlock.of(
            "$L($L($L, $L))",
            scope.name("finish"),
            scope.name("advance"),
            register.init(),
            arguments);
    CodeBlock result =
        switch (operation.result()) {
          case BOOLEAN -> CodeBlock.of("$L($L)", scope.name("isIntact"), arguments);
          case BIG_INTEGER ->
              register.isWide()
                  ? value
                  : CodeBlock.of("$L(0, $L)", scope.support("unsigned"), value);
          case LONG -> value;
          case BYTE, SHORT, CHAR, INT ->
              CodeBlock.of("($T) $L", operation.result().type(false), value);
        };
    return method.addStatement("return $L", result).build();
  }

  private MethodSpec isIntact(Source source) {
    int crcBytes = scope.layout().crcBytes();
    MethodSpec.Builder method =
        scope
            .helper("isIntact")
            .addJavadoc(
                "Returns whether a frame ends in its CRC, $L byte first.\n",
                spec.littleEndian() ? "low" : "high")
            .returns(boolean.class);
    if (source == Source.ARRAY) {
      source.addRange(method);
    } else {
      method
          .addParameter(ByteBuffer.class, "data")
          .addStatement("int offset = data.position()")
          .addStatement("int length = data.remaining()");
      method.addCode(scope.moveTo("data", "offset + length"));
    }
    method
        .beginControlFlow("if (length < $L)", crcBytes)
        .addStatement("return false")
        .endControlFlow();
    method.addStatement("int end = offset + length - $L", crcBytes);
    String message = "data, offset, end - offset";
    method.addStatement(
        "$T value = $L($L($L, $L))",
        register.valueType(),
        scope.name("finish"),
        scope.name("advance"),
        register.init(),
        message);
    method.addStatement("long stored = $L", stored(source, 0));
    if (spec.asksByteOrder()) {
      method
          .beginControlFlow(
              "if (!INSTANCE.byteOrder().equals($T.$L))",
              ByteOrder.class,
              spec.littleEndian() ? "LITTLE_ENDIAN" : "BIG_ENDIAN")
          .addStatement(
              "stored = $T.reverseBytes(stored) >>> $L", Long.class, Long.SIZE - 8 * crcBytes)
          .endControlFlow();
    }
    if (register.isWide()) {
      method.addStatement("long storedHigh = $L", stored(source, Long.BYTES));
      return method
          .addStatement("return value.equals($L(storedHigh, stored))", scope.support("unsigned"))
          .build();
    }
    return method.addStatement("return value == stored").build();
  }

  /** Returns up to eight bytes of the stored CRC, from the one with this place value. */
  private CodeBlock stored(Source source, int firstPlace) {
    int crcBytes = scope.layout().crcBytes();
    return IntStream.range(firstPlace, Math.min(crcBytes, firstPlace + Long.BYTES))
        .mapToObj(
            place -> {
              CodeBlock stored =
                  source.byteAt("end", spec.littleEndian() ? place : crcBytes - 1 - place);
              return CodeBlock.of(
                  "$L", Code.shift("(" + stored + " & 0xffL)", 8 * (place - firstPlace)));
            })
        .collect(CodeBlock.joining("\n| "));
  }

  private static Source sourceOf(Operation operation) {
    return operation.input() == Operation.Input.BUFFER ? Source.BUFFER : Source.ARRAY;
  }
}
