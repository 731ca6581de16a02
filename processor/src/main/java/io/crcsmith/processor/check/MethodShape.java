package io.crcsmith.processor.check;

import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides what a declaration does. Each parameter gets a role, from its annotation or else from its
 * type and place, and the result type picks the action. Whether the roles suit each other is for
 * {@link OperationChecker}.
 */
final class MethodShape {
  /** The roles of the parameters of {@code combine}. */
  static final List<Role> OF_COMBINE = List.of(Role.FIRST_CRC, Role.SECOND_CRC, Role.SECOND_LENGTH);

  private MethodShape() {}

  /**
   * Returns what a method does; nothing if its result or a parameter without an annotation has no
   * meaning.
   */
  static Optional<Operation> of(DeclaredMethod method, boolean stateful) {
    List<Role> roles = roles(method);
    if (method.isGeneric() || roles.size() < method.parameters().size()) {
      return Optional.empty();
    }
    int data = roles.indexOf(Role.DATA);
    Optional<InputKind> input =
        data < 0 ? Optional.of(InputKind.NOTHING) : InputKind.of(method.types().get(data));
    return input
        .flatMap(
            kind ->
                action(method, kind, stateful)
                    .map(action -> new Operation(method, action, roles, kind)))
        .filter(MethodShape::isComplete);
  }

  /** Returns whether these abstract methods make sense only on an object that has a running CRC. */
  static boolean areStateful(List<DeclaredMethod> methods) {
    boolean hasGetValue =
        methods.stream().anyMatch(method -> method.signature().equals("getValue()"));
    return methods.stream()
        .flatMap(method -> of(method, true).stream())
        .anyMatch(
            operation ->
                operation.impliesState()
                    || (hasGetValue
                        && operation.action() == Action.ADD
                        && operation.method().name().equals("update")));
  }

  /** Returns the roles of the parameters, up to the first that can have none. */
  static List<Role> roles(DeclaredMethod method) {
    List<DeclaredParameter> parameters = method.parameters();
    List<Integer> unmarked =
        IntStream.range(0, parameters.size())
            .filter(i -> !parameters.get(i).isMarked())
            .boxed()
            .toList();
    int bitCount = countsBitsByName(method, unmarked) ? Lists.last(unmarked) : -1;
    List<Integer> free = unmarked.stream().filter(i -> i != bitCount).toList();
    int data = indexOfData(method, free);
    List<Role> roles = new ArrayList<>();
    Iterator<Role> afterData = List.of(Role.OFFSET, Role.LENGTH).iterator();
    for (DeclaredParameter parameter : parameters) {
      int index = roles.size();
      if (parameter.isMarked()) {
        roles.add(parameter.marks().get(0));
      } else if (isToBytes(method)) {
        roles.add(Role.CRC);
      } else if (isCombine(method)) {
        roles.add(OF_COMBINE.get(index));
      } else if (index == bitCount) {
        roles.add(Role.BIT_COUNT);
      } else if (index <= data) {
        roles.add(index == data ? Role.DATA : Role.PREVIOUS);
      } else if (parameter.type().equals("int") && afterData.hasNext()) {
        roles.add(afterData.next());
      } else {
        break;
      }
    }
    return roles;
  }

  /**
   * Returns the first parameter that is no number, or else the last number; -1 if there is neither.
   */
  private static int indexOfData(DeclaredMethod method, List<Integer> free) {
    for (int index : free) {
      if (!CrcTypes.isNumber(method.parameters().get(index).type())) {
        return index;
      }
    }
    return free.isEmpty() ? -1 : Lists.last(free);
  }

  /** Returns the action, which the type of the result picks. */
  private static Optional<Action> action(DeclaredMethod method, InputKind input, boolean stateful) {
    if (CrcTypes.isNumber(method.result())) {
      return Optional.of(returningNumber(method, input, stateful));
    }
    return switch (method.result()) {
      case "boolean", "java.lang.Boolean" ->
          onlyIf(input.isFrame() || input == InputKind.TEXT, Action.VERIFY);
      case "io.crcsmith.FrameReport" ->
          onlyIf(input.isFrame() || input == InputKind.TEXT, Action.INSPECT);
      case "java.lang.String" -> returningText(method, input);
      case "void" -> returningNothing(method, input, stateful);
      case "byte[]" -> returningBytes(method, input);
      case "io.crcsmith.CrcChecksum" ->
          onlyIf(
              stateful && method.name().equals("copy") && input == InputKind.NOTHING, Action.COPY);
      default -> Optional.empty();
    };
  }

