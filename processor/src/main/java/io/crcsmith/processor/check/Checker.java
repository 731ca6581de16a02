package io.crcsmith.processor.check;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.frame.Framing;
import io.crcsmith.frame.Geometry;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.spec.Attributes;
import io.crcsmith.processor.spec.Site;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.Target;
import io.crcsmith.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Runs every check on a spec, so that one build reports all its faults. */
public final class Checker {
  private static final Set<String> RESTRICTED_NAMES =
      Set.of("var", "yield", "record", "sealed", "permits");

  private Checker() {}

  /**
   * Returns what to generate, or nothing if the report gained an error.
   *
   * @param spec what the user wrote
   * @param written the classes generated so far in this compilation
   * @param searchLimit the bound on each search for a proof
   * @param report takes the problems
   */
  public static Optional<Checked> check(
      Spec spec, Set<String> written, long searchLimit, Report report) {
    if (!spec.unresolved().isEmpty()) {
      spec.unresolved().forEach(site -> report.error(site, Message.UNRESOLVED));
      return Optional.empty();
    }
    if (spec.crcSpec().isEmpty()) {
      spec.crcFrame()
          .ifPresent(frame -> report.error(Site.crcFrame(""), Message.ALONE, "@CrcFrame"));
      if (!spec.detects().isEmpty()) {
        report.error(new Site.OnAttribute(0, ""), Message.ALONE, "@Detects");
      }
      return Optional.empty();
    }
    if (spec.target().is(Target.Trait.SUPPRESSES_WARNINGS)) {
      report.suppressWarnings();
    }
    Attributes attributes = spec.crcSpec().get();
    checkType(spec.target(), report);
    checkClassName(spec.target(), written, report);
    ModelCheck parameters = new ModelCheck(attributes, report);
    Optional<CrcModel> model = parameters.run();
    MethodCheck methods = new MethodCheck(spec, report);
    if (spec.target().is(Target.Trait.INTERFACE)) {
      methods.run(parameters.width().orElse(1));
    }
    boolean standalone = checkStandalone(spec.target(), attributes, methods, report);
    Optional<Framing> framing =
        parameters.width().flatMap(width -> FrameCheck.run(spec, width, report));
    new IntentCheck(spec, framing.orElse(Framing.PLAIN), parameters.width().orElse(1), report)
        .run(methods);
    List<Geometry> frames =
        framing.isPresent() && model.isPresent()
            ? FrameCheck.sentAs(framing.get(), model.get(), methods.overridesByteOrder())
            : List.of();
    List<String> promises = new ArrayList<>();
    for (int i = 0; i < spec.detects().size(); i++) {
      new DetectsCheck(i, spec.detects().get(i), searchLimit, report)
          .run(parameters.generator(), frames, spec.crcFrame().isPresent())
          .ifPresent(promises::add);
    }
    if (report.hasErrors() || model.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Checked(
            spec.target(),
            model.get(),
            attributes.text("strategy").map(Strategy::valueOf).orElse(Strategy.AUTO),
            frames,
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
      Target target, Attributes attributes, MethodCheck methods, Report report) {
    boolean asked = attributes.flag("standalone", false);
    if (!asked && !target.is(Target.Trait.BEFORE_JAVA_17)) {
      return false;
    }
    Site site = Site.crcSpec("standalone");
    Optional<String> needed =
        methods.implementsCrc()
            ? Optional.of(
                target.is(Target.Trait.EXTENDS_CRC)
                    ? "Crc"
                    : "Crc (which an interface without abstract methods gets)")
            : target.runtimeTypes().stream().findFirst();
    if (needed.isPresent()) {
      report.error(
          site,
          asked ? Message.STANDALONE_NEEDS_RUNTIME : Message.OLD_RELEASE_NEEDS_RUNTIME,
          needed.get());
    } else if (!asked && attributes.has("standalone")) {
      report.error(site, Message.OLD_RELEASE_NOT_STANDALONE);
    }
    return true;
  }

  private static void checkType(Target target, Report report) {
    Site type = new Site.OnType();
    if (!target.is(Target.Trait.INTERFACE)) {
      report.error(type, Message.NOT_AN_INTERFACE, target.name());
    }
    if (target.is(Target.Trait.HIDDEN)) {
      report.error(type, Message.PRIVATE_TYPE, target.name());
    }
    if (target.is(Target.Trait.UNNAMEABLE)) {
      report.error(type, Message.COMPACT_FILE, Lists.last(target.simpleNames()));
    }
    if (target.is(Target.Trait.GENERIC)) {
      report.error(type, Message.GENERIC_TYPE, target.name());
    }
    if (target.is(Target.Trait.SEALED_SHUT)) {
      report.error(type, Message.SEALED_TYPE, target.name(), target.className());
    }
  }

  private static void checkClassName(Target target, Set<String> written, Report report) {
    String name = target.className();
    if (!isClassName(name)) {
      report.error(Site.crcSpec("className"), Message.CLASS_NAME_ILLEGAL, Text.quote(name));
    } else if (target.is(Target.Trait.NAME_TAKEN)
        || written.contains(target.qualifiedClassName())) {
      report.error(
          Site.crcSpec("className"), Message.CLASS_NAME_TAKEN, target.qualifiedClassName());
    }
  }
}
