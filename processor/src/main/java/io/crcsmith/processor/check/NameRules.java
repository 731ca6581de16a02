package io.crcsmith.processor.check;

import static io.crcsmith.processor.check.MethodShape.Action.ADD;
import static io.crcsmith.processor.check.MethodShape.Action.COMPUTE;
import static io.crcsmith.processor.check.MethodShape.Action.GET_VALUE;
import static io.crcsmith.processor.check.MethodShape.Action.SEAL;
import static io.crcsmith.processor.check.MethodShape.Action.VERIFY;
import static io.crcsmith.processor.check.NameRules.NameKind.FIRST_PARAMETER;
import static io.crcsmith.processor.check.NameRules.NameKind.LAST_PARAMETER;
import static io.crcsmith.processor.check.NameRules.NameKind.SECOND_TO_LAST_PARAMETER;

import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.spec.DeclaredMethod;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Lists the names that contradict what a signature does. A name does not change what is generated,
 * but it can show that its author meant something else.
 *
 * <p>A name is split into lower-case words, so that {@code verifyCRC} and {@code verify_crc} both
 * become "verify crc", and the patterns here are matched against that.
 */
final class NameRules {
  /**
   * One row of the table.
   *
   * @param applies the shapes that it is about
   * @param subject the name that it looks at
   * @param contradicts tests the words of that name
   * @param message what to report
   */
  record Rule(
      Predicate<MethodShape> applies,
      NameKind subject,
      Predicate<String> contradicts,
      Message message) {
    /** Returns whether the method would lose data or accept any frame, and so must not compile. */
    boolean isError() {
      return ERRORS.contains(message);
    }
  }

  /** Which name of a declaration a rule looks at. */
  enum NameKind {
    METHOD,
    FIRST_PARAMETER,
    SECOND_TO_LAST_PARAMETER,
    LAST_PARAMETER;

    String in(DeclaredMethod method) {
      List<String> names = method.parameterNames();
      return switch (this) {
        case METHOD -> method.name();
        case FIRST_PARAMETER -> names.get(0);
        case SECOND_TO_LAST_PARAMETER -> names.get(names.size() - 2);
        case LAST_PARAMETER -> Lists.last(names);
      };
    }
  }

