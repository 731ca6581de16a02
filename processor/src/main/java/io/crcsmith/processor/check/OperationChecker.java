package io.crcsmith.processor.check;

import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.processor.spec.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks that the roles of a method suit its action, its types, the layout and each other. */
final class OperationChecker {
  private OperationChecker() {}

  /**
   * Returns the errors: at most one for each parameter, and one each for the result and the
   * exception.
   */
  static List<ProblemReport.Problem> errors(Operation operation, MethodContext context) {
    DeclaredMethod method = operation.method();
    List<ProblemReport.Problem> errors = new ArrayList<>();
    if (CrcTypes.isNumber(method.result()) && CrcTypes.bits(method.result()) < context.width()) {
      errors.add(
          ProblemReport.Problem.error(
              SourceLocation.of(method),
              Message.NARROW_RESULT,
              method.signature(),
              method.result(),
              context.width(),
              context.crcType()));
    }
    if (operation.input() == InputKind.TEXT
        && operation.action().takesFrame()
        && !context.layout().hex()) {
      errors.add(
          ProblemReport.Problem.error(
              SourceLocation.of(method), Message.TEXT_NEEDS_HEX, method.signature()));
    }
    if (operation.action() == Action.INSPECT && context.width() > Long.SIZE) {
      errors.add(
          ProblemReport.Problem.error(
              SourceLocation.of(method), Message.WIDE_REPORT, context.width(), method.signature()));
    }
    if (operation.input().mayFail() && !method.has(DeclaredMethod.Flag.MAY_THROW_IO)) {
      errors.add(
          ProblemReport.Problem.error(
              SourceLocation.of(method), Message.STREAM_THROWS, method.signature()));
    }
    for (int i = 0; i < method.parameters().size(); i++) {
      SourceLocation location = SourceLocation.of(method, i);
      fault(operation, i, context)
          .ifPresent(
              text -> errors.add(ProblemReport.Problem.error(location, Message.BAD_TEXT, text)));
    }
    return errors;
  }

  /** Returns the indexes of the numbers that should hold a CRC, and are too narrow. */
  static List<Integer> narrowCrcs(Operation operation, MethodContext context) {
    List<String> types = operation.method().types();
    return IntStream.range(0, types.size())
        .filter(i -> operation.roles().get(i).isCrc())
        .filter(
            i -> CrcTypes.isNumber(types.get(i)) && CrcTypes.bits(types.get(i)) < context.width())
        .filter(i -> fault(operation, i, context).isEmpty())
        .boxed()
        .toList();
  }

  private static Optional<String> fault(Operation operation, int index, MethodContext context) {
    return operation.method().parameters().get(index).isMarked()
        ? misuse(operation, index, context.layout()).or(() -> rivalry(operation, index))
        : rivalry(operation, index);
  }

  /** Returns what is wrong with an annotation, apart from the other parameters' roles. */
  private static Optional<String> misuse(Operation operation, int index, LayoutAttributes layout) {
    DeclaredParameter parameter = operation.method().parameters().get(index);
    Role role = operation.roles().get(index);
    Action action = operation.action();
    String fault = null;
    if (parameter.marks().size() > 1) {
      fault =
          Message.TWO_ROLES.format(
              parameter.name(), role.written(), parameter.marks().get(1).written());
    } else if (!role.accepts(parameter.type())) {
      fault =
          Message.ROLE_TYPE.format(
              role.written(), role.describeTypes(), parameter.name(), parameter.type());
    } else if (!action.takes(role)) {
      String others =
          Role.annotated().stream()
              .filter(action::takes)
              .map(Role::written)
              .collect(Collectors.joining(", "));
      fault =
          Message.ROLE_UNUSED.format(
              action.summary(),
              role.written(),
              others.isEmpty() ? "no role" : "only " + others,
              parameter.name());
    } else if (role.isSize() && !operation.input().takes(role)) {
      fault =
          Message.ROLE_DATA.format(
              role.written(),
              role == Role.BIT_COUNT ? "a number" : "a ByteBuffer",
              parameter.name());
    } else if (role.isUnsent()
        && !(role == Role.PREFIX ? layout.prefix() : layout.suffix()).isEmpty()) {
      fault =
          Message.ROLE_BESIDE_ATTRIBUTE.format(
              role.written(), role.name().toLowerCase(Locale.ROOT));
    } else if (role.isUnsent() && layout.wordBytes() > 1 && parameter.type().equals("byte")) {
      fault = Message.ROLE_NOT_WORDS.format(layout.wordBytes(), role.written(), parameter.name());
    }
    return Optional.ofNullable(fault);
  }

  /**
   * Returns the error for two parameters with one job. It goes to the later one, unless only the
   * other is marked.
   */
  private static Optional<String> rivalry(Operation operation, int index) {
    List<DeclaredParameter> parameters = operation.method().parameters();
    Role role = operation.roles().get(index);
    for (int other = 0; other < parameters.size(); other++) {
      Role rival = operation.roles().get(other);
      boolean sameJob =
          role == rival || (role.isStart() && rival.isStart()) || (role.isSize() && rival.isSize());
      boolean marked = parameters.get(index).isMarked();
      if (sameJob && (marked == parameters.get(other).isMarked() ? other < index : marked)) {
        return Optional.of(
            Message.ROLE_TWICE.format(
                job(role), describe(operation, other), describe(operation, index)));
      }
    }
    return Optional.empty();
  }

  private static String describe(Operation operation, int index) {
    DeclaredParameter parameter = operation.method().parameters().get(index);
    return parameter.name()
        + (parameter.isMarked() ? " is " : " has no annotation, so it is read as ")
        + operation.roles().get(index).written();
  }

  private static String job(Role role) {
    if (role.isStart()) {
      return "start value";
    }
    return role.isSize() ? "length, end or bit count" : role.written();
  }
}
