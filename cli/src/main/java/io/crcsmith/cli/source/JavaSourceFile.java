package io.crcsmith.cli.source;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.bits.Bits;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.ProblemReport;
import io.crcsmith.processor.check.SpecChecker;
import io.crcsmith.processor.emit.ClassEmitter;
import io.crcsmith.processor.plan.Planner;
import io.crcsmith.processor.spec.AnnotationAttributes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Deprecation;
import io.crcsmith.processor.spec.ModelConversions;
import io.crcsmith.processor.spec.SignatureParser;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.TargetType;
import io.crcsmith.text.UserText;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Checksum;
import javax.lang.model.SourceVersion;

/**
 * Builds the Java class that {@code source --language java} writes. This class only declares the
 * methods; the processor's check, plan and emit steps write them, as they do for an annotated
 * interface.
 */
final class JavaSourceFile {
  private static final String IDENTIFIER = "[A-Za-z_][A-Za-z0-9_]*";
  private static final int MAX_NAME_LENGTH = 200;

  /** The members of a class for which no method is asked. CRC stands for the type of a CRC. */
  private static final List<String> DEFAULT_METHODS =
      List.of(
          "CRC compute(byte[] data)",
          "CRC compute(byte[] data, int offset, int length)",
          "CRC compute(ByteBuffer data)",
          "CRC extend(CRC crc, byte[] data, int offset, int length)",
          "boolean verify(byte[] frame, int offset, int length)",
          "void seal(byte[] frame, int offset, int length)",
          "void update(int value)",
          "void update(byte[] data, int offset, int length)",
          "void update(byte[] data)",
          "void update(ByteBuffer data)",
          "long getValue()",
          "void reset()");

  /** Those that Checksum has on Java 8. */
  private static final Set<String> OF_CHECKSUM =
      Set.of("update(int)", "update(byte[], int, int)", "getValue()", "reset()");

  /** A space in a Javadoc comment, where a formatter may have broken the line. */
  private static final String GAP = "[\\s*]++";

  private final String packageName;
  private final String className;
  private final String qualifiedName;

  /** Takes the class's name with its package, and throws unless it is a legal one. */
  JavaSourceFile(String qualifiedName) {
    this.qualifiedName = qualifiedName;
    int dot = qualifiedName.lastIndexOf('.');
    this.packageName = qualifiedName.substring(0, Math.max(dot, 0));
    this.className = qualifiedName.substring(dot + 1);
    if (qualifiedName.length() > MAX_NAME_LENGTH
        || !Stream.of(qualifiedName.split("\\.", -1)).allMatch(part -> part.matches(IDENTIFIER))
        || !SourceVersion.isName(qualifiedName)
        || !SpecChecker.isClassName(className)) {
      throw badName(
          "give a class name with its package, such as com.acme.DeviceCrc: up to "
              + MAX_NAME_LENGTH
              + " ASCII letters, digits, _ and dots, with no Java keyword among its parts");
    }
    if (className.equals("java")) {
      throw badName("give the name of the class, without .java, such as com.acme.DeviceCrc");
    }
    if (qualifiedName.startsWith("java.")) {
      throw badName("the JVM loads no class of yours from a package under java, so give another");
    }
  }

  /** Returns where the file belongs under a source folder. */
  Path pathIn(Path folder) {
    return folder.resolve(qualifiedName.replace('.', '/') + ".java");
  }

  /**
   * Returns what a file that was written under this name has in its Javadoc, however that is
   * wrapped.
   */
  Pattern signature() {
    return Pattern.compile(
        "crcsmith source --language java (?s:.){1,6000}?--name ".replace(" ", GAP)
            + Pattern.quote(qualifiedName)
            + "\\s");
  }

  /**
   * Returns new source with the comment above the package line of the old, and with its line
   * endings.
   */
  static String replacing(String old, String source) {
    int end = 0;
    Matcher comment =
        Pattern.compile("\\G(?:\\s++|\\xef\\xbb\\xbf|//[^\\n]*+|(?s:/\\*.*?\\*/))").matcher(old);
    // Without a package line and imports, the class's own Javadoc comes next.
    while (comment.find()
        && !(source.startsWith("/**")
            && comment.group().contains("Crcsmith")
            && comment.group().contains("--name"))) {
      end = comment.end();
    }
    return old.substring(0, end)
        + (old.indexOf("\r\n", end) >= 0 ? source.replace("\n", "\r\n") : source);
  }

