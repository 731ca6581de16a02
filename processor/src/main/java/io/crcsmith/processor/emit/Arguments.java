package io.crcsmith.processor.emit;

import io.crcsmith.processor.check.Action;
import io.crcsmith.processor.check.CrcTypes;
import io.crcsmith.processor.check.InputKind;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives the parameters of one generated method by their roles, and writes the checks of their
 * values.
 */
final class Arguments {
  /**
   * The names in a class whose source nobody keeps. They are fixed, so that none can hide a type or
   * a member.
   */
  private static final Map<Role, String> NAMES =
      Map.of(
          Role.PREVIOUS,
          "previous",
          Role.INIT,
          "init",
          Role.REGISTER,
          "startValue",
          Role.XOR_OUT,
          "xorOut",
          Role.PREFIX,
          "prefix",
          Role.SUFFIX,
          "suffix",
          Role.OFFSET,
          "offset",
          Role.LENGTH,
          "length",
          Role.END,
          "end",
          Role.BIT_COUNT,
          "bitCount");

  private final Operation operation;
  private final ClassScope scope;
  private final List<String> names;
  private final Body body;

  Arguments(Operation operation, ClassScope scope) {
    this.operation = operation;
    this.scope = scope;
    this.names =
        scope.isCommitted()
            ? operation.method().parameters().stream().map(DeclaredParameter::name).toList()
            : fixedNames(operation);
    this.body = new Body(names);
  }

  private static List<String> fixedNames(Operation operation) {
    String data =
        operation.input() == InputKind.NUMBER
            ? "value"
            : operation.action() == Action.APPEND
                ? "message"
                : operation.action().usesLayout() ? "frame" : "data";
    return switch (operation.action()) {
      case TO_BYTES -> List.of("crc");
      case COMBINE -> List.of("crcA", "crcB", "lengthB");
      default -> operation.roles().stream().map(role -> NAMES.getOrDefault(role, data)).toList();
    };
  }

  Operation operation() {
    return operation;
  }

  List<String> names() {
    return names;
  }

  /** Returns the method's statements. */
  Body body() {
    return body;
  }

  /** Returns the parameter that has a role. */
  Expr get(Role role) {
    return Expr.of(names.get(operation.roles().indexOf(role)));
  }

  /**
   * Returns the parameter at an index as an unsigned value. Evaluating that throws if it is wider
   * than the CRC.
   */
  Expr crc(int index) {
    return new CrcConversions(scope)
        .from(operation.method().types().get(index), Expr.of(names.get(index)));
  }

  /** Returns the call's final XOR, if it has one, after adding its check. */
  Optional<Expr> xorOut() {
    return operation.has(Role.XOR_OUT)
        ? Optional.of(
            body.named(
                scope.register().valueType(),
                "finalXor",
                crc(operation.roles().indexOf(Role.XOR_OUT))))
        : Optional.empty();
  }

  /** Returns the call's prefix or suffix, if it has one. */
  Optional<CallValues.Affix> unsent(Role role) {
    return operation.has(role)
        ? Optional.of(
            new CallValues.Affix(get(role), operation.parameter(role).type().equals("byte[]")))
        : Optional.empty();
  }

  /** Returns the index of the first byte of an array or of a buffer that has a size. */
  Expr offset() {
    return operation.has(Role.OFFSET) ? get(Role.OFFSET) : Expr.ZERO;
  }

  /** Returns the data, which must be of a kind that can be a frame. */
  ByteRange range() {
    FrameAccess access = FrameAccess.valueOf(operation.input().name());
    Expr data = get(Role.DATA);
    if (operation.size().isEmpty()) {
      return access.all(scope, data);
    }
    return new ByteRange(
        access,
        data,
        offset(),
        operation.has(Role.END) ? get(Role.END).minus(offset()) : get(Role.LENGTH));
  }

  /** Adds the statement that throws unless the offset and the size fit the data. */
  void checkRange() {
    RangeChecks checks = new RangeChecks(scope);
    operation
        .size()
        .ifPresent(
            size -> {
              if (operation.input() == InputKind.NUMBER) {
                checks.checkBitsOfNumber(
                    body, get(size), CrcTypes.bits(operation.parameter(Role.DATA).type()));
              } else {
                checks.check(
                    body,
                    ByteSource.valueOf(operation.input().name()),
                    size,
                    get(Role.DATA),
                    offset(),
                    get(size));
              }
            });
    if (operation.input() == InputKind.BUFFER
        && !operation.consumes()
        && !scope.standalone()
        && scope.plan().jdk().isPresent()) {
      body.comment("The JDK's CRC moves its buffer, which other threads may be reading.");
      body.add("$1L = $1L.hasArray() ? $1L : $1L.duplicate()", get(Role.DATA));
    }
  }
}
