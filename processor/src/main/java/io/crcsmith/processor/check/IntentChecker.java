package io.crcsmith.processor.check;

import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.SourceLocation;
import io.crcsmith.processor.spec.Spec;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reports declarations that could be generated, but would not do what their author meant. */
final class IntentChecker {
  private final Spec spec;
  private final LayoutAttributes layout;
  private final int width;
  private final ProblemReport report;

  IntentChecker(Spec spec, LayoutAttributes layout, int width, ProblemReport report) {
    this.spec = spec;
    this.layout = layout;
    this.width = width;
    this.report = report;
  }

  void run(MethodChecker methods) {
    for (Operation operation : methods.operations()) {
      NameRules.brokenBy(operation).ifPresent(rule -> reportName(operation.method(), rule));
    }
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

  /** Gives the message all that any rule's message may quote; {@link Message} lists the order. */
  private void reportName(DeclaredMethod method, NameRules.Rule rule) {
    Object[] arguments = {
      method.declaration(),
      method.name(),
      parameterList(method),
      CrcTypes.forWidth(width),
      rule.subject().in(method),
      overwrittenBytes()
    };
    if (rule.isError()) {
      report.error(SourceLocation.of(method), rule.message(), arguments);
    } else {
      warn(method, rule.message(), arguments);
    }
  }

  private void warn(DeclaredMethod method, Message message, Object... arguments) {
    if (!method.has(DeclaredMethod.Flag.SUPPRESSES_WARNINGS)) {
      report.warning(SourceLocation.of(method), message, arguments);
    }
  }

  private String overwrittenBytes() {
    int count = layout.fieldBytes(width);
    String bytes = count == 1 ? "byte" : count + " bytes";
    if (layout.blockBytes() > 0) {
      return "the " + bytes + " after each block of its argument";
    }
    if (layout.at() != LayoutAttributes.LAST) {
      return "the " + bytes + " at offset " + layout.at() + " of its argument";
    }
    return layout.trailer() > 0
        ? "the " + bytes + " before the trailer of its argument"
        : "the last " + bytes + " of its argument";
  }

  private static String parameterList(DeclaredMethod method) {
    return IntStream.range(0, method.parameters().size())
        .mapToObj(
            i ->
                method.parameters().get(i).replaceAll(".*\\.", "")
                    + " "
                    + method.parameterNames().get(i))
        .collect(Collectors.joining(", "));
  }
}
