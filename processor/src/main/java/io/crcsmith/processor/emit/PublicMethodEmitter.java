package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.crcsmith.processor.check.Action;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.JavaTypes;
import io.crcsmith.processor.emit.kernel.OneByteEmitter;
import io.crcsmith.processor.emit.kernel.RunningRegisterEmitter;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.Role;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Checksum;
import javax.lang.model.element.Modifier;

/**
 * Writes one public method that works on data or CRCs, whether {@code Crc} or the user declared it.
 * Such a method checks its arguments, calls the private helpers, and converts the result.
 */
final class PublicMethodEmitter extends Emitter {

  private static final Expr UTF_8 = Expr.format("$T.UTF_8", StandardCharsets.class);

  private final Operation operation;
  private final Arguments arguments;
  private final CallValues values;
  private final InputEmitter input;
  private final CodeBlock.Builder body = CodeBlock.builder();
  private boolean hasRegisterVariable;

  PublicMethodEmitter(ClassScope scope, Operation operation) {
    super(scope);
    this.operation = operation;
    this.arguments = new Arguments(operation, scope);
    this.values = CallValues.of(arguments);
    this.input = new InputEmitter(scope);
  }

  /**
   * Returns a method's modifiers. If a committed class's signature has none, it is static if it can
   * be.
   */
  static Set<Modifier> modifiers(CheckedSpec spec, Operation operation) {
    if (!operation.method().modifiers().isEmpty()) {
      return operation.method().modifiers();
    }
    return spec.hasInterface() || operation.action().usesState()
        ? Set.of(PUBLIC)
        : Set.of(PUBLIC, STATIC);
  }

  MethodSpec emit() {
    body.add(RangeChecks.of(scope, arguments));
    if (operation.input() == InputKind.BUFFER
        && !operation.consumes()
        && !spec.standalone()
        && plan.kernel(KernelPlan.Jdk.class).isPresent()) {
      body.add("// The JDK's CRC moves its buffer, which other threads may be reading.\n");
      add("$1L = $1L.hasArray() ? $1L : $1L.duplicate()", arguments.get(Role.DATA));
    }
    body.add(act());
    return declaration().addCode(body.build()).build();
  }

  private MethodSpec.Builder declaration() {
    DeclaredMethod declared = operation.method();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(declared.name())
            .addModifiers(modifiers(spec, operation))
            .returns(JavaTypes.of(declared.result()));
    if (spec.hasInterface() || declared.isDeclaredBy(Checksum.class)) {
      method.addAnnotation(Override.class);
    } else {
      method.addJavadoc("$L", MethodDoc.of(operation, spec));
    }
    for (int i = 0; i < declared.parameters().size(); i++) {
      method.addParameter(
          JavaTypes.of(declared.parameters().get(i).type()), arguments.names().get(i));
    }
    // A caller of the method that a committed one replaces may catch the exception.
    if (operation.input().mayFail()
        || (!spec.hasInterface() && declared.has(DeclaredMethod.Flag.MAY_THROW_IO))) {
      method.addException(IOException.class);
    }
    return method
        .addAnnotations(JavaTypes.annotations(declared.deprecation()))
        .varargs(declared.has(DeclaredMethod.Flag.VARARGS));
  }

  /** Returns the last statements of the method, after adding any that prepare for them. */
  private CodeBlock act() {

    return switch (operation.action()) {
      case COMPUTE -> returningCrc(compute());
      case COMPUTE_BYTES -> returning(toBytes(compute()));
      case VERIFY -> returning(onFrame(frames().isIntact(), frame()));
      case INSPECT -> returning(onFrame(frames().inspect(), frame()));
      case SEAL -> doing(statement("$L", onFrame(frames().putCrc(), frame())));
      case APPEND -> append();
      case STRIP -> strip();
      case TO_BYTES -> returning(toBytes(arguments.crc(Role.CRC)));
      case COMBINE -> returningCrc(combine());
      case RESET -> state().set(input.start(arguments));
      case ADD -> doing(addData());
      case GET_VALUE -> returningCrc(register.finish(state().current()));
      case COPY -> copy();
    };
  }

