package io.crcsmith.processor.check;

import io.crcsmith.Crc;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.processor.spec.SourceLocation;
import io.crcsmith.processor.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;

/** Reports declarations that could be generated, but might not do what their author meant. */
final class IntentChecker {
  private final Spec spec;
  private final MethodContext context;
  private final ProblemReport report;

  IntentChecker(Spec spec, MethodContext context, ProblemReport report) {
    this.spec = spec;
    this.context = context;
    this.report = report;
  }

  void run(MethodChecker methods) {
    methods.operations().forEach(this::checkNames);
    for (DeclaredMethod method : methods.checksums()) {
      if (NameRules.saysItCopies(method.name())) {
        warn(method, Message.COPIES_NOTHING, method.declaration());
      }
    }
    boolean usesLayout = methods.usesLayout();
    if (spec.crcFrame().isPresent() && !usesLayout && methods.allMatched()) {
      report.warning(SourceLocation.crcFrame(""), Message.FRAME_UNUSED);
    }
    if (usesLayout && !methods.implementsCrc() && !methods.overridesByteOrder()) {
      spec.methods().stream()
          .filter(
              method -> !method.isAbstract() && method.signature().equals(MethodChecker.BYTE_ORDER))
          .forEach(method -> warn(method, Message.BYTE_ORDER_IGNORED, method.result()));
    }
  }

  private void checkNames(Operation operation) {
    boolean checked = operation.method().has(DeclaredMethod.Flag.NAMES_ARE_CHECKED);
    // The methods of Crc need no check, so most interfaces never load the rules.
    if (operation.method().isDeclaredBy(Crc.class)) {
      return;
    }
    Optional<NameRules.Finding> finding = NameRules.brokenBy(operation, context);
    if (finding.isPresent() && (checked || finding.get().kind() == Diagnostic.Kind.ERROR)) {
      report.add(aboutName(operation, finding.get()));
    }
    // A note about the method's name must not hide a warning about a parameter's.
    if (checked && (finding.isEmpty() || finding.get().kind() == Diagnostic.Kind.NOTE)) {
      aboutNumbers(operation).ifPresent(report::add);
    }
  }

  private ProblemReport.Problem aboutName(Operation operation, NameRules.Finding rule) {
    DeclaredMethod method = operation.method();
    return problem(
        rule.kind(),
        SourceLocation.of(method),
        rule.message().format(method.declaration(), overwrittenBytes()),
        method,
        rule.fixes());
  }

  /**
   * Returns a warning if the name of a number says that it is something else, or a note if a name
   * is unknown.
   */
  private Optional<ProblemReport.Problem> aboutNumbers(Operation operation) {
    DeclaredMethod method = operation.method();
    List<Integer> doubtful = NumberNames.inDoubt(operation);
    if (doubtful.isEmpty()) {
      return Optional.empty();
    }
    Optional<Integer> wrong =
        doubtful.stream().filter(index -> NumberNames.contradicts(operation, index)).findFirst();
    String readings =
        doubtful.stream()
            .map(index -> reading(operation, index))
            .collect(Collectors.joining(", and "));
    return Optional.of(
        problem(
            wrong.isPresent() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.NOTE,
            SourceLocation.of(method, wrong.orElse(doubtful.get(0))),
            wrong
                .map(
                    index ->
                        Message.NAMED_OTHERWISE.format(
                            method.declaration(), readings, method.parameters().get(index).name()))
                .orElse(Message.READ_AS.format(method.declaration(), readings)),
            method,
            operation.takesOneByte() ? List.of(Fix.ROLES, Fix.CONVERT) : List.of(Fix.ROLES)));
  }

  private static String reading(Operation operation, int index) {
    DeclaredParameter parameter = operation.method().parameters().get(index);
    Role role = operation.roles().get(index);
    if (role != Role.DATA) {
      return parameter.name() + " as " + role.meaning();
    }
    return parameter.name()
        + " as one byte of data"
        + (parameter.type().equals("byte") ? "" : ", its low 8 bits");
  }

  private ProblemReport.Problem problem(
      Diagnostic.Kind kind,
      SourceLocation location,
      String text,
      DeclaredMethod method,
      List<Fix> fixes) {
    return new ProblemReport.Problem(
        kind,
        location,
        text
            + (kind == Diagnostic.Kind.ERROR ? "" : Message.SUPPRESSIBLE.format())
            + new Advice(method, context).offer(fixes));
  }

  private void warn(DeclaredMethod method, Message message, Object... arguments) {
    if (method.has(DeclaredMethod.Flag.NAMES_ARE_CHECKED)) {
      report.warning(SourceLocation.of(method), message, arguments);
    }
  }

  private String overwrittenBytes() {
    LayoutAttributes layout = context.layout();
    int count = layout.fieldBytes(context.width());
    String bytes = count == 1 ? "byte" : count + " bytes";
    if (layout.hasBlocks()) {
      return "the " + bytes + " after each block of its argument";
    }
    if (layout.at() != LayoutAttributes.LAST) {
      return "the " + bytes + " at offset " + layout.at() + " of its argument";
    }
    return layout.trailer() > 0
        ? "the " + bytes + " before the trailer of its argument"
        : "the last " + bytes + " of its argument";
  }
}
