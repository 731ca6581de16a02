package io.crcsmith.processor;

import com.google.auto.service.AutoService;
import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.Message;
import io.crcsmith.processor.check.ProblemReport;
import io.crcsmith.processor.check.SpecChecker;
import io.crcsmith.processor.emit.ClassEmitter;
import io.crcsmith.processor.plan.Planner;
import io.crcsmith.processor.read.SpecReader;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.processor.spec.SourceLocation;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.TargetType;
import io.crcsmith.text.UserText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/**
 * Generates a class for each interface that has {@link CrcSpec}.
 *
 * <p>Each interface goes one way through four steps, a package each:
 *
 * <ol>
 *   <li><b>read</b> turns elements into a plain spec;
 *   <li><b>check</b> finds every fault in it and proves its {@link Detects};
 *   <li><b>plan</b> picks kernels and computes their tables and lags;
 *   <li><b>emit</b> writes the source.
 * </ol>
 *
 * <p>A class depends on its own interface alone, which makes this an isolating processor for
 * Gradle. The option {@code -Acrcsmith.searchLimit=steps} bounds the proofs.
 */
@AutoService(Processor.class)
public final class CrcProcessor extends AbstractProcessor {
  private static final String SEARCH_LIMIT = "crcsmith.searchLimit";

  /** Elements go stale between rounds, so a type that must wait is kept by name. */
  private record DeferredType(String module, String name) {}

  private final Set<DeferredType> deferred = new LinkedHashSet<>();
  private final Set<String> written = new HashSet<>();
  private final Set<String> sources = new HashSet<>();
  private final Planner planner = new Planner();
  private long searchLimit = ErrorAnalysis.DEFAULT_SEARCH_LIMIT;

  /** For the compiler, which finds this class as a service. */
  public CrcProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    if (environment.getOptions().containsKey(SEARCH_LIMIT)) {
      String steps = Objects.toString(environment.getOptions().get(SEARCH_LIMIT), "");
      if (steps.matches("[1-9][0-9]{0,17}")) {
        searchLimit = Long.parseLong(steps);
      } else {
        environment
            .getMessager()
            .printMessage(
                Diagnostic.Kind.ERROR, Message.BAD_SEARCH_LIMIT.format(UserText.quote(steps)));
      }
    }
  }

  /** Claims {@code @Generated} too, or {@code -Xlint:processing} would warn about our output. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    Set<String> names = new HashSet<>(Set.of(TargetType.GENERATED, TargetType.MARKER));
    Stream.concat(
            Stream.of(CrcSpec.class, CrcFrame.class, Detects.class, Detects.List.class),
            Role.annotated().stream().map(Role::annotation))
        .forEach(annotation -> names.add(annotation.getCanonicalName()));
    return names;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(SEARCH_LIMIT);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they fail builds with -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements())
        .forEach(root -> sources.add(root.getQualifiedName().toString()));
    Set<TypeElement> types = new LinkedHashSet<>();
    deferred.forEach(name -> find(name).ifPresent(types::add));
    deferred.clear();
    for (TypeElement annotation : annotations) {
      if (!Set.of(TargetType.GENERATED, TargetType.MARKER)
          .contains(annotation.getQualifiedName().toString())) {
        types.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)));
      }
    }
    for (TypeElement type : types) {
      try {
        processType(type, round.processingOver());
      } catch (IOException | RuntimeException | LinkageError | AssertionError e) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        processingEnv
            .getMessager()
            .printMessage(Diagnostic.Kind.ERROR, Message.FAILED.format(trace), type);
      }
    }
    return true;
  }

  private void processType(TypeElement type, boolean lastRound) throws IOException {
    SpecReader reader = new SpecReader(processingEnv, type, sources);
    Spec spec = reader.read();
    if (!spec.unresolved().isEmpty() && !lastRound) {
      ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
      deferred.add(
          new DeferredType(
              module == null ? "" : module.getQualifiedName().toString(),
              type.getQualifiedName().toString()));
      return;
    }
    ProblemReport report = new ProblemReport();
    Optional<CheckedSpec> checked = SpecChecker.check(spec, written, searchLimit, report);
    if (checked.isPresent()) {
      CheckedSpec valid = checked.get();
      write(
          valid.target(),
          ClassEmitter.emit(
              valid,
              planner.plan(
                  valid.model(),
                  valid.strategy(),
                  valid.standalone() ? Planner.Target.STANDALONE : Planner.Target.RUNTIME),
              ""),
          type,
          report);
    }
    for (ProblemReport.Problem problem : report.problems()) {
      reader.print(problem.kind(), problem.text(), problem.location());
    }
  }

  private void write(TargetType target, String source, TypeElement origin, ProblemReport report)
      throws IOException {
    written.add(target.qualifiedClassName());
    try (Writer out =
        processingEnv
            .getFiler()
            .createSourceFile(target.qualifiedClassName(), origin)
            .openWriter()) {
      out.write(source);
    } catch (FilerException e) {
      report.error(
          SourceLocation.crcSpec("className"),
          target.is(TargetType.Trait.EARLIER_OUTPUT)
              ? Message.STALE_OUTPUT
              : Message.CLASS_NAME_TAKEN,
          target.qualifiedClassName());
    }
  }

  private Optional<TypeElement> find(DeferredType type) {
    Elements elements = processingEnv.getElementUtils();
    ModuleElement module = elements.getModuleElement(type.module());
    return Optional.ofNullable(
        module == null
            ? elements.getTypeElement(type.name())
            : elements.getTypeElement(module, type.name()));
  }
}