  private Expr compute() {
    if (continuesByOneLookUp()) {
      return continueByOneLookUp();
    }
    Optional<Expr> xorOut = checkedXorOut();
    Expr crc = input.start(arguments);
    if (operation.has(Role.PREFIX)) {
      crc = keep(afterUnsent(crc, Role.PREFIX, /* wordBytes= */ 1));
    }
    crc = input.afterData(crc, arguments);
    if (operation.has(Role.SUFFIX)) {
      crc = afterUnsent(keep(crc), Role.SUFFIX, /* wordBytes= */ 1);
    }
    return xorOut.isPresent()
        ? register.xor(register.toValue(keep(crc)), xorOut.get())
        : register.finish(crc);
  }

  private boolean continuesByOneLookUp() {
    return operation.takesOneByte()
        && operation.roles().size() == 2
        && operation.has(Role.PREVIOUS)
        && JavaTypes.of(operation.parameter(Role.PREVIOUS).type()).isPrimitive()
        && new OneByteEmitter(scope).isPossible();
  }

  /** The check of the CRC is a statement of its own, so that the look-up does not wait for it. */
  private Expr continueByOneLookUp() {
    String type = operation.parameter(Role.PREVIOUS).type();
    if (CrcTypes.bits(type) > model.width()) {
      add("$L", arguments.crc(Role.PREVIOUS));
    }
    Expr previous = arguments.get(Role.PREVIOUS);
    return new OneByteEmitter(scope)
        .next(
            type.equals("long") ? register.fromLong(previous) : previous, arguments.get(Role.DATA));
  }

  private Expr combine() {
    return Expr.call(
        new AlgebraEmitter(scope).combine(),
        arguments.crc(Role.FIRST_CRC),
        arguments.crc(Role.SECOND_CRC),
        arguments.get(Role.SECOND_LENGTH));
  }

  private Expr toBytes(Expr crc) {
    return Expr.call(new FieldEmitter(scope, FrameAccess.ARRAY).toBytes(), crc);
  }

  private CodeBlock append() {
    MessageEmitter messages = new MessageEmitter(scope, /* intoFrame= */ true);
    Expr frame = local(byte[].class, "frame", Expr.call(messages.withRoom(), frame().data()));
    add("$L", onFrame(frames().putCrc(), FrameAccess.ARRAY.all(scope, frame)));
    return returning(isText() ? Expr.call(messages.toText(), frame) : frame);
  }

  private CodeBlock strip() {
    ByteRange frame = frame();
    add("$L", onFrame(frames().requireIntact(), frame));
    MessageEmitter messages = new MessageEmitter(scope, /* intoFrame= */ false);
    Expr message = Expr.call(messages.withoutCrcs(), frame.data());
    return returning(
        isText() ? Expr.format("new $T($L, $L)", String.class, message, UTF_8) : message);
  }

  /** Returns the frame or the message. For text, this adds the statement that gets its bytes. */
  private ByteRange frame() {
    if (!isText()) {
      return arguments.range();
    }
    Expr text = arguments.get(Role.DATA);
    boolean isString = operation.parameter(Role.DATA).type().equals(String.class.getName());
    Expr bytes = (isString ? text : text.invoke("toString")).invoke("getBytes", UTF_8);
    return FrameAccess.ARRAY.all(scope, local(byte[].class, "bytes", bytes));
  }

  private FrameEmitter frames() {
    String input = operation.input().name();
    return new FrameEmitter(
        scope, isText() ? FrameAccess.ARRAY : FrameAccess.valueOf(input), values);
  }

  private boolean isText() {
    return operation.input() == InputKind.TEXT;
  }

  /** Returns a call of one of the helpers for frames, with the values that this method is given. */
  private Expr onFrame(String helper, ByteRange frame) {
    int wordBytes = spec.geometry().layout().wordBytes();
    for (Role role : List.of(Role.PREFIX, Role.SUFFIX)) {
      if (wordBytes > 1 && operation.has(role)) {
        String checkWords = new WordEmitter(scope, FrameAccess.ARRAY).checkWords();
        add("$N($S, $L)", checkWords, role.parameterName(), arguments.get(role));
      }
    }
    List<Expr> given = new ArrayList<>(List.of(frame.data(), frame.offset(), frame.length()));
    if (values.seed()) {
      Expr crc = input.start(arguments);
      if (operation.has(Role.PREFIX)) {
        crc = afterUnsent(crc, Role.PREFIX, wordBytes);
      }
      crc = input.afterConstant(crc, "prefix", spec.geometry().prefix());
      given.add(named(register.type(), "seed", crc));
    }
    if (operation.has(Role.SUFFIX)) {
      given.add(arguments.get(Role.SUFFIX));
    }
    checkedXorOut().ifPresent(given::add);
    return Expr.call(helper, given.toArray());
  }

