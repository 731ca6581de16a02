package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.check.Checked;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Register;
import io.crcsmith.processor.emit.code.Scope;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The methods that compute, verify and seal, whether {@code Crc} or the user declared them. */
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
    new FrameEmitter(spec, scope)
        .addTo(type, inputs(Operation.Result.BOOLEAN), inputs(Operation.Result.VOID));
    for (Access access : List.of(Access.BUFFERS, Access.SEGMENT)) {
      if (spec.operations().stream()
          .anyMatch(operation -> Access.of(operation.input()) == access)) {
        new LargeInputEmitter(scope)
            .addTo(
                type,
                access,
                inputs(Operation.Result.BOOLEAN).contains(access)
                    || inputs(Operation.Result.VOID).contains(access));
      }
    }
  }

  private Set<Access> inputs(Operation.Result result) {
    return spec.operations().stream()
        .filter(operation -> operation.result() == result)
        .map(operation -> Access.of(operation.input()))
        .collect(Collectors.toSet());
  }

  private MethodSpec implement(Operation operation) {
    MethodSpec.Builder method =
        Code.override(operation.name()).returns(operation.result().type(operation.boxed()));
    Access access = Access.of(operation.input());
    if (operation.input() == Operation.Input.RANGE) {
      access.addParameters(method, "offset", "length").addCode(scope.checkRange());
    } else {
      access.addParameters(method).varargs(operation.varArgs());
    }
    String range =
        switch (operation.input()) {
          case ARRAY -> "data, 0, data.length";
          case RANGE -> "data, offset, length";
          case BUFFER -> "data, data.position(), data.remaining()";
          case BUFFERS -> "data, 0, " + scope.name("remaining") + "(data)";
          case SEGMENT -> "data, 0, data.byteSize()";
        };
    boolean seals = operation.result() == Operation.Result.VOID;
    if (access == Access.ARRAY || access == Access.SEGMENT) {
      return method
          .addStatement(seals ? "$L" : "return $L", call(operation.result(), range))
          .build();
    }
    if (access == Access.BUFFER && !seals && operation.result() != Operation.Result.BOOLEAN) {
      return method.addStatement("return $L", call(operation.result(), "data")).build();
    }
    if (access == Access.BUFFERS && seals) {
      forEachPart(method)
          .beginControlFlow("if (part.isReadOnly())")
          .addStatement("throw new $T()", ReadOnlyBufferException.class)
          .endControlFlow()
          .endControlFlow();
    }
    CodeBlock call = call(operation.result(), range);
    method.addStatement(
        seals ? call : CodeBlock.of("$T result = $L", operation.result().type(false), call));
    if (access == Access.BUFFER) {
      method.addCode(scope.moveTo("data", "data.limit()"));
    } else {
      forEachPart(method).addCode(scope.moveTo("part", "part.limit()")).endControlFlow();
    }
    return (seals ? method : method.addStatement("return result")).build();
  }

  private static MethodSpec.Builder forEachPart(MethodSpec.Builder method) {
    return method.beginControlFlow("for ($T part : data)", ByteBuffer.class);
  }

  private CodeBlock call(Operation.Result result, String arguments) {
    CodeBlock value =
        CodeBlock.of(
            "$L($L($L, $L))",
            scope.name("finish"),
            scope.name("advance"),
            register.init(),
            arguments);
    return switch (result) {
      case BOOLEAN -> CodeBlock.of("$L($L)", scope.name("isIntact"), arguments);
      case VOID -> CodeBlock.of("$L($L)", scope.name("putCrc"), arguments);
      case BIG_INTEGER ->
          register.isWide() ? value : CodeBlock.of("$L(0, $L)", scope.support("unsigned"), value);
      case LONG -> value;
      case BYTE, SHORT, CHAR, INT -> CodeBlock.of("($T) $L", result.type(false), value);
    };
  }
}
