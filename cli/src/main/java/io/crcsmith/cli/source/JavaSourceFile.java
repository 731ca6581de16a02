package io.crcsmith.cli.source;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.ProblemReport;
import io.crcsmith.processor.check.SpecChecker;
import io.crcsmith.processor.emit.ClassEmitter;
import io.crcsmith.processor.plan.Planner;
import io.crcsmith.processor.spec.AnnotationAttributes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.ModelConversions;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.TargetType;
import io.crcsmith.text.UserText;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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
  private static final String RANGE = "byte[], int, int";
  private static final String BUFFER = ByteBuffer.class.getName();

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

  /** Returns what a file that was written under this name has in its Javadoc. */
  Pattern signature() {
    return Pattern.compile(
        "(?m)^ \\* crcsmith source --language java .* --name "
            + Pattern.quote(qualifiedName)
            + " ");
  }

  /** Returns the source, for a model of up to 64 bits. */
  String source(FrameGeometry geometry, Strategy strategy) {
    CrcModel model = ModelConversions.model(geometry.model());
    Map<String, Object> layoutValues = new HashMap<>(geometry.layout().attributes());
    layoutValues.remove("byteOrder");
    AnnotationAttributes crcSpec =
        new AnnotationAttributes(
            Map.of(
                "model", geometry.model().toString(),
                "byteOrder", geometry.layout().order().name(),
                "strategy", strategy.name(),
                "standalone", true));
    TargetType target =
        new TargetType(
            packageName,
            List.of(className),
            className,
            EnumSet.of(
                TargetType.Trait.INTERFACE,
                TargetType.Trait.CLASS_ONLY,
                TargetType.Trait.PUBLIC,
                TargetType.Trait.EXTENDS_CHECKSUM),
            Set.of(),
            Set.of(),
            List.of());
    Spec spec =
        new Spec(
            target,
            Optional.of(crcSpec),
            Optional.of(new AnnotationAttributes(layoutValues)),
            List.of(),
            methods(model.width() < Integer.SIZE ? "int" : "long"),
            List.of(),
            List.of());
    ProblemReport report = new ProblemReport();
    CheckedSpec checked =
        SpecChecker.check(spec, Set.of(), ErrorAnalysis.DEFAULT_SEARCH_LIMIT, report)
            .orElseThrow(() -> new IllegalArgumentException(report.problems().get(0).text()));
    return ClassEmitter.emit(checked, new Planner().plan(model, strategy, true));
  }

  /** Returns the methods in the order that the class has them. */
  private List<DeclaredMethod> methods(String crc) {
    String checksum = Checksum.class.getName();
    return List.of(
        method(qualifiedName, crc, "compute", "byte[]"),
        method(qualifiedName, crc, "compute", RANGE),
        method(qualifiedName, crc, "compute", BUFFER),
        method(qualifiedName, crc, "extend", crc + ", " + RANGE),
        method(qualifiedName, "boolean", "verify", RANGE),
        method(qualifiedName, "void", "seal", RANGE),
        method(checksum, "void", "update", "int"),
        method(checksum, "void", "update", RANGE),
        // Checksum has these two only from Java 9.
        method(qualifiedName, "void", "update", "byte[]"),
        method(qualifiedName, "void", "update", BUFFER),
        method(checksum, "long", "getValue", ""),
        method(checksum, "void", "reset", ""));
  }

  private static DeclaredMethod method(
      String owner, String result, String name, String parameters) {
    List<String> types = parameters.isEmpty() ? List.of() : List.of(parameters.split(", "));
    return new DeclaredMethod(
        owner,
        List.of(),
        result,
        name,
        types,
        Collections.nCopies(types.size(), "data"),
        Set.of(DeclaredMethod.Flag.ABSTRACT));
  }

  private IllegalArgumentException badName(String advice) {
    return new IllegalArgumentException(
        "--name is " + UserText.quote(qualifiedName) + "; " + advice);
  }
}