  private CodeBlock addData() {
    RunningRegisterEmitter state = state();
    if (operation.takesOneByte()) {
      return state.addByte(arguments.get(Role.DATA));
    }
    if (addsOneRange(operation)) {
      ByteRange range = arguments.range();
      return state.addRange(range.data(), range.offset(), range.length());
    }
    // If reading fails, the running CRC stays as it was.
    Expr crc = operation.input().mayFail() ? register.copyOf(state.current()) : state.current();
    return state.set(input.afterData(crc, arguments));
  }

  private CodeBlock copy() {
    Expr current = register.copyOf(state().current());
    return fill(
        """
        $self:T copy = new $self:T();
        copy.$state:L = $current:L;
        return copy;
        """,
        Map.of("self", owner().type(), "state", state().state(), "current", current));
  }

  private RunningRegisterEmitter state() {
    return state(
        scope, operation.input() == InputKind.BUFFER ? ByteSource.BUFFER : ByteSource.ARRAY);
  }

  /** Returns the state of a stateful class. One that takes no range needs only its register. */
  static RunningRegisterEmitter state(ClassScope scope, ByteSource source) {
    return scope.spec().operations().stream().anyMatch(PublicMethodEmitter::addsOneRange)
        ? RunningRegisterEmitter.of(scope, scope.members(), source)
        : new RunningRegisterEmitter(scope, scope.members(), source);
  }

  private static boolean addsOneRange(Operation operation) {
    return operation.action() == Action.ADD
        && (operation.input() == InputKind.ARRAY || operation.input() == InputKind.BUFFER)
        && !operation.has(Role.BIT_COUNT);
  }

  private Expr afterUnsent(Expr crc, Role role, int wordBytes) {
    return input.afterUnsent(crc, arguments.get(role), arguments.isArray(role), wordBytes);
  }

  /** Returns the call's final XOR, if it has one. It is checked before any input is read. */
  private Optional<Expr> checkedXorOut() {
    return operation.has(Role.XOR_OUT)
        ? Optional.of(named(register.valueType(), "finalXor", arguments.crc(Role.XOR_OUT)))
        : Optional.empty();
  }

  private CodeBlock returningCrc(Expr crc) {
    return returning(new CrcConversions(scope, operation.method().result()).toDeclared(crc));
  }

  /** Returns the statements that return a result, after releasing any buffers. */
  private CodeBlock returning(Expr result) {
    CodeBlock release = new BufferRelease(scope).of(arguments);
    Expr kept =
        release.isEmpty()
            ? result
            : local(JavaTypes.of(operation.method().result()), "result", result);
    return statement("$Lreturn $L", release, kept);
  }

  /** Returns a statement, and those that then release any buffers. */
  private CodeBlock doing(CodeBlock statement) {
    return statement.toBuilder().add(new BufferRelease(scope).of(arguments)).build();
  }

  /** Returns a variable with the register, so that the next step can be a statement of its own. */
  private Expr keep(Expr crc) {
    if (!hasRegisterVariable) {
      hasRegisterVariable = true;
      return local(register.type(), "remainder", crc);
    }
    Expr variable = Expr.of(arguments.localName("remainder"));
    if (!crc.isSimple()) {
      add("$L = $L", variable, crc);
    }
    return variable;
  }

  private Expr named(Object type, String wanted, Expr value) {
    return value.isSimple() ? value : local(type, wanted, value);
  }

  private Expr local(Object type, String wanted, Expr value) {
    String name = arguments.localName(wanted);
    add("$T $N = $L", type, name, value);
    return Expr.of(name);
  }

  private void add(String format, Object... operands) {
    body.add(statement(format, operands));
  }
}
