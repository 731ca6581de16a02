package io.crcsmith.processor.check;

import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the declarations that a message about one method can offer. Each goes through the checks
 * first, and is offered only if it would get no error, warning or note.
 */
final class Advice {
  private static final int MAX_NEAREST = 3;
  private static final int MAX_ROLES = 9;

  /** The signatures that users most often want. */
  private static final List<String> USUAL =
      List.of(
          "CRC NAME(byte[] data)",
          "CRC NAME(ByteBuffer data)",
          "CRC NAME(String text)",
          "CRC NAME(byte[] data, int offset, int length)",
          "CRC NAME(CRC crc, byte[] data)",
          "CRC NAME(CRC crc, byte[] data, int offset, int length)",
          "CRC NAME(CRC crc, byte value)",
          "boolean NAME(byte[] frame)",
          "boolean NAME(byte[] frame, int offset, int length)",
          "void NAME(byte[] data)",
          "void NAME(byte[] data, int offset, int length)",
          "byte[] append(byte[] message)",
          "byte[] strip(byte[] frame)",
          "byte[] toBytes(CRC crc)",
          "CRC combine(CRC crcA, CRC crcB, long lengthB)",
          "void reset()",
          "void seal(byte[] frame)",
          "CRC compute(byte[] data)");

  private final DeclaredMethod method;
  private final MethodContext context;

  Advice(DeclaredMethod method, MethodContext context) {
    this.method = method;
    this.context = context;
  }

  /** Returns the end of a message that offers all of these fixes; nothing if none works. */
  String offer(List<Fix> fixes) {
    List<Suggestion> suggestions =
        fixes.stream().flatMap(fix -> suggestions(fix).stream()).distinct().toList();
    String lines = suggestions.stream().map(Suggestion::toString).collect(Collectors.joining());
    return lines.isEmpty()
        ? ""
        : (lines.contains("@") ? Message.OFFER_WITH_ROLES : Message.OFFER).format(lines);
  }

  /** Returns the end of the error for a method that has no shape. */
  String forRefused() {
    boolean byName = !named().isEmpty();
    Conversions conversions = new Conversions(method, context);
    if (!byName && !suggestions(Fix.CONVERSIONS).isEmpty()) {
      boolean numbersOnly =
          method.parameters().size() > 1 && method.types().stream().allMatch(CrcTypes::isNumber);
      return numbersOnly
          ? offer(List.of(Fix.ROLES, Fix.NEAREST))
          : conversions.choice() + offer(List.of(Fix.CONVERSIONS, Fix.ROLES));
    }
    return offer(List.of(suggestions(Fix.ROLES).isEmpty() ? Fix.NEAREST : Fix.ROLES));
  }

  /** Returns the end of the error for a CRC parameter that is too narrow. */
  String forNarrow(int index) {
    return method.parameters().get(index).isMarked() || named().isEmpty()
        ? Message.WIDEN.format(context.crcType())
        : "." + offer(List.of(Fix.ROLES));
  }

  private List<Suggestion> suggestions(Fix fix) {
    return switch (fix) {
      case ROLES -> roles();
      case CONVERSIONS ->
          accepted(new Conversions(method, context).suggestions().stream()).toList();
      case NEAREST -> nearest();
      default -> accepted(fix.forms(method, context).stream()).limit(1).toList();
    };
  }

  /**
   * Returns the method with the roles that its names suggest, or else with each role on each number
   * that is in doubt.
   */
  private List<Suggestion> roles() {
    List<Suggestion> named = named();
    if (!named.isEmpty()) {
      return named;
    }
    List<Integer> doubtful =
        MethodShape.of(method, context.stateful()).map(NumberNames::inDoubt).orElse(List.of());
    List<Suggestion> all = new ArrayList<>();
    if (!doubtful.isEmpty()) {
      all.add(new Suggestion("as it is read now", List.of(method), ""));
    }
    for (int index : Lists.reversed(doubtful.isEmpty() ? unmarkedNumbers() : doubtful)) {
      Role.annotated().forEach(role -> all.add(marking(Map.of(index, role))));
    }
    Set<List<DeclaredMethod>> seen = new HashSet<>();
    return accepted(all.stream())
        .filter(suggestion -> seen.add(suggestion.generated()) && !losesItsData(suggestion))
        .limit(MAX_ROLES)
        .toList();
  }

