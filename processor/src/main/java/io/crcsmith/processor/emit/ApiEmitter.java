package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.check.Checked;
import io.crcsmith.processor.check.Input;
import io.crcsmith.processor.check.Integers;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.check.Shape;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.spec.Method;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The methods that work on data or CRCs, whether {@code Crc} or the user declared them. */
final class ApiEmitter {
  private final Checked spec;
  private final Plan plan;
  private final Scope scope;
  private final Conversions convert;
  private final FrameEmitter frames;
  private final AlgebraEmitter algebra;
  private final OneByteEmitter oneByte;

  ApiEmitter(Checked spec, Plan plan, Scope scope) {
    this.spec = spec;
    this.plan = plan;
    this.scope = scope;
    this.convert = new Conversions(scope);
    this.frames = new FrameEmitter(spec, scope);
    this.algebra = new AlgebraEmitter(scope);
    this.oneByte = new OneByteEmitter(plan, scope);
  }

  void addTo(TypeSpec.Builder type) {
    spec.operations().forEach(operation -> type.addMethod(implement(operation)));
    Set<Access> verified = accesses(Shape.Action.VERIFY);
    Set<Access> sealed = accesses(Shape.Action.SEAL, Shape.Action.APPEND);
    frames.addTo(type, verified, sealed);
    LargeInputEmitter large = new LargeInputEmitter(scope);
    for (Input input : List.of(Input.BUFFERS, Input.SEGMENT)) {
      Access access = Access.of(input);
      if (takes(input)) {
        large.addTo(type, access, verified.contains(access) || sealed.contains(access));
      }
    }
    if (takes(Input.STREAM)) {
      type.addMethod(large.readStream());
    }
    algebra.addTo(type);
    oneByte.addTo(type);
  }

  /** Returns the types of text that the methods take. */
  List<Class<?>> texts() {
    return Stream.of(Input.STRING, Input.CHARS)
        .filter(this::takes)
        .<Class<?>>map(input -> input == Input.STRING ? String.class : CharSequence.class)
        .toList();
  }

  private boolean takes(Input input) {
    return spec.operations().stream().anyMatch(operation -> operation.shape().input() == input);
  }

  private Set<Access> accesses(Shape.Action... actions) {
    return spec.operations().stream()
        .map(Operation::shape)
        .filter(shape -> List.of(actions).contains(shape.action()))
        .map(shape -> Access.of(shape.input()))
        .collect(Collectors.toSet());
  }

  private MethodSpec implement(Operation operation) {
    Method declared = operation.method();
    Shape shape = operation.shape();
    List<String> names =
        new ArrayList<>(
            shape.crcs() == 2 ? List.of("crcA", "crcB") : Collections.nCopies(shape.crcs(), "crc"));
    List<CodeBlock> crcs = new ArrayList<>();
    for (int i = 0; i < shape.crcs(); i++) {
      crcs.add(convert.from(declared.parameters().get(i), names.get(i)));
    }
    names.addAll(shape.input().names());
    MethodSpec.Builder method =
        Code.override(declared.name()).returns(Conversions.type(declared.result()));
    for (int i = 0; i < names.size(); i++) {
      method.addParameter(Conversions.type(declared.parameters().get(i)), names.get(i));
    }
    prepare(method.varargs(declared.isVarArgs()), shape);
    Input input = shape.input();
    switch (shape.action()) {
      case SUM -> {
        if (input == Input.BYTE && oneByte.suits(declared)) {
          method.addStatement("return $L", oneByte.next(method, declared, crcs.get(0)));
        } else {
          give(method, operation, sum(input, crcs));
        }
      }
      case VERIFY ->
          give(method, operation, CodeBlock.of("$L($L)", scope.name("isIntact"), range(input)));
      case SEAL ->
          consume(method.addStatement("$L($L)", scope.name("putCrc"), range(input)), input);
      case APPEND -> frames.append(method);
      case TO_BYTES -> frames.toBytes(method, crcs.get(0));
      case COMBINE -> give(method, operation, algebra.combine(crcs.get(0), Lists.last(crcs)));
      case SUM_BITS ->
          give(
              method,
              operation,
              input == Input.ARRAY_BITS
                  ? algebra.arrayBits(method)
                  : algebra.numberBits(method, Integers.bits(declared.parameters().get(0))));
    }
    return method.build();
  }

