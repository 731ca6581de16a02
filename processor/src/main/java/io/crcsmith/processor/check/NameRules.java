package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.Role;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.tools.Diagnostic;

/** Lists the names of methods that contradict what they do, or leave it open. */
final class NameRules {
  /**
   * One row of the table.
   *
   * @param applies the methods that it is about
   * @param matches tests the method's name
   * @param kind how loudly to speak; an error is for a method that would lose data or accept any
   *     frame
   * @param message what to report
   * @param fixes what may have been meant
   */
  record Rule(
      Predicate<Operation> applies,
      Predicate<String> matches,
      Diagnostic.Kind kind,
      Message message,
      List<Fix> fixes) {}

  private static final Predicate<String> VERIFIES = Words.has("verify\\w*|validate\\w*");
  private static final Predicate<String> CHECKS = VERIFIES.or(Words.verb("check|assert"));
  private static final Predicate<String> WRITES =
      Words.verb("(re|over)?(seal|sign|stamp|write|put|set|fill)");
  private static final Predicate<String> APPENDS = Words.verb("append");
  private static final Predicate<String> SEALS =
      Words.verb("(re)?(seal|stamp)")
          .or(WRITES.or(APPENDS).and(Words.has("\\w*(crc|checksum|fcs)")));
  private static final Predicate<String> ADDS =
      Words.verb("update|add|feed|accumulate|write|put").or(APPENDS);
  private static final Predicate<String> SETS_STATE =
      Words.verb("(re|pre)?set|init|initiali[sz]e|seed|resume|restore");
  private static final Predicate<String> RESETS = Words.has("reset|clear|restart|digest|do final");
  private static final Predicate<String> WIDER =
      NumberNames.MORE_THAN_A_BYTE.or(NumberNames.BITS).or(Words.verb("combine|merge|concat"));
  private static final Predicate<String> COPIES = Words.has("copy|clone|duplicate|fork|snapshot");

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

  /** The first row that matches is reported. */
  private static final List<Rule> TABLE =
      List.of(
          error(
              does(Action.SEAL),
              CHECKS.or(Words.is("check.*")),
              Message.VERIFY_WOULD_OVERWRITE,
              Fix.VERIFY,
              Fix.SEAL),
          error(
              does(Action.SEAL),
              APPENDS,
              Message.APPEND_WOULD_OVERWRITE,
              Fix.APPEND,
              Fix.SEAL,
              Fix.ADD),
          warning(does(Action.SEAL), WRITES.negate(), Message.OVERWRITES, Fix.SEAL, Fix.ADD),
          warning(does(Action.VERIFY), WRITES.or(ADDS), Message.ONLY_VERIFIES, Fix.SEAL, Fix.ADD),
          warning(NameRules::startsAfresh, SEALS, Message.ONLY_COMPUTES, Fix.SEAL),
          warning(NameRules::startsAfresh, VERIFIES, Message.RETURNS_NO_VERDICT, Fix.VERIFY),
          warning(NameRules::startsAfresh, ADDS, Message.STARTS_AFRESH, Fix.CONTINUE, Fix.ADD),
          warning(
              NameRules::givesEmptyCrc, NumberNames.PROPERTY, Message.IS_EMPTY_CRC, Fix.OWN_BODY),
          warning(
              NameRules::givesEmptyCrc,
              CURRENT_VALUE.or(RESETS),
              Message.HAS_NO_STATE,
              Fix.RUNNING_CRC),
          note(
              NameRules::givesEmptyCrc,
              EMPTY_CRC.negate(),
              Message.IS_EMPTY_CRC,
              Fix.EMPTY_CRC,
              Fix.RUNNING_CRC,
              Fix.OWN_BODY),
          error(does(Action.ADD), CHECKS, Message.VERIFY_WOULD_ADD, Fix.VERIFY),
          warning(does(Action.ADD), SEALS.or(Words.verb("sign")), Message.ONLY_ADDS, Fix.SEAL),
          warning(does(Action.ADD), SETS_STATE, Message.SETS_NOTHING, Fix.ROLES, Fix.RESET),
          warning(
              does(Action.GET_VALUE),
              NumberNames.PROPERTY.or(NumberNames.START_VALUE).or(Words.is("start|empty")),
              Message.IS_CURRENT_CRC,
              Fix.OWN_BODY),
          warning(
              does(Action.GET_VALUE),
              RESETS,
              Message.RESETS_NOTHING,
              Fix.GET_AND_RESET,
              Fix.RUNNING_CRC),
          note(
              does(Action.GET_VALUE),
              RUNNING_CRC.negate(),
              Message.IS_CURRENT_CRC,
              Fix.GET_VALUE,
              Fix.OWN_BODY),
          warning(
              NameRules::takesLowByte,
              WIDER,
              Message.TAKES_ONE_BYTE,
              Fix.CONVERSIONS,
              Fix.ROLES,
              Fix.NEAREST));

  private NameRules() {}

  /** Returns the first rule that a method's name breaks. */
  static Optional<Rule> brokenBy(Operation operation) {
    return TABLE.stream()
        .filter(
            rule -> rule.applies.test(operation) && rule.matches.test(operation.method().name()))
        .findFirst();
  }

  /** Returns whether a method's name says that it returns a copy of its object. */
  static boolean saysItCopies(String name) {
    return COPIES.test(name);
  }

  private static Rule error(
      Predicate<Operation> applies, Predicate<String> matches, Message message, Fix... fixes) {
    return new Rule(applies, matches, Diagnostic.Kind.ERROR, message, List.of(fixes));
  }

  private static Rule warning(
      Predicate<Operation> applies, Predicate<String> matches, Message message, Fix... fixes) {
    return new Rule(applies, matches, Diagnostic.Kind.WARNING, message, List.of(fixes));
  }

  private static Rule note(
      Predicate<Operation> applies, Predicate<String> matches, Message message, Fix... fixes) {
    return new Rule(applies, matches, Diagnostic.Kind.NOTE, message, List.of(fixes));
  }

  private static Predicate<Operation> does(Action action) {
    return operation -> operation.action() == action;
  }

  private static boolean startsAfresh(Operation operation) {
    return operation.action() == Action.COMPUTE
        && operation.start().isEmpty()
        && operation.has(Role.DATA);
  }

  private static boolean givesEmptyCrc(Operation operation) {
    return operation.action() == Action.COMPUTE && operation.roles().isEmpty();
  }

  private static boolean takesLowByte(Operation operation) {
    return operation.takesOneByte() && operation.parameter(Role.DATA).type().equals("int");
  }
}