  /** Returns whether a role took the only parameter that a method could compute the CRC of. */
  private boolean losesItsData(Suggestion suggestion) {
    return CrcTypes.isNumber(method.result())
        && !MethodShape.roles(suggestion.generated().get(0)).contains(Role.DATA);
  }

  private List<Suggestion> named() {
    List<Role> current = MethodShape.roles(method);
    Map<Integer, List<Role>> suggested = new TreeMap<>();
    for (int index : unmarkedNumbers()) {
      List<Role> roles = NumberNames.suggestedBy(method.parameters().get(index).name());
      if (!roles.isEmpty()
          && roles.get(0) != Role.OFFSET
          && (index >= current.size() || current.get(index) != roles.get(0))) {
        suggested.put(index, roles);
      }
    }
    List<Suggestion> all = new ArrayList<>();
    for (int choice = 0;
        choice < suggested.values().stream().mapToInt(List::size).max().orElse(0);
        choice++) {
      Map<Integer, Role> roles = new TreeMap<>();
      for (Map.Entry<Integer, List<Role>> entry : suggested.entrySet()) {
        roles.put(
            entry.getKey(), entry.getValue().get(Math.min(choice, entry.getValue().size() - 1)));
      }
      all.add(marking(roles));
    }
    if (method.types().equals(List.of("byte[]", "int"))) {
      List<Role> roles = NumberNames.suggestedBy(method.parameters().get(1).name());
      if (roles.contains(Role.OFFSET)) {
        Fix.fill(
                "from the offset to the end of the array",
                "RESULT NAME(byte[] data, int offset, int length); default RESULT NAME(byte[] data,"
                    + " int offset) { "
                    + (method.result().equals("void") ? "" : "return ")
                    + "NAME(data, offset, data.length - offset); }",
                method,
                context)
            .ifPresent(all::add);
      } else if (roles.equals(List.of(Role.PREVIOUS)) && method.result().equals("boolean")) {
        Fix.fill(
                "compares a CRC with that of the data",
                "CRC compute(byte[] data); default boolean NAME(byte[] data, int crc) { return"
                    + " compute(data) == crc; }",
                method,
                context)
            .filter(unused -> context.width() <= Integer.SIZE)
            .ifPresent(all::add);
      }
    }
    return accepted(all.stream()).toList();
  }

  private List<Integer> unmarkedNumbers() {
    return IntStream.range(0, method.parameters().size())
        .filter(
            i -> !method.parameters().get(i).isMarked() && CrcTypes.isNumber(method.types().get(i)))
        .boxed()
        .toList();
  }

  private Suggestion marking(Map<Integer, Role> roles) {
    DeclaredMethod marked = method;
    StringJoiner purpose = new StringJoiner("; ");
    for (Map.Entry<Integer, Role> entry : roles.entrySet()) {
      marked = mark(marked, entry.getKey(), entry.getValue());
      purpose.add(
          method.parameters().get(entry.getKey()).name() + " is " + entry.getValue().meaning());
    }
    return new Suggestion(purpose.toString(), List.of(marked), "");
  }

  private static DeclaredMethod mark(DeclaredMethod method, int index, Role role) {
    DeclaredParameter parameter = method.parameters().get(index);
    return method.with(
        index,
        new DeclaredParameter(
            role.isUnsent() ? "byte" : parameter.type(), parameter.name(), List.of(role)));
  }

