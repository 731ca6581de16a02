package io.crcsmith.processor.emit;

import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.kernel.DispatchEmitter;
import io.crcsmith.processor.emit.kernel.RunningRegisterEmitter;
import io.crcsmith.processor.emit.kernel.StepEmitter;
import io.crcsmith.processor.emit.kernel.TextEmitter;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.spi.Support;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Writes the way of the register through one call: the start value, the prefix, the data, the
 * suffix and the final XOR.
 */
final class InputEmitter {
  /** Up to this many constant bytes are taken a step each, which is quicker than a call. */
  private static final int STEPPED_BYTES = 4;

  private final CheckedSpec spec;
  private final ClassScope scope;
  private final RegisterCode register;

  InputEmitter(CheckedSpec spec, ClassScope scope) {
    this.spec = spec;
    this.scope = scope;
    this.register = scope.register();
  }

  /** Returns the register that a call starts from. */
  Expr start(Arguments arguments) {
    Optional<Role> role = arguments.operation().start();
    if (role.isEmpty()) {
      return register.init();
    }
    Body body = arguments.body();
    Expr value = arguments.crc(arguments.operation().roles().indexOf(role.get()));
    return switch (role.get()) {
      case PREVIOUS -> register.resume(body, value);
      case REGISTER -> register.fromValue(body, value, spec.model().refIn());
      default -> {
        Expr init = register.fromValue(body, value, /* reflected= */ false);
        yield spec.augmented() ? flush().call(init) : init;
      }
    };
  }

  /** Returns the values of a call on a frame, after adding their checks. */
  CallValues frameValues(Arguments arguments) {
    Body body = arguments.body();
    int wordBytes = spec.geometry().layout().wordBytes();
    for (Role role : wordBytes > 1 ? List.of(Role.PREFIX, Role.SUFFIX) : List.<Role>of()) {
      arguments
          .unsent(role)
          .map(unsent -> Expr.format("$L.length", unsent.value()))
          .ifPresent(
              length ->
                  body.throwIf(
                      length.op("%", wordBytes).op("!=", 0),
                      IllegalArgumentException.class,
                      "the " + role.name().toLowerCase(Locale.ROOT) + " has ",
                      length,
                      " bytes; give whole words of " + wordBytes));
    }
    Optional<Expr> seed = Optional.empty();
    Optional<CallValues.Affix> prefix = arguments.unsent(Role.PREFIX);
    if (arguments.operation().start().isPresent() || prefix.isPresent()) {
      Expr crc = start(arguments);
      crc = prefix.isPresent() ? afterUnsent(body, crc, prefix.get(), wordBytes) : crc;
      seed =
          Optional.of(
              body.named(
                  register.type(),
                  "seed",
                  afterConstant(body, crc, "prefix", spec.geometry().prefix())));
    }
    return new CallValues(seed, arguments.unsent(Role.SUFFIX), arguments.xorOut());
  }

  /**
   * Returns the register after a call's data. If it is that of a running CRC, it changes only once
   * all has been read.
   */
  Expr afterData(Arguments arguments, Expr crc, Optional<RunningRegisterEmitter> running) {
    Operation operation = arguments.operation();
    Body body = arguments.body();
    if (operation.input() == InputKind.NOTHING) {
      return crc;
    }
    Expr data = arguments.get(Role.DATA);
    if (operation.has(Role.BIT_COUNT)) {
      return afterBits(arguments, crc, running);
    }
    return switch (operation.input()) {
      case NUMBER -> StepEmitter.of(scope).step().apply(body, crc, data);
      case TEXT ->
          new TextEmitter(scope).advance(body, crc, data, operation.parameter(Role.DATA).type());
      case STREAM, FILE ->
          new LargeInputEmitter(scope)
              .drain(operation.input(), running.isPresent() ? register.copyOf(crc) : crc, data);
      default -> afterRange(body, crc, arguments.range(), running);
    };
  }

  /** Returns the register after a checked range. */
  Expr afterRange(Body body, Expr crc, ByteRange range, Optional<RunningRegisterEmitter> running) {
    if (range.access().isLarge()) {
      return new LargeInputEmitter(scope).advance(crc, range);
    }
    ByteSource source = ByteSource.valueOf(range.access().name());
    return running.isPresent()
        ? running.get().advance(body, source, crc, range.data(), range.offset(), range.length())
        : new DispatchEmitter(scope)
            .advance(body, source, crc, range.data(), range.offset(), range.length());
  }

  /** Returns the register after a range of words, each of which is taken last byte first. */
  Expr afterWords(Body body, Expr start, ByteRange range, int wordBytes) {
    if (wordBytes == 1) {
      return afterRange(body, start, range, Optional.empty());
    }
    Expr crc = body.register(register.type(), start);
    Expr i =
        body.loop(
            range.access().index(),
            "i|j",
            range.offset(),
            range.end(),
            new FrameConstants(spec.geometry(), scope).wordBytes());
    for (int at = wordBytes - 1; at >= 0; at--) {
      body.add(
          "$L = $L",
          crc,
          StepEmitter.of(scope)
              .step()
              .call(crc, range.access().get(scope, range.data(), i.plus(at))));
    }
    body.close();
    return crc;
  }