  private static final Set<Message> ERRORS =
      EnumSet.of(
          Message.VERIFY_WOULD_OVERWRITE, Message.APPEND_WOULD_OVERWRITE, Message.VERIFY_WOULD_ADD);

  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[_$]+|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[A-Za-z])(?=[0-9])");

  // What the name of a method says that it does.
  private static final Predicate<String> VERIFIES = has("verify\\w*|validate\\w*");
  private static final Predicate<String> CHECKS = VERIFIES.or(verb("check|assert"));
  private static final Predicate<String> WRITES =
      verb("(re|over)?(seal|sign|stamp|write|put|set|fill)");
  private static final Predicate<String> APPENDS = verb("append");
  private static final Predicate<String> SEALS =
      verb("(re)?(seal|stamp)").or(WRITES.or(APPENDS).and(has("\\w*(crc|checksum|fcs)")));
  private static final Predicate<String> ADDS =
      verb("update|add|feed|accumulate|write|put").or(APPENDS);
  private static final Predicate<String> SETS_STATE =
      verb("(re|pre)?set|init|initiali[sz]e|seed|resume|restore");
  private static final Predicate<String> RESETS = has("reset|clear|restart|digest|do final");
  private static final Predicate<String> COMBINES = verb("combine|merge|concat");
  private static final Predicate<String> COPIES = has("copy|clone|duplicate|fork|snapshot");

  // What the name of a method or parameter says that a number is.
  private static final Predicate<String> CRC = last("crc( \\d+)?( value)?|checksum");
  private static final Predicate<String> LENGTH =
      last("length|len|size|count").or(is("n ?bytes|num bytes"));
  private static final Predicate<String> OFFSET = last("offset|off|ofs");
  private static final Predicate<String> POSITION = OFFSET.or(last("index|idx|pos|position"));
  private static final Predicate<String> END =
      is("to|up to|to (index|idx|pos|position|exclusive)")
          .or(has("end|last|stop|until|limit").and(LENGTH.negate()));
  private static final Predicate<String> BITS = has("n?bits?|bit(count|len|length)");
  private static final Predicate<String> MORE_THAN_A_BYTE = has("u?int(?! 8)|short|long|d?word");
  private static final Predicate<String> START_VALUE =
      has("init|initial|seed|preset").and(POSITION.or(LENGTH).negate());
  private static final Predicate<String> MODEL_PARAMETER =
      has("width|poly|polynomial|generator|degree|residue|mask|xor ?out")
          .or(is("(get )?check( value)?"));
  private static final Predicate<String> PROPERTY = MODEL_PARAMETER.or(LENGTH).or(BITS);
  private static final Predicate<String> CURRENT_VALUE =
      is("(get )?(current )?(crc (\\d+ )?)?(value|result)")
          .or(is("(get|current|get current) (crc|checksum)( \\d+)?|finish"));
  private static final Predicate<String> NO_PART_OF_A_RANGE =
      BITS.or(CRC).or(START_VALUE).or(MODEL_PARAMETER);

  /** The first row that matches is reported. */
  private static final List<Rule> TABLE =
      List.of(
          method(does(SEAL), CHECKS.or(is("check.*")), Message.VERIFY_WOULD_OVERWRITE),
          method(does(SEAL), APPENDS, Message.APPEND_WOULD_OVERWRITE),
          method(does(SEAL), WRITES.negate(), Message.OVERWRITES),
          method(does(VERIFY), WRITES.or(ADDS), Message.ONLY_VERIFIES),
          method(NameRules::computes, SEALS, Message.ONLY_COMPUTES),
          method(NameRules::computes, VERIFIES, Message.RETURNS_NO_VERDICT),
          method(NameRules::computes, ADDS, Message.STARTS_AFRESH),
          method(NameRules::givesEmptyCrc, PROPERTY, Message.IS_EMPTY_CRC),
          method(NameRules::givesEmptyCrc, CURRENT_VALUE.or(RESETS), Message.HAS_NO_STATE),
          method(does(ADD), CHECKS, Message.VERIFY_WOULD_ADD),
          method(does(ADD), SEALS.or(verb("sign")), Message.ONLY_ADDS),
          method(does(ADD), SETS_STATE, Message.SETS_NOTHING),
          method(
              does(GET_VALUE),
              PROPERTY.or(START_VALUE).or(is("start|empty")),
              Message.IS_CURRENT_CRC),
          method(does(GET_VALUE), RESETS, Message.RESETS_NOTHING),
          method(
              shape -> shape.input() == InputKind.LOW_BYTE,
              MORE_THAN_A_BYTE.or(BITS).or(COMBINES),
              Message.TAKES_ONE_BYTE),
          new Rule(
              NameRules::continues,
              FIRST_PARAMETER,
              START_VALUE.or(PROPERTY).or(OFFSET),
              Message.READ_AS_CRC),
          new Rule(
              shape -> shape.input().isOneByte(),
              LAST_PARAMETER,
              MORE_THAN_A_BYTE.or(PROPERTY).or(CRC).or(START_VALUE),
              Message.READ_AS_BYTE),
          new Rule(
              shape -> shape.input().isRange(),
              LAST_PARAMETER,
              NO_PART_OF_A_RANGE.or(END).or(OFFSET),
              Message.READ_AS_RANGE),
          new Rule(
              shape -> shape.input().isRange(),
              SECOND_TO_LAST_PARAMETER,
              NO_PART_OF_A_RANGE.or(is("(data |num )?(length|len|size|count|bytes)")),
              Message.READ_AS_RANGE));

  private NameRules() {}

  /** Returns the first rule that a declaration breaks. */
  static Optional<Rule> brokenBy(Operation operation) {
    return TABLE.stream()
        .filter(rule -> rule.applies.test(operation.shape()))
        .filter(rule -> rule.contradicts.test(words(rule.subject.in(operation.method()))))
        .findFirst();
  }

  /** Returns whether a method's name says that it writes into its argument. */
  static boolean saysItWrites(String name) {
    return WRITES.test(words(name));
  }

  /** Returns whether a method's name says that it returns a copy of its object. */
  static boolean saysItCopies(String name) {
    return COPIES.test(words(name));
  }

  private static String words(String name) {
    return WORD_BREAK.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT).strip();
  }

  private static Rule method(
      Predicate<MethodShape> applies, Predicate<String> contradicts, Message message) {
    return new Rule(applies, NameKind.METHOD, contradicts, message);
  }

  private static Predicate<MethodShape> does(MethodShape.Action action) {
    return shape -> shape.action() == action;
  }

  private static boolean computes(MethodShape shape) {
    return shape.action() == COMPUTE && shape.crcCount() == 0 && shape.input() != InputKind.NOTHING;
  }

  private static boolean givesEmptyCrc(MethodShape shape) {
    return shape.action() == COMPUTE && shape.input() == InputKind.NOTHING;
  }

  private static boolean continues(MethodShape shape) {
    return shape.action() == COMPUTE && shape.crcCount() == 1;
  }

  /**
   * Matches a name whose verb is one of these: {@code seal}, {@code crcSeal}, {@code padAndSeal}.
   */
  private static Predicate<String> verb(String words) {
    return is("((do|try|crc( \\d+)?|checksum|.* and) )?(" + words + ")(crc|checksum|frame)?( .*)?");
  }

  private static Predicate<String> has(String words) {
    return is("(.* )?(" + words + ")( .*)?");
  }

  private static Predicate<String> last(String words) {
    return is("(.* )?(" + words + ")");
  }

  private static Predicate<String> is(String pattern) {
    return Pattern.compile(pattern).asMatchPredicate();
  }
}
