package io.crcsmith.processor.check;

import io.crcsmith.frame.Framing;
import io.crcsmith.processor.spec.Method;
import io.crcsmith.processor.spec.Site;
import io.crcsmith.processor.spec.Spec;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reports the declarations that could be generated, but would not do what their author meant. */
final class IntentCheck {
  private final Spec spec;
  private final Framing framing;
  private final int width;
  private final Report report;

  IntentCheck(Spec spec, Framing framing, int width, Report report) {
    this.spec = spec;
    this.framing = framing;
    this.width = width;
    this.report = report;
  }

  void run(MethodCheck methods) {
    for (Operation operation : methods.operations()) {
      NameRules.brokenBy(operation).ifPresent(rule -> reportName(operation.method(), rule));
    }
    for (Method method : methods.checksums()) {
      if (NameRules.saysItCopies(method.name())) {
        warn(method, Message.COPIES_NOTHING, method.declaration());
      }
    }
    boolean usesLayout = methods.usesLayout();
    if (spec.crcFrame().isPresent() && !usesLayout && methods.allMatched()) {
      report.warning(Site.crcFrame(""), Message.FRAME_UNUSED);
    }
    if (usesLayout && !methods.implementsCrc() && !methods.overridesByteOrder()) {
      spec.methods().stream()
          .filter(
              method -> !method.isAbstract() && method.signature().equals(MethodCheck.BYTE_ORDER))
          .forEach(method -> warn(method, Message.BYTE_ORDER_IGNORED, method.result()));
    }
  }

  /** Gives the message all that any rule's message may quote; {@link Message} lists the order. */
  private void reportName(Method method, NameRules.Rule rule) {
    Object[] arguments = {
      method.declaration(),
      method.name(),
      parameterList(method),
      Integers.forWidth(width),
      rule.subject().in(method),
      overwrittenBytes()
    };
    if (rule.isError()) {
      report.error(Site.of(method), rule.message(), arguments);
    } else {
      warn(method, rule.message(), arguments);
    }
  }

  private void warn(Method method, Message message, Object... arguments) {
    if (!method.has(Method.Flag.SUPPRESSES_WARNINGS)) {
      report.warning(Site.of(method), message, arguments);
    }
  }

  private String overwrittenBytes() {
    int count = framing.fieldBytes(width);
    String bytes = count == 1 ? "byte" : count + " bytes";
    if (framing.blockBytes() > 0) {
      return "the " + bytes + " after each block of its argument";
    }
    if (framing.at() != Framing.LAST) {
      return "the " + bytes + " at offset " + framing.at() + " of its argument";
    }
    return framing.trailer() > 0
        ? "the " + bytes + " before the trailer of its argument"
        : "the last " + bytes + " of its argument";
  }

  private static String parameterList(Method method) {
    return IntStream.range(0, method.parameters().size())
        .mapToObj(
            i ->
                method.parameters().get(i).replaceAll(".*\\.", "")
                    + " "
                    + method.parameterNames().get(i))
        .collect(Collectors.joining(", "));
  }
}