  private static Action returningNumber(DeclaredMethod method, InputKind input, boolean stateful) {
    if (isCombine(method)) {
      return Action.COMBINE;
    }
    // int getValue() reads the running CRC. Without one, it is the CRC of no bytes.
    if (stateful && input == InputKind.NOTHING) {
      return Action.GET_VALUE;
    }
    return Action.COMPUTE;
  }

  private static Optional<Action> returningNothing(
      DeclaredMethod method, InputKind input, boolean stateful) {
    // void reset(), or void start(@Init int seed)
    if (input == InputKind.NOTHING) {
      return onlyIf(method.name().equals("reset") || method.hasMarks(), Action.RESET);
    }
    // void update(byte[] data), beside a running CRC
    if (stateful && !method.name().equals("seal")) {
      return Optional.of(Action.ADD);
    }
    return onlyIf(input.isFrame(), Action.SEAL);
  }

  private static Optional<Action> returningBytes(DeclaredMethod method, InputKind input) {
    return switch (method.name()) {
      case "append" -> onlyIf(input == InputKind.ARRAY, Action.APPEND);
      case "strip" -> onlyIf(input == InputKind.ARRAY, Action.STRIP);
      case "toBytes" -> onlyIf(isToBytes(method), Action.TO_BYTES);
      default -> onlyIf(input != InputKind.NOTHING, Action.COMPUTE_BYTES);
    };
  }

  private static Optional<Action> returningText(DeclaredMethod method, InputKind input) {
    boolean takesString = input == InputKind.TEXT && method.types().contains("java.lang.String");
    return switch (method.name()) {
      case "append" -> onlyIf(takesString, Action.APPEND);
      case "strip" -> onlyIf(takesString, Action.STRIP);
      default -> Optional.empty();
    };
  }

  private static Optional<Action> onlyIf(boolean fits, Action action) {
    return fits ? Optional.of(action) : Optional.empty();
  }

  /**
   * Returns whether every role that no annotation gave has a use. A method that takes one number as
   * its data must also make clear that it means one byte.
   */
  private static boolean isComplete(Operation operation) {
    List<DeclaredParameter> parameters = operation.method().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Role role = operation.roles().get(i);
      boolean usable =
          operation.action().takes(role) && (!role.isSize() || operation.input().takes(role));
      if (!parameters.get(i).isMarked() && !usable) {
        return false;
      }
    }
    if (operation.has(Role.OFFSET) && operation.size().isEmpty()) {
      return false;
    }
    // The CRC of one number alone is far more often meant to cover all its bytes.
    return !operation.takesOneByte()
        || (Set.of("byte", "int").contains(operation.parameter(Role.DATA).type())
            && (operation.action() == Action.ADD || parameters.size() > 1));
  }

  /**
   * Returns whether a method has the name and the last parameters of {@code computeBits} or {@code
   * updateBits}.
   */
  private static boolean countsBitsByName(DeclaredMethod method, List<Integer> unmarked) {
    boolean named =
        method.name().equals(method.result().equals("void") ? "updateBits" : "computeBits");
    boolean sized =
        method.parameters().stream()
            .flatMap(parameter -> parameter.marks().stream())
            .anyMatch(Role::isSize);
    String types = unmarked.stream().map(method.types()::get).collect(Collectors.joining(" "));
    return named
        && !sized
        && types.matches(
            "(.* )?byte\\[] (byte|short|char|int|long)|(byte|short|char|int|long) int");
  }

  private static boolean isToBytes(DeclaredMethod method) {
    return method.name().equals("toBytes")
        && method.result().equals("byte[]")
        && takesNumbers(method, 1);
  }

  private static boolean isCombine(DeclaredMethod method) {
    return method.name().equals("combine")
        && takesNumbers(method, 3)
        && InputKind.of(method.types().get(2)).isPresent();
  }

  private static boolean takesNumbers(DeclaredMethod method, int count) {
    return method.parameters().size() == count
        && method.types().stream().allMatch(CrcTypes::isNumber);
  }
}
