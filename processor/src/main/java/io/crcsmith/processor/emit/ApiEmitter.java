package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.CrcTypes;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.MethodShape;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.emit.kernel.RunningRegisterEmitter;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.spec.DeclaredMethod;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Checksum;

/**
 * Writes the public methods that work on data or CRCs, whether {@code Crc} or the user declared
 * them.
 */
final class ApiEmitter {
  private final CheckedSpec spec;
  private final Plan plan;
  private final ClassScope scope;
  private final CrcConversions convert;
  private final FrameEmitter frames;
  private final AlgebraEmitter algebra;
  private final OneByteEmitter oneByte;
  private final RunningRegisterEmitter state;

  ApiEmitter(CheckedSpec spec, Plan plan, ClassScope scope) {
    this.spec = spec;
    this.plan = plan;
    this.scope = scope;
    this.convert = new CrcConversions(scope);
    this.frames = new FrameEmitter(spec, scope);
    this.algebra = new AlgebraEmitter(scope);
    this.oneByte = new OneByteEmitter(plan, scope);
    this.state = new RunningRegisterEmitter(plan, scope);
  }

  void addTo(TypeSpec.Builder type) {
    spec.operations().forEach(operation -> type.addMethod(implement(operation)));
    if (spec.stateful()) {
      state.addTo(type);
    }
    Set<FrameAccess> verified = accesses(MethodShape.Action.VERIFY);
    Set<FrameAccess> sealed = accesses(MethodShape.Action.SEAL, MethodShape.Action.APPEND);
    frames.addTo(type, verified, sealed);
    LargeInputEmitter large = new LargeInputEmitter(scope);
    for (InputKind input : List.of(InputKind.BUFFERS, InputKind.SEGMENT)) {
      FrameAccess access = FrameAccess.of(input);
      if (takes(input)) {
        large.addTo(type, access, verified.contains(access) || sealed.contains(access));
      }
    }
    if (takes(InputKind.STREAM)) {
      type.addMethod(large.readStream());
    }
    algebra.addTo(type);
    oneByte.addTo(type);
  }

  /** Returns the types of text that the methods take. */
  List<Class<?>> texts() {
    return Stream.of(InputKind.STRING, InputKind.CHARS)
        .filter(this::takes)
        .<Class<?>>map(input -> input == InputKind.STRING ? String.class : CharSequence.class)
        .toList();
  }

  private boolean takes(InputKind input) {
    return spec.operations().stream().anyMatch(operation -> operation.shape().input() == input);
  }

  private Set<FrameAccess> accesses(MethodShape.Action... actions) {
    return spec.operations().stream()
        .map(Operation::shape)
        .filter(shape -> List.of(actions).contains(shape.action()))
        .map(shape -> FrameAccess.of(shape.input()))
        .collect(Collectors.toSet());
  }

  private MethodSpec implement(Operation operation) {
    DeclaredMethod declared = operation.method();
    List<String> names = operation.parameterNames();
    MethodSpec.Builder method = begin(operation).returns(CrcConversions.type(declared.result()));
    for (int i = 0; i < names.size(); i++) {
      method.addParameter(CrcConversions.type(declared.parameters().get(i)), names.get(i));
    }
    checkArguments(method.varargs(declared.has(DeclaredMethod.Flag.VARARGS)), operation.shape());
    addBody(method, operation);
    return method.build();
  }

  /**
   * Starts a method, with its modifiers and Javadoc. Without an interface, a method that needs no
   * running CRC is static.
   */
  private MethodSpec.Builder begin(Operation operation) {
    DeclaredMethod declared = operation.method();
    if (spec.hasInterface() || declared.isDeclaredBy(Checksum.class)) {
      return Snippets.override(declared.name());
    }
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(declared.name())
            .addModifiers(PUBLIC)
            .addJavadoc(MethodDoc.of(operation));
    return operation.shape().action().usesState() ? method : method.addModifiers(STATIC);
  }

  private void addBody(MethodSpec.Builder method, Operation operation) {
    MethodShape shape = operation.shape();

    switch (shape.action()) {
      case COMPUTE -> compute(method, operation);
      case VERIFY -> verify(method, operation);
      case SEAL -> seal(method, shape);
      case APPEND -> frames.append(method);
      case TO_BYTES -> frames.toBytes(method, crcArgument(operation, 0));
      case COMBINE ->
          addReturn(
              method,
              operation,
              algebra.combine(crcArgument(operation, 0), crcArgument(operation, 1)));
      case COMPUTE_BITS ->
          addReturn(method, operation, afterBits(method, operation, scope.register().init()));
      case RESET -> method.addStatement(state.set(scope.register().init()));
      case ADD ->
          consume(
              method.addStatement(
                  state.set(registerAfter(shape, CodeBlock.of("$L", state.field())))),
              shape);
      case ADD_BITS ->
          method.addStatement(
              state.set(
                  CodeBlock.of(
                      "$L($L)",
                      scope.name("resume"),
                      afterBits(method, operation, state.field()))));
      case GET_VALUE ->
          addReturn(method, operation, CodeBlock.of("$L($L)", scope.name("finish"), state.field()));
      case COPY ->
          method
              .addStatement("$1T copy = new $1T()", scope.self())
              .addStatement("copy.$L", state.set(state.field()))
              .addStatement("return copy");
    }
  }

