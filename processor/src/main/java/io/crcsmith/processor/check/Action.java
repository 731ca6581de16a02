package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.Role;

/** Lists what a generated method can do, in the order that a class has its methods. */
public enum Action {
  COMPUTE(Subject.DATA, "returns a CRC"),
  COMPUTE_BYTES(Subject.FIELD, "returns a CRC as bytes"),
  COMBINE(Subject.DATA, "joins the CRCs of two messages"),
  VERIFY(Subject.FRAME, "verifies a frame"),
  INSPECT(Subject.FRAME, "reports on a frame"),
  SEAL(Subject.FRAME, "writes the CRC into a frame"),
  APPEND(Subject.FRAME, "returns a message with its CRC"),
  STRIP(Subject.FRAME, "returns a frame without its CRC"),
  TO_BYTES(Subject.FIELD, "returns a CRC as a frame stores it"),
  ADD(Subject.STATE, "adds data to the running CRC"),
  GET_VALUE(Subject.STATE, "returns the running CRC"),
  /** Starts again from the model's init, or from its one parameter. */
  RESET(Subject.STATE, "starts the running CRC again"),
  COPY(Subject.STATE, "copies the running CRC");

  /** What an action works on. */
  private enum Subject {
    DATA,
    /** A CRC in the form that a frame stores it in. */
    FIELD,
    FRAME,
    STATE
  }

  private final Subject subject;
  private final String summary;

  Action(Subject subject, String summary) {
    this.subject = subject;
    this.summary = summary;
  }

  /** Returns whether the method reads or changes the running CRC of an instance. */
  public boolean usesState() {
    return subject == Subject.STATE;
  }

  /** Returns whether the method's data is a frame, or the message of one. */
  public boolean takesFrame() {
    return subject == Subject.FRAME;
  }

  /** Returns whether the method depends on where or how a frame keeps its CRC. */
  public boolean usesLayout() {
    return subject == Subject.FRAME || subject == Subject.FIELD;
  }

  /** Returns what follows "a method that". */
  String summary() {
    return summary;
  }

  /** Returns whether the method has a use for a parameter with this role. */
  boolean takes(Role role) {

    return switch (this) {
      case COMPUTE, COMPUTE_BYTES -> true;
      case VERIFY, INSPECT, SEAL -> role != Role.PREVIOUS && role != Role.BIT_COUNT;
      case APPEND, STRIP -> role == Role.DATA || role.changesModel();
      case TO_BYTES -> role == Role.CRC;
      case COMBINE -> MethodShape.OF_COMBINE.contains(role);
      case RESET -> role.isStart();
      case ADD -> !role.isCrc() && !role.isUnsent();
      case GET_VALUE, COPY -> false;
    };
  }
}