  /** Returns the source, and gives the notes and warnings about its methods to a consumer. */
  String source(
      FrameGeometry geometry,
      Strategy strategy,
      List<String> signatures,
      boolean packagePrivate,
      Consumer<String> notes) {
    CrcModel model = ModelConversions.model(geometry.model());
    Map<String, Object> layout = new HashMap<>(geometry.layout().attributes());
    layout.remove("byteOrder");
    AnnotationAttributes crcSpec =
        new AnnotationAttributes(
            Map.of(
                "model",
                geometry.model() + " check=" + Bits.hex(model.check(), model.width()),
                "byteOrder",
                geometry.layout().order().name(),
                "strategy",
                strategy.name(),
                "standalone",
                true));
    Map<String, String> texts = new HashMap<>();
    List<DeclaredMethod> methods =
        signatures.isEmpty()
            ? defaultMethods(model.width())
            : signatures.stream().map(text -> parse(text, texts)).toList();
    Set<TargetType.Trait> traits =
        EnumSet.of(TargetType.Trait.INTERFACE, TargetType.Trait.CLASS_ONLY);
    if (!packagePrivate) {
      traits.add(TargetType.Trait.PUBLIC);
    }
    if (signatures.isEmpty()) {
      traits.add(TargetType.Trait.EXTENDS_CHECKSUM);
    }
    // A parameter hides a constant, a type or a package of its name, as an inherited field would.
    Set<String> parameters =
        methods.stream()
            .flatMap(method -> method.parameters().stream())
            .map(DeclaredParameter::name)
            .collect(Collectors.toSet());
    Set<String> names = new HashSet<>(parameters);
    methods.forEach(method -> names.add(method.name()));
    Spec spec =
        new Spec(
            new TargetType(
                packageName,
                List.of(className),
                className,
                traits,
                Deprecation.NONE,
                names,
                parameters,
                List.of()),
            Optional.of(crcSpec),
            layout.isEmpty() ? Optional.empty() : Optional.of(new AnnotationAttributes(layout)),
            List.of(),
            methods,
            List.of(),
            List.of());
    ProblemReport report = new ProblemReport();
    Optional<CheckedSpec> checked =
        SpecChecker.check(spec, Set.of(), ErrorAnalysis.DEFAULT_SEARCH_LIMIT, report);
    String problems =
        report.problems().stream()
            .filter(problem -> problem.isError() || checked.isPresent())
            .map(
                problem ->
                    problem
                            .location()
                            .method()
                            .map(texts::get)
                            .map(JavaSourceFile::quote)
                            .orElse("")
                        + problem.text())
            .collect(Collectors.joining("\n"));
    if (checked.isEmpty()) {
      throw new IllegalArgumentException(problems);
    }
    if (!problems.isEmpty()) {
      notes.accept(problems);
    }
    return ClassEmitter.emit(
        checked.get(), new Planner().plan(model, strategy, Planner.Target.COMMITTED));
  }

  private static List<DeclaredMethod> defaultMethods(int width) {
    return DEFAULT_METHODS.stream()
        .map(
            text ->
                SignatureParser.parse(text.replace("CRC", width < Integer.SIZE ? "int" : "long")))
        .map(
            method ->
                OF_CHECKSUM.contains(method.signature())
                    ? method.in(Checksum.class.getName())
                    : method)
        .toList();
  }

  /** Reads a signature, and notes its text under the method's name and types. */
  private static DeclaredMethod parse(String text, Map<String, String> texts) {
    try {
      DeclaredMethod method = SignatureParser.parse(text);
      if (texts.put(method.signature(), text) != null) {
        throw new IllegalArgumentException(
            "an earlier one has the same name and types; rename or remove one");
      }
      if (Stream.concat(Stream.of(method.result()), method.types().stream())
          .anyMatch(type -> type.matches(".*(MemorySegment|Checksum)"))) {
        throw new IllegalArgumentException(
            "the class is for Java 8 and implements nothing; take a ByteBuffer for a segment, and"
                + " for a Checksum declare void update(byte[] data), long getValue() and void"
                + " reset()");
      }
      return method;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(quote(text) + e.getMessage(), e);
    }
  }

  private static String quote(String signature) {
    return "--method " + UserText.quote(signature, MAX_NAME_LENGTH) + ": ";
  }

  private IllegalArgumentException badName(String advice) {
    return new IllegalArgumentException(
        "--name is " + UserText.quote(qualifiedName) + "; " + advice);
  }
}