  /** Adds what comes before any work: a call that throws must have changed nothing. */
  private void checkArguments(MethodSpec.Builder method, MethodShape shape) {
    String data = shape.dataName();
    if (shape.input() == InputKind.RANGE) {
      method.addCode(scope.checkRange(data));
    } else if (shape.input() == InputKind.STREAM) {
      method.addException(IOException.class);
    } else if (shape.input() == InputKind.BUFFER_RANGE) {
      method.addCode(scope.checkBufferRange(data));
      if (!scope.standalone() && plan.jdk().isPresent()) {
        method
            .addComment("The JDK's CRC moves its buffer, which other threads may be reading.")
            .addStatement("$1L = $1L.hasArray() ? $1L : $1L.duplicate()", data);
      }
    }
  }

  /**
   * Adds the body of a method that verifies. A committed class has one method that verifies and one
   * that seals, so they need no helper.
   */
  private void verify(MethodSpec.Builder method, Operation operation) {
    if (scope.isCommitted()) {
      frames.verify(method, FrameAccess.ARRAY);
    } else {
      addReturn(
          method,
          operation,
          CodeBlock.of("$L($L)", scope.name("isIntact"), range(operation.shape())));
    }
  }

  private void seal(MethodSpec.Builder method, MethodShape shape) {
    if (scope.isCommitted()) {
      frames.seal(method, FrameAccess.ARRAY);
    } else {
      consume(method.addStatement("$L($L)", scope.name("putCrc"), range(shape)), shape);
    }
  }

  private void compute(MethodSpec.Builder method, Operation operation) {
    MethodShape shape = operation.shape();
    if (shape.input().isOneByte() && oneByte.supports(operation.method())) {
      method.addStatement(
          "return $L", oneByte.next(method, operation.method(), crcArgument(operation, 0)));
      return;
    }
    CodeBlock start =
        shape.crcCount() == 0
            ? CodeBlock.of("$L", scope.register().init())
            : CodeBlock.of("$L($L)", scope.name("resume"), crcArgument(operation, 0));
    addReturn(
        method,
        operation,
        CodeBlock.of("$L($L)", scope.name("finish"), registerAfter(shape, start)));
  }

  private CodeBlock crcArgument(Operation operation, int index) {
    return convert.from(
        operation.method().parameters().get(index), operation.parameterNames().get(index));
  }

  private CodeBlock afterBits(MethodSpec.Builder method, Operation operation, String start) {
    return operation.shape().input() == InputKind.ARRAY_BITS
        ? algebra.arrayBits(method, start)
        : algebra.numberBits(method, start, CrcTypes.bits(operation.method().parameters().get(0)));
  }

  /** Returns the register after the method's input. */
  private CodeBlock registerAfter(MethodShape shape, CodeBlock start) {
    boolean running = shape.action().usesState();
    return switch (shape.input()) {
      case NOTHING -> start;
      case BYTE, LOW_BYTE -> CodeBlock.of("$L($L, value)", scope.name("step"), start);
      case STRING, CHARS -> CodeBlock.of("$L($L, data)", scope.name("advanceText"), start);
      // A wide register is changed in place, and a stream may fail half-way.
      case STREAM ->
          CodeBlock.of(
              "$L($L$L, data)",
              scope.name("drain"),
              start,
              running && scope.register().isWide() ? ".clone()" : "");
      default -> {
        FrameAccess access = FrameAccess.of(shape.input());
        String advance =
            running && !access.isLarge() ? state.advance(access.source()) : access.advance(scope);
        yield CodeBlock.of("$L($L, $L)", advance, start, range(shape));
      }
    };
  }

  private String range(MethodShape shape) {
    String pattern =
        switch (shape.input()) {
          case ARRAY -> "%1$s, 0, %1$s.length";
          case BUFFER -> "%1$s, %1$s.position(), %1$s.remaining()";
          case BUFFERS -> "%1$s, 0, " + scope.name("remaining") + "(%1$s)";
          case SEGMENT -> "%1$s, 0, %1$s.byteSize()";
          default -> "%1$s, offset, length";
        };
    return pattern.formatted(shape.dataName());
  }

  /** Adds the statements that return a value, and consume any buffers that it came from. */
  private void addReturn(MethodSpec.Builder method, Operation operation, CodeBlock value) {
    String type = operation.method().result();
    MethodShape shape = operation.shape();
    CodeBlock result =
        shape.action() == MethodShape.Action.VERIFY ? value : convert.to(type, value);
    if (shape.input() == InputKind.BUFFERS || shape.input() == InputKind.BUFFER) {
      consume(method.addStatement("$T result = $L", CrcConversions.type(type), result), shape);
      method.addStatement("return result");
    } else {
      method.addStatement("return $L", result);
    }
  }

  private void consume(MethodSpec.Builder method, MethodShape shape) {
    String data = shape.dataName();
    if (shape.input() == InputKind.BUFFER) {
      method.addCode(scope.moveTo(data, data + ".limit()"));
    } else if (shape.input() == InputKind.BUFFERS) {
      method
          .beginControlFlow("for ($T part : $L)", ByteBuffer.class, data)
          .addCode(scope.moveTo("part", "part.limit()"))
          .endControlFlow();
    }
  }
}