  /** Adds what comes before any work: a call that throws must have changed nothing. */
  private void prepare(MethodSpec.Builder method, Shape shape) {
    if (shape.input() == Input.RANGE) {
      method.addCode(scope.checkRange());
    } else if (shape.input() == Input.STREAM) {
      method.addException(IOException.class);
    } else if (shape.input() == Input.BUFFER_RANGE) {
      method.addCode(scope.checkBufferRange());
      if (!scope.standalone() && plan.jdk().isPresent()) {
        method
            .addComment("The JDK's CRC moves its buffer, which other threads may be reading.")
            .addStatement("data = data.hasArray() ? data : data.duplicate()");
      }
    } else if (shape.input() == Input.BUFFERS && shape.action() == Shape.Action.SEAL) {
      forEachPart(method)
          .beginControlFlow("if (part.isReadOnly())")
          .addStatement("throw new $T()", ReadOnlyBufferException.class)
          .endControlFlow()
          .endControlFlow();
    }
  }

  private CodeBlock sum(Input input, List<CodeBlock> crcs) {
    CodeBlock start =
        crcs.isEmpty()
            ? CodeBlock.of("$L", scope.register().init())
            : CodeBlock.of("$L($L)", scope.name("resume"), crcs.get(0));
    CodeBlock register =
        switch (input) {
          case NOTHING -> start;
          case BYTE -> CodeBlock.of("$L($L, data)", scope.name("step"), start);
          case BUFFER -> CodeBlock.of("$L($L, data)", scope.name("consume"), start);
          case STRING, CHARS -> CodeBlock.of("$L($L, data)", scope.name("advanceText"), start);
          case STREAM -> CodeBlock.of("$L($L, data)", scope.name("drain"), start);
          default ->
              CodeBlock.of("$L($L, $L)", Access.of(input).advance(scope), start, range(input));
        };
    return CodeBlock.of("$L($L)", scope.name("finish"), register);
  }

  private String range(Input input) {
    return switch (input) {
      case ARRAY -> "data, 0, data.length";
      case BUFFER -> "data, data.position(), data.remaining()";
      case BUFFERS -> "data, 0, " + scope.name("remaining") + "(data)";
      case SEGMENT -> "data, 0, data.byteSize()";
      default -> "data, offset, length";
    };
  }

  /** Returns a value, and consumes any buffers that it came from. */
  private void give(MethodSpec.Builder method, Operation operation, CodeBlock value) {
    String type = operation.method().result();
    Input input = operation.shape().input();
    boolean verifies = operation.shape().action() == Shape.Action.VERIFY;
    CodeBlock result = verifies ? value : convert.to(type, value);
    if (input == Input.BUFFERS || (input == Input.BUFFER && verifies)) {
      consume(method.addStatement("$T result = $L", Conversions.type(type), result), input);
      method.addStatement("return result");
    } else {
      method.addStatement("return $L", result);
    }
  }

  private void consume(MethodSpec.Builder method, Input input) {
    if (input == Input.BUFFER) {
      method.addCode(scope.moveTo("data", "data.limit()"));
    } else if (input == Input.BUFFERS) {
      forEachPart(method).addCode(scope.moveTo("part", "part.limit()")).endControlFlow();
    }
  }

  private static MethodSpec.Builder forEachPart(MethodSpec.Builder method) {
    return method.beginControlFlow("for ($T part : data)", ByteBuffer.class);
  }
}
