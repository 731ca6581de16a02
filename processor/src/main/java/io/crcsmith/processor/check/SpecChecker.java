package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.spec.AnnotationAttributes;
import io.crcsmith.processor.spec.SourceLocation;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.TargetType;
import io.crcsmith.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Runs every checker on a spec, so that one build reports all its errors. */
public final class SpecChecker {
  private static final Set<String> RESTRICTED_NAMES =
      Set.of("var", "yield", "record", "sealed", "permits");

  private SpecChecker() {}

  /**
   * Returns what to generate, or nothing if the report gained an error.
   *
   * @param spec what the user wrote
   * @param written the classes generated so far in this compilation
   * @param searchLimit the bound on each search for a proof
   * @param report takes the problems
   */
  public static Optional<CheckedSpec> check(
      Spec spec, Set<String> written, long searchLimit, ProblemReport report) {
    if (!spec.unresolved().isEmpty()) {
      spec.unresolved().forEach(location -> report.error(location, Message.UNRESOLVED));
      return Optional.empty();
    }
    if (spec.crcSpec().isEmpty()) {
      spec.crcFrame()
          .ifPresent(
              frame ->
                  report.error(SourceLocation.crcFrame(""), Message.WITHOUT_CRC_SPEC, "@CrcFrame"));
      if (!spec.detects().isEmpty()) {
        report.error(new SourceLocation.OnAttribute(0, ""), Message.WITHOUT_CRC_SPEC, "@Detects");
      }
      return Optional.empty();
    }
    if (spec.target().is(TargetType.Trait.SUPPRESSES_WARNINGS)) {
      report.suppressWarnings();
    }
    AnnotationAttributes attributes = spec.crcSpec().get();
    checkType(spec.target(), report);
    checkClassName(spec.target(), written, report);
    ModelChecker parameters = new ModelChecker(attributes, report);
    Optional<CrcModel> model = parameters.run();
    Optional<LayoutAttributes> layout =
        parameters.width().flatMap(width -> LayoutChecker.run(spec, width, report));
    MethodChecker methods =
        new MethodChecker(
            spec,
            parameters.width().orElse(1),
            model.map(CrcModel::refIn).orElse(false),
            layout.orElse(LayoutAttributes.PLAIN),
            report);
    if (spec.target().is(TargetType.Trait.INTERFACE)) {
      methods.run();
    }
    boolean standalone = checkStandalone(spec.target(), attributes, methods, report);
    new IntentChecker(spec, methods.context(), report).run(methods);

    List<FrameGeometry> frames =
        layout.isPresent() && model.isPresent()
            ? LayoutChecker.geometries(layout.get(), model.get(), methods.overridesByteOrder())
            : List.of();
    ProvedFrames proved =
        ProvedFrames.of(frames, methods.operations(), !methods.checksums().isEmpty());
    List<String> promises = new ArrayList<>();
    for (int i = 0; i < spec.detects().size(); i++) {
      new DetectsChecker(i, spec.detects().get(i), searchLimit, report)
          .run(parameters.generator(), proved, spec.crcFrame().isPresent())
          .ifPresent(promises::add);
    }
    if (report.hasErrors() || model.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new CheckedSpec(
            spec.target(),
            model.get(),
            attributes.flag("augmented", false),
            attributes.text("strategy").map(Strategy::valueOf).orElse(Strategy.AUTO),
            frames,
            proved,
            methods.isFramed(),
            standalone,
            methods.isStateful(),
            methods.implementsCrc(),
            methods.operations(),
            methods.checksums(),
            methods.crcMethods(),
            List.copyOf(promises)));
  }

  /** Returns whether a class may have this simple name. */
  public static boolean isClassName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !RESTRICTED_NAMES.contains(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  /** Returns whether the class must do without the runtime, and makes sure that it can. */
  private static boolean checkStandalone(
      TargetType target,
      AnnotationAttributes attributes,
      MethodChecker methods,
      ProblemReport report) {
    boolean asked = attributes.flag("standalone", false);
    if (!asked && !target.is(TargetType.Trait.BEFORE_JAVA_17)) {
      return false;
    }
    for (Operation operation : methods.operations()) {
      if (operation.action() == Action.INSPECT) {
        report.error(
            SourceLocation.of(operation.method()),
            Message.STANDALONE_REPORT,
            operation.method().signature());
        return true;
      }
    }
    SourceLocation location = SourceLocation.crcSpec("standalone");
    Optional<String> needed =
        methods.implementsCrc()
            ? Optional.of(
                target.is(TargetType.Trait.EXTENDS_CRC)
                    ? "Crc"
                    : "Crc (which an interface without abstract methods gets)")
            : target.runtimeTypes().stream().findFirst();
    if (needed.isPresent()) {
      report.error(
          location,
          asked ? Message.STANDALONE_NEEDS_RUNTIME : Message.OLD_RELEASE_NEEDS_RUNTIME,
          needed.get());
    } else if (!asked && attributes.has("standalone")) {
      report.error(location, Message.OLD_RELEASE_NOT_STANDALONE);
    }
    return true;
  }

  private static void checkType(TargetType target, ProblemReport report) {
    SourceLocation type = new SourceLocation.OnType();
    if (!target.is(TargetType.Trait.INTERFACE)) {
      report.error(type, Message.NOT_AN_INTERFACE, target.name());
    }
    if (target.is(TargetType.Trait.PRIVATE)) {
      report.error(type, Message.PRIVATE_TYPE, target.name());
    }
    if (target.is(TargetType.Trait.IN_COMPACT_FILE)) {
      report.error(type, Message.COMPACT_FILE, Lists.last(target.simpleNames()));
    }
    if (target.is(TargetType.Trait.GENERIC)) {
      report.error(type, Message.GENERIC_TYPE, target.name());
    }
    if (target.is(TargetType.Trait.SEALED_AGAINST_CLASS)) {
      report.error(type, Message.SEALED_TYPE, target.name(), target.className());
    }
  }

  private static void checkClassName(TargetType target, Set<String> written, ProblemReport report) {
    String name = target.className();
    if (!isClassName(name)) {
      report.error(
          SourceLocation.crcSpec("className"), Message.CLASS_NAME_ILLEGAL, UserText.quote(name));
    } else if (target.is(TargetType.Trait.NAME_TAKEN)
        || written.contains(target.qualifiedClassName())) {
      report.error(
          SourceLocation.crcSpec("className"),
          Message.CLASS_NAME_TAKEN,
          target.qualifiedClassName());
    }
  }
}