  /** Returns the register after a call's prefix or suffix. */
  Expr afterUnsent(Body body, Expr crc, CallValues.Affix unsent, int wordBytes) {
    return unsent.isArray()
        ? afterWords(body, crc, FrameAccess.ARRAY.all(scope, unsent.value()), wordBytes)
        : StepEmitter.of(scope).step().apply(body, crc, unsent.value());
  }

  /** Returns the register after bytes that a layout covers but does not send. */
  Expr afterConstant(Body body, Expr start, String name, byte[] bytes) {
    if (bytes.length > STEPPED_BYTES) {
      Expr array =
          scope
              .members()
              .constant(
                  name.toUpperCase(Locale.ROOT),
                  byte[].class,
                  "Bytes that are covered, but not sent.",
                  () -> Arrays.toString(bytes).replace('[', '{').replace(']', '}'));
      return afterRange(body, start, FrameAccess.ARRAY.all(scope, array), Optional.empty());
    }
    if (bytes.length == 0) {
      return start;
    }
    Expr crc = body.register(register.type(), start);
    body.comment("The " + name + ": covered, but not sent.");
    for (byte value : bytes) {
      body.add(
          "$L = $L",
          crc,
          StepEmitter.of(scope).step().call(crc, "0x" + HexFormat.of().toHexDigits(value)));
    }
    return crc;
  }

  /** Returns the CRC after a register and a call's suffix. */
  Expr finish(Body body, Expr crc, CallValues values, int wordBytes) {
    Expr last =
        values.suffix().isPresent()
            ? afterUnsent(body, crc, values.suffix().get(), wordBytes)
            : crc;
    return values.xorOut().isPresent()
        ? register.xor(register.toValue(body, last), values.xorOut().get())
        : register.finish(body, last);
  }

  /** Returns whether a method must ask the runtime about a mapped file that was cut short. */
  boolean mayBeTruncated(Operation operation) {
    return !scope.standalone()
        && (operation.input() == InputKind.BUFFER || operation.input() == InputKind.BUFFERS);
  }

  /** Adds what follows the last access to a call's buffers. */
  void release(Arguments arguments) {
    Body body = arguments.body();
    Expr data = arguments.get(Role.DATA);
    if (arguments.operation().input() == InputKind.BUFFER) {
      release(body, data, arguments.operation().consumes());
    } else {
      String part = body.freeName("part");
      release(
          body.open("for ($T $L : $L)", ByteBuffer.class, part, data),
          Expr.of(part),
          /* consumed= */ true);
      body.close();
    }
  }

  /** Does the same for one buffer. */
  void release(Body body, Expr buffer, boolean consumed) {
    if (!scope.standalone()) {
      scope.needCurrentRuntime();
      body.add("$T.throwIfTruncated($L)", Support.class, buffer);
    }
    if (consumed && scope.standalone()) {
      body.comment("The cast keeps this running on Java 8.")
          .add("(($1T) $2L).position($2L.limit())", Buffer.class, buffer);
    } else if (consumed) {
      body.add("$1L.position($1L.limit())", buffer);
    }
  }

  private Expr afterBits(
      Arguments arguments, Expr start, Optional<RunningRegisterEmitter> running) {
    Body body = arguments.body();
    Expr data = arguments.get(Role.DATA);
    Expr count = arguments.get(Role.BIT_COUNT);
    UnaryOperator<Expr> toInt =
        number ->
            arguments.operation().parameter(Role.BIT_COUNT).type().equals("long")
                ? number.cast(int.class)
                : number;
    AlgebraEmitter algebra = new AlgebraEmitter(scope);
    if (arguments.operation().input() == InputKind.NUMBER) {
      return algebra.afterBits(start, data, toInt.apply(count));
    }
    Expr whole = body.local(int.class, "wholeBytes", toInt.apply(count.op("/", Byte.SIZE)));
    Expr rest = body.local(int.class, "restBits", toInt.apply(count.op("%", Byte.SIZE)));
    Expr crc =
        body.register(
            register.type(),
            afterRange(
                body,
                start,
                new ByteRange(FrameAccess.ARRAY, data, arguments.offset(), whole),
                running));
    Expr last = data.at(arguments.offset().plus(whole));
    body.open("if ($L != 0)", rest)
        .add(
            "$L = $L",
            crc,
            algebra.afterBits(
                crc,
                spec.model().refIn() ? last : last.op(">>", Expr.of(Byte.SIZE).minus(rest)),
                rest))
        .close();
    return crc;
  }

  private Helper flush() {
    int width = spec.model().width();
    return scope
        .members()
        .helper(
            "flush",
            "Moves an augmented init on by the "
                + width
                + " zero bits that the textbook register is flushed with.")
        .advances(register.type())
        .is(
            (body, arguments) -> {
              Expr crc = arguments.get(0);
              for (int i = 0; i < width / Byte.SIZE; i++) {
                body.add("$L = $L", crc, StepEmitter.of(scope).step().call(crc, 0));
              }
              return width % Byte.SIZE == 0
                  ? crc
                  : new AlgebraEmitter(scope).afterBits(crc, Expr.ZERO, Expr.of(width % Byte.SIZE));
            });
  }
}
