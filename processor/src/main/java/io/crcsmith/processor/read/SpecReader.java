package io.crcsmith.processor.read;

import io.crcsmith.CrcFrame;
import io.crcsmith.CrcSpec;
import io.crcsmith.Detects;
import io.crcsmith.processor.spec.AnnotationAttributes;
import io.crcsmith.processor.spec.SourceLocation;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.TargetType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;

/**
 * Reads one annotated type into a {@link Spec}, and maps each {@link SourceLocation} back to the
 * compiler's elements for a diagnostic.
 */
public final class SpecReader {
  private final ProcessingEnvironment environment;
  private final TypeElement type;
  private final MemberReader members;

  /** By {@link SourceLocation.OnAttribute#annotation()}. */
  private final Map<Integer, AnnotationMirror> annotations = new TreeMap<>();

  /**
   * Takes a type that has one of our annotations, and the names of the top-level types whose source
   * is being compiled.
   */
  public SpecReader(ProcessingEnvironment environment, TypeElement type, Set<String> sources) {
    this.environment = environment;
    this.type = type;
    this.members = new MemberReader(environment.getTypeUtils(), type, sources);
    List<AnnotationMirror> detects = new ArrayList<>();
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      if (is(mirror, CrcSpec.class)) {
        annotations.put(SourceLocation.OnAttribute.CRC_SPEC, mirror);
      } else if (is(mirror, CrcFrame.class)) {
        annotations.put(SourceLocation.OnAttribute.CRC_FRAME, mirror);
      } else if (is(mirror, Detects.class)) {
        detects.add(mirror);
      } else if (is(mirror, Detects.List.class)) {
        mirror.getElementValues().values().forEach(value -> addNested(value, detects));
      }
    }
    for (int i = 0; i < detects.size(); i++) {
      annotations.put(i, detects.get(i));
    }
  }

  /** Returns the spec. */
  public Spec read() {
    List<SourceLocation> unresolved = new ArrayList<>(members.unresolved());
    Optional<AnnotationAttributes> crcSpec = Optional.empty();
    Optional<AnnotationAttributes> crcFrame = Optional.empty();
    List<AnnotationAttributes> detects = new ArrayList<>();
    for (Map.Entry<Integer, AnnotationMirror> annotation : annotations.entrySet()) {
      AnnotationAttributes attributes =
          attributes(annotation.getKey(), annotation.getValue(), unresolved);
      if (annotation.getKey() == SourceLocation.OnAttribute.CRC_SPEC) {
        crcSpec = Optional.of(attributes);
      } else if (annotation.getKey() == SourceLocation.OnAttribute.CRC_FRAME) {
        crcFrame = Optional.of(attributes);
      } else {
        detects.add(attributes);
      }
    }
    Optional<String> className = crcSpec.flatMap(attributes -> attributes.text("className"));
    TargetType target = new TargetReader(environment, type).read(className, members);
    return new Spec(
        target,
        crcSpec,
        crcFrame,
        List.copyOf(detects),
        members.methods(),
        members.unimplementable(),
        List.copyOf(unresolved));
  }

  /** Shows a diagnostic as near to its site as the source allows. */
  public void print(Diagnostic.Kind kind, String text, SourceLocation location) {
    Messager messager = environment.getMessager();
    if (location instanceof SourceLocation.OnAttribute attribute
        && annotations.containsKey(attribute.annotation())) {
      AnnotationMirror mirror = annotations.get(attribute.annotation());
      mirror.getElementValues().entrySet().stream()
          .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute.name()))
          .findFirst()
          .ifPresentOrElse(
              entry -> messager.printMessage(kind, text, type, mirror, entry.getValue()),
              () -> messager.printMessage(kind, text, type, mirror));
    } else if (location instanceof SourceLocation.OnParameter parameter) {
      messager.printMessage(
          kind, text, members.parameter(parameter.signature(), parameter.index()));
    } else {
      messager.printMessage(
          kind,
          text,
          location instanceof SourceLocation.OnMethod method
              ? members.declaration(method.signature())
              : type);
    }
  }

  private static AnnotationAttributes attributes(
      int index, AnnotationMirror mirror, List<SourceLocation> unresolved) {
    Map<String, Object> values = new HashMap<>();
    mirror
        .getElementValues()
        .forEach(
            (attribute, written) -> {
              String name = attribute.getSimpleName().toString();
              Object value = written.getValue();
              // Both javac and ECJ deliver an unknown constant as this string.
              if (value == null || "<error>".equals(value)) {
                unresolved.add(new SourceLocation.OnAttribute(index, name));
              } else {
                values.put(name, plain(value));
              }
            });
    return new AnnotationAttributes(Map.copyOf(values));
  }

  private static Object plain(Object value) {
    if (value instanceof VariableElement constant) {
      return constant.getSimpleName().toString();
    }
    return value instanceof Character letter ? (Object) (int) letter : value;
  }

  private static void addNested(AnnotationValue value, List<AnnotationMirror> mirrors) {
    if (value.getValue() instanceof AnnotationMirror mirror) {
      mirrors.add(mirror);
    } else if (value.getValue() instanceof List<?> items) {
      items.forEach(item -> addNested((AnnotationValue) item, mirrors));
    }
  }

  static boolean is(AnnotationMirror mirror, Class<?> annotation) {
    return mirror.getAnnotationType().asElement() instanceof TypeElement element
        && element.getQualifiedName().contentEquals(annotation.getCanonicalName());
  }
}
