package io.crcsmith.processor.check;

import io.crcsmith.CrcChecksum;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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
    int data =
        free.stream()
            .filter(i -> !CrcTypes.isNumber(parameters.get(i).type()))
            .findFirst()
            .orElse(free.isEmpty() ? -1 : Lists.last(free));

    List<Role> roles = new ArrayList<>();
    Iterator<Role> afterData = List.of(Role.OFFSET, Role.LENGTH).iterator();
    for (DeclaredParameter parameter : parameters) {
      int index = roles.size();
      if (parameter.isMarked()) {
        roles.add(parameter.marks().get(0));
      } else if (isToBytes(method) || isCombine(method)) {
        roles.add(Role.OPERAND);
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

  private static Optional<Action> action(DeclaredMethod method, InputKind input, boolean stateful) {
    String name = method.name();
    boolean noData = input == InputKind.NOTHING;
    Action action = null;
    if (CrcTypes.isNumber(method.result())) {
      action =
          isCombine(method)
              ? Action.COMBINE
              : stateful && noData ? Action.GET_VALUE : Action.COMPUTE;
    } else if (Set.of("boolean", "java.lang.Boolean").contains(method.result())) {
      action = input.isFrame() ? Action.VERIFY : null;
    } else if (method.result().equals("void") && noData) {
      action = name.equals("reset") || method.hasMarks() ? Action.RESET : null;
    } else if (method.result().equals("void")) {
      action = stateful && !name.equals("seal") ? Action.ADD : input.isFrame() ? Action.SEAL : null;
    } else if (method.result().equals("byte[]") && input == InputKind.ARRAY) {
      action = Map.of("append", Action.APPEND, "strip", Action.STRIP).get(name);
    } else if (isToBytes(method)) {
      action = Action.TO_BYTES;
    } else if (stateful
        && name.equals("copy")
        && method.result().equals(CrcChecksum.class.getName())) {
      action = noData ? Action.COPY : null;
    }
    return Optional.ofNullable(action);
  }

  /**
   * Returns whether every role that no annotation gave has a use, and a number that is data says
   * enough.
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