  /** Returns the usual signatures that differ least; with the declared result, if any has it. */
  private List<Suggestion> nearest() {
    Stream<Suggestion> ranked =
        USUAL.stream()
            .flatMap(template -> Fix.fill("", template, method, context).stream())
            .map(suggestion -> suggestion.generated().get(0))
            .sorted(Comparator.comparingInt(this::distance))
            .flatMap(candidate -> MethodShape.of(candidate, context.stateful()).stream())
            .map(
                operation ->
                    new Suggestion(operation.action().summary(), List.of(operation.method()), ""));
    List<Suggestion> all = accepted(ranked).distinct().toList();
    List<Suggestion> alike =
        all.stream()
            .filter(each -> kind(each.generated().get(0).result()).equals(kind(method.result())))
            .toList();
    return (alike.isEmpty() ? all : alike).stream().limit(MAX_NEAREST).toList();
  }

  /** Counts the types that only one of two signatures has. Another name counts half as much. */
  private int distance(DeclaredMethod candidate) {
    List<String> unmatched = new ArrayList<>(method.types().stream().map(Advice::kind).toList());
    int extra = 0;
    for (String type : candidate.types()) {
      extra += unmatched.remove(kind(type)) ? 0 : 1;
    }
    return 2 * (extra + unmatched.size()) + (candidate.name().equals(method.name()) ? 0 : 1);
  }

  private static String kind(String type) {
    return CrcTypes.isNumber(type) ? "number" : type;
  }

  /**
   * Returns those that would get no message, with their other numbers confirmed and without what is
   * already declared.
   */
  private Stream<Suggestion> accepted(Stream<Suggestion> suggestions) {
    Set<String> declared =
        context.methods().stream()
            .filter(other -> !other.equals(method))
            .map(DeclaredMethod::signature)
            .collect(Collectors.toSet());
    return suggestions.flatMap(
        suggestion -> {
          boolean stateful = context.stateful() || MethodShape.areStateful(suggestion.generated());
          List<DeclaredMethod> confirmed =
              suggestion.generated().stream().map(each -> confirm(each, stateful)).toList();
          boolean clashes =
              !suggestion.written().isEmpty()
                  && confirmed.stream()
                      .anyMatch(each -> each.signature().equals(method.signature()));
          List<DeclaredMethod> missing =
              confirmed.stream().filter(each -> !declared.contains(each.signature())).toList();
          return clashes
                  || (!suggestion.written().isEmpty() && !context.allowsBodies())
                  || (missing.isEmpty() && suggestion.written().isEmpty())
                  || !confirmed.stream().allMatch(each -> isQuiet(each, stateful))
              ? Stream.empty()
              : Stream.of(new Suggestion(suggestion.purpose(), missing, suggestion.written()));
        });
  }

  /** Returns a method whose numbers keep their meaning, and are no longer in doubt. */
  private static DeclaredMethod confirm(DeclaredMethod method, boolean stateful) {
    Optional<Operation> operation = MethodShape.of(method, stateful);
    DeclaredMethod confirmed = method;
    for (int index : operation.map(NumberNames::inDoubt).orElse(List.of())) {
      List<Role> roles = operation.orElseThrow().roles();
      Role role =
          roles.get(index) == Role.OFFSET
              ? operation.orElseThrow().size().orElseThrow()
              : roles.get(index);
      boolean nameIsFree =
          method.parameters().stream().noneMatch(parameter -> parameter.name().equals("value"));
      confirmed =
          role == Role.DATA
              ? confirmed.with(
                  index,
                  new DeclaredParameter(
                      method.types().get(index), nameIsFree ? "value" : "dataByte", List.of()))
              : mark(confirmed, roles.indexOf(role), role);
    }
    return confirmed;
  }

  private boolean isQuiet(DeclaredMethod candidate, boolean stateful) {
    return !ObjectMethods.clashesWith(candidate)
        && MethodShape.of(candidate, stateful)
            .filter(
                operation ->
                    OperationChecker.errors(operation, context).isEmpty()
                        && OperationChecker.narrowCrcs(operation, context).isEmpty()
                        && NameRules.brokenBy(operation).isEmpty()
                        && NumberNames.inDoubt(operation).isEmpty())
            .isPresent();
  }
}
