package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.Role;
import java.util.EnumSet;

/** Lists what a generated method can do. */
public enum Action {
  COMPUTE("returns a CRC"),
  VERIFY("verifies a frame"),
  SEAL("writes the CRC into a frame"),
  APPEND("returns a message with its CRC"),
  STRIP("returns a frame without its CRC"),
  TO_BYTES("returns a CRC as a frame stores it"),
  COMBINE("joins the CRCs of two messages"),
  /** Starts again from the model's init, or from its one parameter. */
  RESET("starts the running CRC again"),
  ADD("adds data to the running CRC"),
  GET_VALUE("returns the running CRC"),
  COPY("copies the running CRC");

  private final String summary;

  Action(String summary) {
    this.summary = summary;
  }

  /** Returns whether it reads or changes the running CRC of an instance. */
  public boolean usesState() {
    return EnumSet.range(RESET, COPY).contains(this);
  }

  /** Returns whether it depends on where a frame keeps its CRC. */
  public boolean usesLayout() {
    return EnumSet.range(VERIFY, TO_BYTES).contains(this);
  }

  /** Returns what follows "a method that". */
  String summary() {
    return summary;
  }

  /** Returns whether it has a use for a parameter with this role. */
  boolean takes(Role role) {
    boolean ofFrame =
        role == Role.DATA || role.isUnsent() || (role.isCrc() && role != Role.PREVIOUS);
    return switch (this) {
      case COMPUTE -> true;
      case VERIFY, SEAL -> role != Role.PREVIOUS && role != Role.BIT_COUNT;
      case APPEND, STRIP -> ofFrame;
      case TO_BYTES, COMBINE -> role == Role.OPERAND;
      case RESET -> role.isStart();
      case ADD -> !role.isCrc() && !role.isUnsent();
      case GET_VALUE, COPY -> false;
    };
  }
}
