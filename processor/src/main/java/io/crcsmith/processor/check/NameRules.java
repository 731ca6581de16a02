package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.Role;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.tools.Diagnostic;

/**
 * Finds the names of methods that contradict what the methods do, or leave it open. An error is for
 * a method that would lose data or accept any frame, a warning for a name that says something else,
 * and a note for a name that is not a usual one.
 */
final class NameRules {
  /**
   * What to report about a name.
   *
   * @param kind how loudly to speak
   * @param message what the method does
   * @param fixes what may have been meant
   */
  record Finding(Diagnostic.Kind kind, Message message, List<Fix> fixes) {}

  private static final String CRC = "\\w*(crc|checksum|fcs)";

  private static final Predicate<String> VERIFIES = Words.has("verify\\w*|validate\\w*");
  private static final Predicate<String> CHECKS = VERIFIES.or(Words.verb("check|assert"));
  private static final Predicate<String> WRITES =
      Words.verb("(re|over)?(seal|sign|stamp|write|put|set|fill)");
  private static final Predicate<String> APPENDS = Words.verb("append");
  private static final Predicate<String> SEALS =
      Words.verb("(re)?(seal|stamp)").or(WRITES.or(APPENDS).and(Words.has(CRC)));
  private static final Predicate<String> ADDS =
      Words.verb("update|add|feed|accumulate|write|put").or(APPENDS);
  private static final Predicate<String> SIGNS = Words.verb("sign");
  private static final Predicate<String> SETS_STATE =
      Words.verb("(re|pre)?set|init|initiali[sz]e|seed|resume|restore");
  private static final Predicate<String> RESETS = Words.has("reset|clear|restart|digest|do final");
  private static final Predicate<String> COMBINES = Words.verb("combine|merge|concat");
  private static final Predicate<String> WIDER =
      NumberNames.MORE_THAN_A_BYTE.or(NumberNames.BITS).or(COMBINES);
  private static final Predicate<String> COPIES = Words.has("copy|clone|duplicate|fork|snapshot");

  // The names of a method that returns a frame, or its message, as an array.
  private static final Predicate<String> BUILDS_FRAME =
      Words.verb("add|with|append|attach|insert")
          .or(SEALS)
          .or(Words.is(".* (with|plus) " + CRC + "( \\d+)?"));
  private static final Predicate<String> REMOVES_CRC =
      Words.verb("strip|remove|without|drop").or(Words.has("without"));

  // The usual names of a method without parameters that returns the running CRC, or the CRC of no
  // bytes.
  private static final Predicate<String> CURRENT_VALUE =
      Words.is(
          "(get )?(current )?(crc (\\d+ )?)?(value|result)|(get|current|get current)"
              + " (crc|checksum)( \\d+)?|finish");
  private static final Predicate<String> RUNNING_CRC =
      CURRENT_VALUE.or(Words.is("(get )?(crc|checksum|fcs|sum)( \\d+)?|get|current"));
  private static final Predicate<String> EMPTY_CRC =
      Words.is("(get )?(crc )?(start|init|initial|empty|begin|seed)( crc| checksum)?( value)?");

  // The usual names of a method on data. Each has a word for its job, and only usual words.
  private static final String COMPUTES = "compute|calculate|calc|of|sum|digest|hash|" + CRC;
  private static final String CONTINUES =
      "update|extend|continue|resume|next|step|add|append|feed|accumulate";
  private static final String OF_DATA =
      "\\d+\\w?|do|for|over|with|check|value|data|bytes?|bits?|array|buffers?|range|parts?|text|string|stream|file|segment|payload|seed|init";
  private static final Predicate<String> USUAL_COMPUTE =
      Words.has(COMPUTES + "|" + CONTINUES)
          .and(Words.only(COMPUTES + "|" + CONTINUES + "|" + OF_DATA));
  private static final Predicate<String> USUAL_BYTES =
      Words.has(COMPUTES).and(Words.only(COMPUTES + "|" + OF_DATA + "|get|make|generate|as|to"));
  private static final Predicate<String> USUAL_SEAL =
      SEALS
          .or(SIGNS)
          .and(
              Words.only(
                  "(re|over)?(seal|sign|stamp|write|put|set|fill)\\w*|"
                      + CRC
                      + "|"
                      + OF_DATA
                      + "|frame|packet|message|header|block|page|record|image|try|in|into|place|and|pad"));

  private NameRules() {}

  /** Returns what there is to say about a method's name. */
  static Optional<Finding> brokenBy(Operation operation, MethodContext context) {
    String name = operation.method().name();
    return switch (operation.action()) {
      case SEAL -> ofSeal(name);
      case VERIFY, INSPECT -> ofVerify(name);
      case COMPUTE ->
          operation.roles().isEmpty() ? ofEmptyCrc(name) : ofCompute(operation, context);
      case COMPUTE_BYTES -> ofComputeBytes(name);
      case ADD -> ofAdd(operation);
      case GET_VALUE -> ofGetValue(name);
      default -> Optional.empty();
    };
  }

  /** Returns whether a method's name says that it returns a copy of its object. */
  static boolean saysItCopies(String name) {
    return COPIES.test(name);
  }

  /** Returns whether a method's name says that it starts a running CRC again. */
  static boolean saysItResets(String name) {
    return RESETS.test(name);
  }

