package io.crcsmith.processor.check;

import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.spec.CrcTypes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.processor.spec.SignatureParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Offers a method again, with roles on the numbers whose meaning is not clear. */
final class RoleOffers {
  private static final List<Role> START_VALUES = List.of(Role.PREVIOUS, Role.INIT, Role.REGISTER);

  private final DeclaredMethod method;
  private final MethodContext context;
  private final List<Role> roles;

  RoleOffers(DeclaredMethod method, MethodContext context) {
    this.method = method;
    this.context = context;
    this.roles = MethodShape.roles(method);
  }

  /**
   * Returns the roles that the names suggest, or else those that a number in its place can have.
   */
  List<Offer> all() {
    List<Offer> byNames = byNames();
    return byNames.isEmpty() ? byPlace() : byNames;
  }

  /** Returns the method with each kind of start value in place of its one number. */
  List<Offer> startValues() {
    return method.parameters().size() == 1 ? withEach(0, START_VALUES) : List.of();
  }

  /** Returns the method with the roles that the names of its numbers suggest. */
  List<Offer> byNames() {
    Map<Integer, Role> suggested = new TreeMap<>();
    int startValue = -1;
    for (int i = 0; i < method.parameters().size(); i++) {
      DeclaredParameter parameter = method.parameters().get(i);
      Optional<Role> role =
          parameter.isMarked() || !CrcTypes.isNumber(parameter.type())
              ? Optional.empty()
              : NumberNames.suggestedBy(parameter.name());
      if (role.isPresent()
          && role.get() != Role.OFFSET
          && (i >= roles.size() || roles.get(i) != role.get())) {
        suggested.put(i, role.get());
        startValue = role.get() == Role.INIT ? i : startValue;
      }
    }
    List<Offer> offers = new ArrayList<>(forArrayAndInt());
    if (!suggested.isEmpty()) {
      offers.add(marking(suggested));
    }
    // A name such as "seed" does not say in which notation the start value is.
    for (Role notation : startValue < 0 ? List.<Role>of() : List.of(Role.REGISTER, Role.PREVIOUS)) {
      suggested.put(startValue, notation);
      offers.add(marking(suggested));
    }
    return offers;
  }

  private List<Offer> byPlace() {
    if (roles.equals(List.of(Role.DATA, Role.OFFSET))) {
      return withEach(1, List.of(Role.LENGTH, Role.END));
    }
    List<Integer> doubtful =
        MethodShape.of(method, context.stateful()).map(NumberNames::inDoubt).orElse(List.of());
    if (doubtful.isEmpty()) {
      return List.of();
    }
    int index = Lists.last(doubtful);
    return switch (roles.get(index)) {
      case PREVIOUS ->
          withEach(index, List.of(Role.PREVIOUS, Role.INIT, Role.REGISTER, Role.PREFIX));
      // A role on the size also confirms the offset before it.
      case OFFSET, LENGTH -> withEach(roles.indexOf(Role.LENGTH), List.of(Role.LENGTH, Role.END));
      case BIT_COUNT -> withEach(index, List.of(Role.BIT_COUNT));
      default -> List.of();
    };
  }

  /** Returns a default method for an {@code int} after an array that no role can describe. */
  private List<Offer> forArrayAndInt() {
    if (!method.types().equals(List.of("byte[]", "int")) || method.hasMarks()) {
      return List.of();
    }
    Optional<Role> role = NumberNames.suggestedBy(method.parameters().get(1).name());
    if (role.equals(Optional.of(Role.OFFSET))) {
      List<DeclaredParameter> range =
          SignatureParser.parse("void range(byte[] data, int offset, int length)").parameters();
      String body =
          "default %s %s(byte[] data, int offset) { %s%2$s(data, offset, data.length - offset); }"
              .formatted(
                  DeclaredParameter.simple(method.result()),
                  method.name(),
                  method.result().equals("void") ? "" : "return ");
      return List.of(
          new Offer("from the offset to the end of the array", List.of(method.with(range)), body));
    }
    if (role.equals(Optional.of(Role.PREVIOUS)) && method.result().equals("boolean")) {
      String body =
          "default boolean "
              + method.name()
              + "(byte[] data, int crc) { return compute(data) == crc; }";
      return List.of(
          Offer.withBody("compares a CRC with that of the data", body, "int compute(byte[] data)"));
    }
    return List.of();
  }

  private List<Offer> withEach(int index, List<Role> choices) {
    return choices.stream().map(role -> marking(Map.of(index, role))).toList();
  }

  private Offer marking(Map<Integer, Role> marks) {
    DeclaredMethod marked = method;
    StringJoiner purpose = new StringJoiner("; ");
    for (Map.Entry<Integer, Role> mark : marks.entrySet()) {
      DeclaredParameter parameter = method.parameters().get(mark.getKey());
      Role role = mark.getValue();
      String type = role.isUnsent() ? "byte" : parameter.type();
      marked =
          marked.with(mark.getKey(), new DeclaredParameter(type, parameter.name(), List.of(role)));
      purpose.add(parameter.name() + " is " + role.meaning());
    }
    return Offer.of(purpose.toString(), marked);
  }
}
