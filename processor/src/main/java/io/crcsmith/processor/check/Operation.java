package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.List;
import java.util.Optional;

/**
 * Says what a declared method does, and what each of its parameters means.
 *
 * @param method the method as it is declared
 * @param action what it does
 * @param roles the role of each parameter
 * @param input the kind of its data
 */
public record Operation(DeclaredMethod method, Action action, List<Role> roles, InputKind input) {
  /** Returns whether a parameter has this role. */
  public boolean has(Role role) {
    return roles.contains(role);
  }

  /** Returns the parameter that has this role. */
  public DeclaredParameter parameter(Role role) {
    return method.parameters().get(roles.indexOf(role));
  }

  /** Returns the role of the parameter that the register starts from, if there is one. */
  public Optional<Role> start() {
    return roles.stream().filter(Role::isStart).findFirst();
  }

  /** Returns the role of the parameter that says where the data ends, if there is one. */
  public Optional<Role> size() {
    return roles.stream().filter(Role::isSize).findFirst();
  }

  /** Returns whether the method's data is one byte. */
  public boolean takesOneByte() {
    return input == InputKind.NUMBER && !has(Role.BIT_COUNT);
  }

  /** Returns whether the method moves its buffers to their limits. */
  public boolean consumes() {
    return input == InputKind.BUFFERS || (input == InputKind.BUFFER && size().isEmpty());
  }

  /** Returns whether the method makes sense only on an object that has a running CRC. */
  boolean impliesState() {
    return action == Action.RESET || (action == Action.ADD && input == InputKind.NUMBER);
  }
}
