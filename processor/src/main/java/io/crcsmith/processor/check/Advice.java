package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.processor.spec.SignatureParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes the declarations with which a message about one method ends. Each message has its own
 * fixed offers. One that this interface could not have as it stands is left out, and nothing takes
 * its place.
 */
final class Advice {
  private final DeclaredMethod method;
  private final MethodContext context;

  Advice(DeclaredMethod method, MethodContext context) {
    this.method = method;
    this.context = context;
  }

  /** Returns the end of a message that has these fixes. */
  String offer(List<Fix> fixes) {
    return text(fixes.stream().flatMap(fix -> offers(fix).stream()).toList());
  }

  /** Returns the end of the error for a method that has no shape. */
  String forRefused() {
    String byRoles = offer(List.of(Fix.ROLES));
    if (!byRoles.isEmpty()) {
      return byRoles;
    }
    String crc = context.crcType();
    return switch (method.name()) {
      case "append" -> offer(List.of(Fix.APPEND));
      case "strip" -> offer(List.of(Fix.STRIP));
      case "toBytes" -> text(List.of(fixed(Action.TO_BYTES, "byte[] toBytes(" + crc + " crc)")));
      case "combine" -> offerCombine();
      default -> forOtherName();
    };
  }

  /** Returns the end of the error for a CRC parameter that is too narrow. */
  String forNarrow(int index) {
    String byRoles =
        method.parameters().get(index).isMarked()
            ? ""
            : text(new RoleOffers(method, context).byNames());
    return byRoles.isEmpty() ? Message.WIDEN.format(context.crcType()) : "." + byRoles;
  }

  private String forOtherName() {
    if (method.result().equals("void")
        && method.parameters().isEmpty()
        && NameRules.saysItResets(method.name())) {
      return text(List.of(fixed(Action.RESET, "void reset()")));
    }
    if (NameRules.saysItCombines(method.name())
        && method.parameters().size() == MethodShape.OF_COMBINE.size()) {
      return offerCombine();
    }
    return new Conversions(method, context).choice() + offer(List.of(Fix.CONVERT));
  }

  private String offerCombine() {
    return text(
        List.of(
            fixed(
                Action.COMBINE,
                "%1$s combine(%1$s crcA, %1$s crcB, long lengthB)".formatted(context.crcType()))));
  }

  private List<Offer> offers(Fix fix) {
    DeclaredMethod reset = SignatureParser.parse("void reset()");
    DeclaredMethod getValue = SignatureParser.parse(context.crcType() + " getValue()");
    return switch (fix) {
      case VERIFY ->
          List.of(Offer.of(Action.VERIFY.summary(), method.as("boolean", method.name())));
      case SEAL -> List.of(Offer.of(Action.SEAL.summary(), method.as("void", "seal")));
      case APPEND -> List.of(fixed(Action.APPEND, "byte[] append(byte[] message)"));
      case STRIP -> List.of(fixed(Action.STRIP, "byte[] strip(byte[] frame)"));
      case CONTINUE -> List.of(Offer.of("continues from a finished CRC", withPrevious()));
      case ADD -> List.of(Offer.of("adds data to a running CRC", method, reset, getValue));
      case RUNNING_CRC ->
          List.of(
              Offer.of(
                  "a running CRC",
                  SignatureParser.parse("void update(byte[] data)"),
                  reset,
                  getValue));
      case GET_AND_RESET -> List.of(getAndReset());
      case RENAME ->
          List.of(
              Offer.of("the same, under a usual name", method.as(method.result(), usualName())));
      case START_VALUE -> new RoleOffers(method, context).startValues();
      case ROLES -> new RoleOffers(method, context).all();
      case CONVERT -> new Conversions(method, context).offers();
    };
  }

  private static Offer fixed(Action action, String signature) {
    return Offer.of(action.summary(), SignatureParser.parse(signature));
  }

  private DeclaredMethod withPrevious() {
    List<DeclaredParameter> parameters = new ArrayList<>(method.parameters());
    boolean taken = parameters.stream().anyMatch(parameter -> parameter.name().equals("crc"));
    parameters.add(
        0, new DeclaredParameter(method.result(), taken ? "previousCrc" : "crc", List.of()));
    return method.with(parameters);
  }

  private Offer getAndReset() {
    String type = DeclaredParameter.simple(method.result());
    return Offer.withBody(
        "returns the CRC and starts again",
        "default %1$s %2$s() { %1$s crc = currentCrc(); reset(); return crc; }"
            .formatted(type, method.name()),
        "void reset()",
        type + " currentCrc()");
  }

  private String usualName() {
    return switch (MethodShape.of(method, context.stateful()).orElseThrow().action()) {
      case GET_VALUE -> "getValue";
      case COMPUTE_BYTES -> "crcBytes";
      default -> method.parameters().isEmpty() ? "initialValue" : "compute";
    };
  }

  /** Returns the offers that would be accepted, without the methods that are already declared. */
  private String text(List<Offer> offers) {
    List<DeclaredMethod> others =
        context.methods().stream().filter(other -> !other.equals(method)).toList();
    Set<String> declared =
        others.stream().map(DeclaredMethod::signature).collect(Collectors.toSet());
    StringBuilder lines = new StringBuilder();
    for (Offer proposed : offers) {
      Offer offer =
          new Offer(
              proposed.purpose(),
              proposed.methods().stream().map(this::withRangeConfirmed).toList(),
              proposed.defaultMethod());
      List<DeclaredMethod> missing =
          offer.methods().stream().filter(each -> !declared.contains(each.signature())).toList();
      if ((!missing.isEmpty() || !offer.defaultMethod().isEmpty()) && wouldBeAccepted(offer)) {
        lines.append(new Offer(offer.purpose(), missing, offer.defaultMethod()));
      }
    }
    if (lines.isEmpty()) {
      return "";
    }
    return (lines.indexOf("@") >= 0 ? Message.OFFER_WITH_ROLES : Message.OFFER).format(lines);
  }

  /**
   * Returns a method with {@code @Length} on its length, if only unusual names leave that in doubt.
   */
  private DeclaredMethod withRangeConfirmed(DeclaredMethod offered) {
    Optional<Operation> operation =
        MethodShape.of(offered, context.stateful()).filter(each -> each.has(Role.LENGTH));
    List<Integer> doubtful = operation.map(NumberNames::inDoubt).orElse(List.of());
    if (doubtful.isEmpty()
        || doubtful.stream()
            .anyMatch(index -> NumberNames.contradicts(operation.orElseThrow(), index))) {
      return offered;
    }
    int index = operation.orElseThrow().roles().indexOf(Role.LENGTH);
    return offered.with(
        index,
        new DeclaredParameter("int", offered.parameters().get(index).name(), List.of(Role.LENGTH)));
  }

  private boolean wouldBeAccepted(Offer offer) {
    boolean takesItsPlace =
        offer.methods().stream().anyMatch(each -> each.signature().equals(method.signature()));
    if (!offer.defaultMethod().isEmpty() && (!context.allowsBodies() || takesItsPlace)) {
      return false;
    }
    boolean stateful = context.stateful() || MethodShape.areStateful(offer.methods());
    return offer.methods().stream()
        .allMatch(each -> MethodShape.of(each, stateful).filter(this::isQuiet).isPresent());
  }

  private boolean isQuiet(Operation operation) {
    return OperationChecker.errors(operation, context).isEmpty()
        && OperationChecker.narrowCrcs(operation, context).isEmpty()
        && NumberNames.inDoubt(operation).isEmpty()
        && NameRules.brokenBy(operation, context).isEmpty();
  }
}
