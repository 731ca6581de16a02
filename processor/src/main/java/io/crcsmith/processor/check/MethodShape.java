package io.crcsmith.processor.check;

import io.crcsmith.CrcChecksum;
import io.crcsmith.processor.spec.DeclaredMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes one kind of method that can be generated. The tables in this class are the whole rule
 * for what a declaration does.
 *
 * @param action what it does, which fixes its result
 * @param fixedName the name that it must have because its types would not tell; empty for any name
 * @param crcCount how many finished CRCs come first among its parameters
 * @param input the parameters after those
 */
public record MethodShape(Action action, String fixedName, int crcCount, InputKind input) {
  /** Stands for any of {@link CrcTypes} in a signature. */
  private static final String CRC = "crc";

  private static final int SUGGESTIONS = 3;

  private static final Set<InputKind> FRAMES = EnumSet.range(InputKind.ARRAY, InputKind.SEGMENT);
  private static final Set<InputKind> DATA = EnumSet.range(InputKind.ARRAY, InputKind.STREAM);

  private static final Set<InputKind> ONE_BYTE = EnumSet.of(InputKind.BYTE, InputKind.LOW_BYTE);
  private static final Set<InputKind> BITS =
      EnumSet.of(InputKind.ARRAY_BITS, InputKind.NUMBER_BITS);
  private static final Set<InputKind> NOTHING = EnumSet.of(InputKind.NOTHING);
  private static final String ANY_NAME = "";

  /** The shapes that mean the same in every interface. */
  private static final List<MethodShape> COMMON =
      table(
          row(Action.COMPUTE, ANY_NAME, 0, DATA),
          row(Action.COMPUTE, ANY_NAME, 1, DATA),
          row(Action.COMPUTE, ANY_NAME, 1, ONE_BYTE),
          row(Action.VERIFY, ANY_NAME, 0, FRAMES),
          row(Action.APPEND, "append", 0, EnumSet.of(InputKind.ARRAY)),
          row(Action.TO_BYTES, "toBytes", 1, NOTHING),
          row(Action.COMBINE, "combine", 2, EnumSet.of(InputKind.LENGTH)),
          row(Action.COMPUTE_BITS, "computeBits", 0, BITS));

  private static final List<MethodShape> STATELESS =
      table(
          COMMON.stream(),
          row(Action.COMPUTE, ANY_NAME, 0, NOTHING),
          row(Action.SEAL, ANY_NAME, 0, FRAMES));

  private static final List<MethodShape> STATEFUL =
      table(
          COMMON.stream(),
          row(Action.RESET, "reset", 0, NOTHING),
          row(Action.ADD, ANY_NAME, 0, DATA),
          row(Action.ADD, ANY_NAME, 0, ONE_BYTE),
          row(Action.GET_VALUE, ANY_NAME, 0, NOTHING),
          row(Action.SEAL, "seal", 0, FRAMES),
          row(Action.ADD_BITS, "updateBits", 0, BITS),
          row(Action.COPY, "copy", 0, NOTHING));

  /** What a method does, with the type that it returns. */
  public enum Action {
    COMPUTE(CRC),
    VERIFY("boolean"),
    SEAL("void"),
    APPEND("byte[]"),
    TO_BYTES("byte[]"),
    COMBINE(CRC),
    COMPUTE_BITS(CRC),
    RESET("void"),
    ADD("void"),
    ADD_BITS("void"),
    GET_VALUE(CRC),
    COPY(CrcChecksum.class.getName());

    private final String result;

    Action(String result) {
      this.result = result;
    }

    /** Returns whether it reads or changes the running CRC of an instance. */
    public boolean usesState() {
      return EnumSet.range(RESET, COPY).contains(this);
    }

    /** Returns whether it depends on where a frame keeps its CRC. */
    public boolean usesLayout() {
      return EnumSet.range(VERIFY, TO_BYTES).contains(this);
    }
  }

  /** Returns what a method does. A shape with a fixed name wins over one for any name. */
  static Optional<MethodShape> of(DeclaredMethod method, boolean stateful) {
    return (stateful ? STATEFUL : STATELESS)
        .stream()
            .filter(shape -> !method.isGeneric() && shape.fits(method))
            .min(Comparator.comparing(shape -> shape.fixedName.isEmpty()));
  }