  /** Returns whether a method's name says that it joins two CRCs. */
  static boolean saysItCombines(String name) {
    return COMBINES.or(Words.verb("join")).test(name);
  }

  private static Optional<Finding> ofSeal(String name) {
    if (CHECKS.or(Words.is("check.*")).test(name)) {
      return error(Message.VERIFY_WOULD_OVERWRITE, Fix.VERIFY);
    }
    if (APPENDS.test(name)) {
      return error(Message.APPEND_WOULD_OVERWRITE, Fix.APPEND, Fix.SEAL);
    }
    Fix[] fixes = ADDS.test(name) ? new Fix[] {Fix.SEAL, Fix.ADD} : new Fix[] {Fix.SEAL};
    if (!WRITES.test(name)) {
      return warning(Message.OVERWRITES, fixes);
    }
    return USUAL_SEAL.test(name) ? Optional.empty() : note(Message.OVERWRITES, fixes);
  }

  private static Optional<Finding> ofVerify(String name) {
    if (WRITES.test(name)) {
      return warning(Message.ONLY_VERIFIES, Fix.SEAL);
    }
    return ADDS.test(name) ? warning(Message.ONLY_VERIFIES) : Optional.empty();
  }

  private static Optional<Finding> ofCompute(Operation operation, MethodContext context) {
    String name = operation.method().name();
    boolean startsAfresh = operation.start().isEmpty() && operation.has(Role.DATA);
    if (startsAfresh && SEALS.test(name)) {
      return warning(Message.ONLY_COMPUTES, Fix.SEAL);
    }
    if (startsAfresh && VERIFIES.test(name)) {
      return warning(Message.RETURNS_NO_VERDICT, Fix.VERIFY);
    }
    if (startsAfresh && ADDS.test(name)) {
      return warning(Message.STARTS_AFRESH, Fix.CONTINUE);
    }
    if (takesLowByte(operation) && WIDER.test(name)) {
      return warning(Message.TAKES_ONE_BYTE, Fix.ROLES, Fix.CONVERT);
    }
    // Beside frames, a name such as storedCrc may be meant to read the frame's own CRC.
    if (operation.has(Role.DATA) && !USUAL_COMPUTE.test(name) && context.hasFrames()) {
      return note(Message.IGNORES_LAYOUT, Fix.RENAME);
    }
    return Optional.empty();
  }

  private static Optional<Finding> ofComputeBytes(String name) {
    if (REMOVES_CRC.test(name)) {
      return error(Message.RETURNS_ONLY_CRC, Fix.STRIP);
    }
    if (BUILDS_FRAME.test(name)) {
      return error(Message.RETURNS_NO_FRAME, Fix.APPEND);
    }
    return USUAL_BYTES.test(name)
        ? Optional.empty()
        : note(Message.RETURNS_ONLY_CRC, Fix.RENAME, Fix.APPEND);
  }

  private static Optional<Finding> ofEmptyCrc(String name) {
    if (NumberNames.PROPERTY.test(name)) {
      return warning(Message.IS_EMPTY_CRC);
    }
    if (CURRENT_VALUE.or(RESETS).test(name)) {
      return warning(Message.HAS_NO_STATE, Fix.RUNNING_CRC);
    }
    return EMPTY_CRC.test(name) ? Optional.empty() : note(Message.IS_EMPTY_CRC, Fix.RENAME);
  }

  private static Optional<Finding> ofAdd(Operation operation) {
    String name = operation.method().name();
    if (CHECKS.test(name)) {
      return error(Message.VERIFY_WOULD_ADD, Fix.VERIFY);
    }
    if (SEALS.or(SIGNS).test(name)) {
      return warning(Message.ONLY_ADDS, Fix.SEAL);
    }
    if (SETS_STATE.test(name)) {
      return warning(Message.SETS_NOTHING, Fix.START_VALUE);
    }
    if (takesLowByte(operation) && WIDER.test(name)) {
      return warning(Message.TAKES_ONE_BYTE, Fix.CONVERT);
    }
    return Optional.empty();
  }

  private static Optional<Finding> ofGetValue(String name) {
    if (NumberNames.PROPERTY.or(NumberNames.START_VALUE).or(Words.is("start|empty")).test(name)) {
      return warning(Message.IS_CURRENT_CRC);
    }
    if (RESETS.test(name)) {
      return warning(Message.RESETS_NOTHING, Fix.GET_AND_RESET);
    }
    return RUNNING_CRC.test(name) ? Optional.empty() : note(Message.IS_CURRENT_CRC, Fix.RENAME);
  }

  private static boolean takesLowByte(Operation operation) {
    return operation.takesOneByte() && operation.parameter(Role.DATA).type().equals("int");
  }

  private static Optional<Finding> error(Message message, Fix... fixes) {
    return Optional.of(new Finding(Diagnostic.Kind.ERROR, message, List.of(fixes)));
  }

  private static Optional<Finding> warning(Message message, Fix... fixes) {
    return Optional.of(new Finding(Diagnostic.Kind.WARNING, message, List.of(fixes)));
  }

  private static Optional<Finding> note(Message message, Fix... fixes) {
    return Optional.of(new Finding(Diagnostic.Kind.NOTE, message, List.of(fixes)));
  }
}
