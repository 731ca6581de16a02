package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Knows what the names of numbers say. A parameter's name never changes what the method does. It
 * decides only whether the processor stays quiet (a usual name for the role), warns (a name for
 * something else), or gives a note (any other).
 */
final class NumberNames {
  static final Predicate<String> BITS = Words.has("n?bits?|bit(count|len|length)");
  static final Predicate<String> MORE_THAN_A_BYTE = Words.has("u?int(?! 8)|short|long|d?word");

  private static final Predicate<String> CRC = Words.last("crc( \\d+)?( value)?|checksum");
  private static final Predicate<String> LENGTH =
      Words.last("length|len|size|count").or(Words.is("n ?bytes|num bytes"));
  private static final Predicate<String> OFFSET = Words.last("offset|off|ofs");
  private static final Predicate<String> END =
      Words.is("to|up to|to (index|idx|pos|position|exclusive)")
          .or(Words.has("end|last|stop|until|limit").and(LENGTH.negate()));
  private static final Predicate<String> MODEL_PARAMETER =
      Words.has("width|poly|polynomial|generator|degree|residue|mask|xor ?out")
          .or(Words.is("(get )?check( value)?"));

  static final Predicate<String> START_VALUE =
      Words.has("init|initial|seed|preset")
          .and(OFFSET.or(LENGTH).or(Words.last("index|idx|pos|position")).negate());
  static final Predicate<String> PROPERTY = MODEL_PARAMETER.or(LENGTH).or(BITS);

  private static final Predicate<String> NO_PART_OF_A_RANGE =
      BITS.or(CRC).or(START_VALUE).or(MODEL_PARAMETER);
  private static final String OF_THE_DATA =
      "((data|buf|buffer|b|bytes?|src|source|in|input|array|msg|message|frame|payload|packet) ?)?";

  /** The usual names for each role that a number can get without an annotation. */
  private static final Map<Role, Predicate<String>> USUAL =
      Map.of(
          Role.PREVIOUS,
              Words.is(
                  "((previous|prev|prior|old|last|current|cur|running|partial)"
                      + " ?)?(crc|checksum|fcs)( \\d+)?( value| in| so far)?|previous|prev"),
          Role.DATA,
              Words.is(
                  "((next|new|data|in|input|one) )?(b|c|ch|d|v|val|value|data|datum|byte|octet)("
                      + " value)?|in|input|next"),
          Role.OFFSET,
              Words.is(
                  OF_THE_DATA
                      + "((start|from|begin|first|initial)"
                      + " ?)?(offset|off|ofs|index|idx|pos|position|start|from|begin)"),
          Role.LENGTH,
              Words.is(
                  OF_THE_DATA
                      + "(length|len|size|count|cnt)|n|(n|num|number of) ?bytes|bytes to \\w+"),
          Role.BIT_COUNT, BITS.or(Words.is("n|count|length|len|size|width")));

  /** For each role that needs no annotation, the names that say that a number is something else. */
  private static final Map<Role, Predicate<String>> CONTRADICTING =
      Map.of(
          Role.PREVIOUS, START_VALUE.or(PROPERTY).or(OFFSET),
          Role.DATA, MORE_THAN_A_BYTE.or(PROPERTY).or(CRC).or(START_VALUE),
          Role.OFFSET,
              NO_PART_OF_A_RANGE.or(Words.is("(data |num )?(length|len|size|count|bytes)")),
          Role.LENGTH, NO_PART_OF_A_RANGE.or(END).or(OFFSET));

  /** The role that a name suggests. The first row that matches counts. */
  private static final List<Map.Entry<Predicate<String>, Role>> SUGGESTING =
      List.of(
          Map.entry(START_VALUE, Role.INIT),
          Map.entry(Words.has("xor ?out|final xor"), Role.XOR_OUT),
          Map.entry(
              Words.has("bit ?(count|len|length)|(n|num) ?bits").or(Words.is("bits")),
              Role.BIT_COUNT),
          Map.entry(CRC, Role.PREVIOUS),
          Map.entry(END, Role.END),
          Map.entry(LENGTH, Role.LENGTH),
          Map.entry(OFFSET, Role.OFFSET));

  private NumberNames() {}

  /** Returns the role that a number's name suggests. */
  static Optional<Role> suggestedBy(String name) {
    return SUGGESTING.stream()
        .filter(row -> row.getKey().test(name))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * Returns the indexes of the numbers whose meaning neither an annotation nor a usual name
   * confirms.
   */
  static List<Integer> inDoubt(Operation operation) {
    return IntStream.range(0, operation.roles().size())
        .filter(index -> isInDoubt(operation, index))
        .boxed()
        .toList();
  }

  /** Returns whether the name of an unconfirmed number says that it is something else. */
  static boolean contradicts(Operation operation, int index) {
    Predicate<String> names = CONTRADICTING.get(operation.roles().get(index));
    return names != null && names.test(operation.method().parameters().get(index).name());
  }

  private static boolean isInDoubt(Operation operation, int index) {
    DeclaredParameter parameter = operation.method().parameters().get(index);
    Role role = operation.roles().get(index);
    Predicate<String> usual = USUAL.get(role);
    boolean confirmed =
        parameter.isMarked()
            || (role == Role.DATA && !operation.takesOneByte())
            || (role == Role.OFFSET
                && operation.parameter(operation.size().orElseThrow()).isMarked());
    return usual != null && !confirmed && !usual.test(parameter.name());
  }
}
