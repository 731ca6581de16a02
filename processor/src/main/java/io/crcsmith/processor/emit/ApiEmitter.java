package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.JavaTypes;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.kernel.OneByteEmitter;
import io.crcsmith.processor.emit.kernel.RunningRegisterEmitter;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.Role;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Checksum;
import javax.lang.model.element.Modifier;

/**
 * Writes the public methods that work on data or CRCs, whether {@code Crc} or the user declared
 * them.
 */
final class ApiEmitter {
  private final CheckedSpec spec;
  private final ClassScope scope;
  private final RegisterCode register;
  private final CrcConversions convert;
  private final InputEmitter input;
  private final FrameEmitter frames;
  private final RunningRegisterEmitter state;

  ApiEmitter(CheckedSpec spec, ClassScope scope) {
    this.spec = spec;
    this.scope = scope;
    this.register = scope.register();
    this.convert = new CrcConversions(scope);
    this.input = new InputEmitter(spec, scope);
    this.frames = new FrameEmitter(spec, scope);
    this.state = new RunningRegisterEmitter(scope, scope.members());
  }

  /**
   * Returns the modifiers of a method. Where a committed class's signature gives none, it is static
   * if it can be.
   */
  static Set<Modifier> modifiers(CheckedSpec spec, Operation operation) {
    Set<Modifier> declared = operation.method().modifiers();
    return !declared.isEmpty()
        ? declared
        : spec.hasInterface() || operation.action().usesState()
            ? Set.of(PUBLIC)
            : Set.of(PUBLIC, STATIC);
  }

  MethodSpec implement(Operation operation) {
    DeclaredMethod declared = operation.method();
    Arguments arguments = new Arguments(operation, scope);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(declared.name())
            .addModifiers(modifiers(spec, operation))
            .returns(JavaTypes.of(declared.result()));
    if (spec.hasInterface() || declared.isDeclaredBy(Checksum.class)) {
      method.addAnnotation(Override.class);
    } else {
      method.addJavadoc("$L", MethodDoc.of(operation, spec));
    }
    method.addAnnotations(ClassEmitter.annotations(declared.deprecation()));
    for (int i = 0; i < declared.parameters().size(); i++) {
      method.addParameter(JavaTypes.of(declared.types().get(i)), arguments.names().get(i));
    }
    // A caller of the method that a committed one replaces may catch the exception.
    if (operation.input().mayFail()
        || (!spec.hasInterface() && declared.has(DeclaredMethod.Flag.MAY_THROW_IO))) {
      method.addException(IOException.class);
    }
    arguments.checkRange();
    Body body = arguments.body();
    Optional<Expr> result = act(operation, arguments, body);
    if (operation.consumes() || input.mayBeTruncated(operation)) {
      result = result.map(value -> body.named(JavaTypes.of(declared.result()), "result", value));
      input.release(arguments);
    }
    result.ifPresent(value -> body.add("return $L", value));
    return method.varargs(declared.has(DeclaredMethod.Flag.VARARGS)).addCode(body.code()).build();
  }

  /** Adds the statements of a method's action, and returns its result if it has one. */
  private Optional<Expr> act(Operation operation, Arguments arguments, Body body) {
    String type = operation.method().result();
    return Optional.ofNullable(
        switch (operation.action()) {
          case COMPUTE -> convert.to(type, compute(operation, arguments, body));
          case VERIFY -> frames.verify(body, arguments.range(), input.frameValues(arguments));
          case SEAL -> {
            frames.seal(body, arguments.range(), input.frameValues(arguments));
            yield null;
          }
          case APPEND ->
              frames.append(body, arguments.get(Role.DATA), input.frameValues(arguments));
          case STRIP -> frames.strip(body, arguments.get(Role.DATA), input.frameValues(arguments));
          case TO_BYTES -> frames.toBytes(body, arguments.crc(0));
          case COMBINE ->
              convert.to(
                  type,
                  new AlgebraEmitter(scope)
                      .combine(
                          body,
                          arguments.crc(0),
                          arguments.crc(1),
                          Expr.of(arguments.names().get(2))));
          case RESET -> {
            state.set(body, input.start(arguments));
            yield null;
          }
          case ADD -> {
            state.set(body, input.afterData(arguments, state.field(), Optional.of(state)));
            yield null;
          }
          case GET_VALUE -> convert.to(type, register.finish(body, state.field()));
          case COPY -> {
            ClassName self = scope.members().type();
            Expr copy = body.local(self, "copy", Expr.format("new $T()", self));
            body.add("$L.$L = $L", copy, state.field(), register.copyOf(state.field()));
            yield copy;
          }
        });
  }

  private Expr compute(Operation operation, Arguments arguments, Body body) {
    OneByteEmitter oneByte = new OneByteEmitter(scope);
    if (oneByte.isPossible()
        && operation.takesOneByte()
        && operation.roles().size() == 2
        && operation.has(Role.PREVIOUS)) {
      Optional<Expr> previous =
          convert.checkAside(
              body, operation.parameter(Role.PREVIOUS).type(), arguments.get(Role.PREVIOUS));
      if (previous.isPresent()) {
        return oneByte.next(previous.get(), arguments.get(Role.DATA));
      }
    }
    CallValues values =
        new CallValues(Optional.empty(), arguments.unsent(Role.SUFFIX), arguments.xorOut());
    Expr crc = input.start(arguments);
    if (operation.has(Role.PREFIX)) {
      crc =
          input.afterUnsent(
              body, crc, arguments.unsent(Role.PREFIX).orElseThrow(), /* wordBytes= */ 1);
    }
    return input.finish(
        body, input.afterData(arguments, crc, Optional.empty()), values, /* wordBytes= */ 1);
  }
}
