package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.Method;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One kind of method that can be generated. {@link #ALL} is the whole rule.
 *
 * @param action what it does, which fixes its result
 * @param crcs how many finished CRCs come first among its parameters
 * @param input the parameters after those
 */
public record Shape(Action action, int crcs, Input input) {
  /** Stands for any of {@link Integers} in a signature. */
  private static final String CRC = "crc";

  private static final int SUGGESTIONS = 3;

  private static final Set<Input> FRAMES = EnumSet.range(Input.ARRAY, Input.SEGMENT);
  private static final Set<Input> DATA = EnumSet.range(Input.ARRAY, Input.STREAM);

  private static final List<Shape> ALL =
      Stream.of(
              each(Action.SUM, 0, DATA),
              each(Action.SUM, 1, DATA),
              each(Action.SUM, 1, Set.of(Input.BYTE)),
              each(Action.SUM, 0, Set.of(Input.NOTHING)),
              each(Action.VERIFY, 0, FRAMES),
              each(Action.SEAL, 0, FRAMES),
              each(Action.APPEND, 0, Set.of(Input.ARRAY)),
              each(Action.TO_BYTES, 1, Set.of(Input.NOTHING)),
              each(Action.COMBINE, 2, Set.of(Input.LENGTH)),
              each(Action.SUM_BITS, 0, EnumSet.of(Input.ARRAY_BITS, Input.NUMBER_BITS)))
          .flatMap(shapes -> shapes)
          .toList();

  /** What a method does. Where its types would not tell, it must have the name from {@code Crc}. */
  public enum Action {
    SUM(CRC, ""),
    VERIFY("boolean", ""),
    SEAL("void", ""),
    APPEND("byte[]", "append"),
    TO_BYTES("byte[]", "toBytes"),
    COMBINE(CRC, "combine"),
    SUM_BITS(CRC, "computeBits");

    private final String result;
    private final String fixedName;

    Action(String result, String fixedName) {
      this.result = result;
      this.fixedName = fixedName;
    }
  }

  static Optional<Shape> of(Method method) {
    return ALL.stream().filter(shape -> !method.isGeneric() && shape.fits(method)).findFirst();
  }

  /** Returns the signatures that work and differ least from a method's. */
  static List<String> nearest(Method method, int width) {
    return ALL.stream()
        .sorted(Comparator.comparingInt(shape -> shape.distance(method)))
        .limit(SUGGESTIONS)
        .map(shape -> shape.signature(method.name(), Integers.forWidth(width)))
        .toList();
  }

  /** Returns whether the result is a CRC. */
  boolean givesCrc() {
    return action.result.equals(CRC);
  }

  private static Stream<Shape> each(Action action, int crcs, Set<Input> inputs) {
    return inputs.stream().map(input -> new Shape(action, crcs, input));
  }

  private boolean fits(Method method) {
    List<String> declared = method.parameters();
    return takesName(method.name())
        && same(action.result, method.result().replace("java.lang.Boolean", "boolean"))
        && declared.size() >= crcs
        && declared.stream().limit(crcs).allMatch(type -> same(CRC, type))
        && input.fits(declared.subList(crcs, declared.size()));
  }

  private boolean takesName(String name) {
    return action.fixedName.isEmpty() || action.fixedName.equals(name);
  }

  private static boolean same(String wanted, String declared) {
    return wanted.equals(CRC) ? Integers.bits(declared) > 0 : wanted.equals(declared);
  }

  private List<String> parameters() {
    return Stream.concat(Collections.nCopies(crcs, CRC).stream(), input.types().stream()).toList();
  }

  /**
   * Counts the edits to a signature. Its kind of data says more of the intent than a number does.
   */
  private int distance(Method method) {
    List<String> wanted = parameters();
    int[] row = new int[wanted.size() + 1];
    for (int j = 0; j < wanted.size(); j++) {
      row[j + 1] = row[j] + weight(wanted.get(j));
    }
    for (String declared : method.parameters()) {
      int diagonal = row[0];
      row[0] += weight(declared);
      for (int j = 0; j < wanted.size(); j++) {
        String type = wanted.get(j);
        int replace =
            same(type, declared) ? 0 : weight(type) == weight(declared) ? weight(type) : 9;
        int best = Math.min(diagonal + replace, row[j + 1] + weight(declared));
        diagonal = row[j + 1];
        row[j + 1] = Math.min(best, row[j] + weight(type));
      }
    }
    return row[wanted.size()]
        + (same(action.result, method.result()) ? 0 : 2)
        + (action.fixedName.isEmpty() ? 0 : takesName(method.name()) ? -3 : 1);
  }

  private static int weight(String type) {
    return type.equals(CRC) || Integers.bits(type) > 0 ? 2 : 3;
  }

  private String signature(String name, String crcType) {
    return (givesCrc() ? crcType : action.result)
        + " "
        + (action.fixedName.isEmpty() ? name : action.fixedName)
        + parameters().stream()
            .map(type -> type.equals(CRC) ? crcType + " crc" : type.replaceAll(".*\\.", ""))
            .collect(Collectors.joining(", ", "(", ")"))
        + (input == Input.STREAM ? " throws IOException" : "");
  }
}