  /** Returns whether these abstract methods make sense only on an object that has a running CRC. */
  static boolean areStateful(List<DeclaredMethod> methods) {
    boolean hasGetValue =
        methods.stream().anyMatch(method -> method.signature().equals("getValue()"));
    for (DeclaredMethod method : methods) {
      Optional<MethodShape> shape = of(method, true);
      boolean updates =
          method.name().equals("update")
              && shape.filter(each -> each.action == Action.ADD).isPresent();
      if (shape.filter(MethodShape::impliesState).isPresent() || (updates && hasGetValue)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the signatures that work and differ least from a method's. One that overwrites its
   * argument is offered only to a method whose name says so.
   */
  static List<String> nearest(DeclaredMethod method, boolean stateful, int width) {
    return (stateful
            ? STATEFUL.stream()
            : Stream.concat(
                STATELESS.stream(), STATEFUL.stream().filter(MethodShape::impliesState)))
        .filter(shape -> shape.action != Action.SEAL || NameRules.saysItWrites(method.name()))
        .filter(shape -> shape.action != Action.COPY)
        .filter(shape -> !shape.fixedName.isEmpty() || shape.takesName(method.name()))
        .sorted(Comparator.comparingInt(shape -> shape.distance(method)))
        .limit(SUGGESTIONS)
        .map(shape -> shape.signature(method.name(), CrcTypes.forWidth(width)))
        .toList();
  }

  /** Returns the name for the parameter that holds the bytes. */
  public String dataName() {
    return action == Action.VERIFY || action == Action.SEAL ? "frame" : "data";
  }

  /** Returns whether the result is a CRC. */
  boolean givesCrc() {
    return action.result.equals(CRC);
  }

  private boolean impliesState() {
    return action == Action.RESET || (action == Action.ADD && input.isOneByte());
  }

  private static Stream<MethodShape> row(
      Action action, String fixedName, int crcCount, Set<InputKind> inputs) {
    return inputs.stream().map(input -> new MethodShape(action, fixedName, crcCount, input));
  }

  @SafeVarargs
  private static List<MethodShape> table(Stream<MethodShape>... rows) {
    List<MethodShape> shapes = new ArrayList<>();
    for (Stream<MethodShape> row : rows) {
      row.forEach(shapes::add);
    }
    return List.copyOf(shapes);
  }

  private boolean fits(DeclaredMethod method) {
    List<String> declared = method.parameters();
    return takesName(method.name())
        && same(action.result, method.result().replace("java.lang.Boolean", "boolean"))
        && declared.size() >= crcCount
        && declared.stream().limit(crcCount).allMatch(type -> same(CRC, type))
        && input.fits(declared.subList(crcCount, declared.size()));
  }

  private boolean takesName(String name) {
    return fixedName.isEmpty()
        ? action != Action.ADD || !name.equals("seal")
        : fixedName.equals(name);
  }

  private static boolean same(String wanted, String declared) {
    return wanted.equals(CRC) ? CrcTypes.bits(declared) > 0 : wanted.equals(declared);
  }

  private List<String> parameters() {
    return Stream.concat(Collections.nCopies(crcCount, CRC).stream(), input.types().stream())
        .toList();
  }

  /**
   * Counts the edits to a signature. Its kind of data says more of the intent than a number does.
   */
  private int distance(DeclaredMethod method) {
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
        + (fixedName.isEmpty() ? 0 : takesName(method.name()) ? -3 : 1);
  }

  private static int weight(String type) {
    return type.equals(CRC) || CrcTypes.bits(type) > 0 ? 2 : 3;
  }

  private String signature(String name, String crcType) {
    return (givesCrc() ? crcType : action.result)
        + " "
        + (fixedName.isEmpty() ? name : fixedName)
        + parameters().stream()
            .map(type -> type.equals(CRC) ? crcType + " crc" : type.replaceAll(".*\\.", ""))
            .collect(Collectors.joining(", ", "(", ")"))
        + (input == InputKind.STREAM ? " throws IOException" : "");
  }
}
