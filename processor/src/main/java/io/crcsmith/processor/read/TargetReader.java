package io.crcsmith.processor.read;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.FramedCrc;
import io.crcsmith.processor.spec.TargetType;
import io.crcsmith.processor.spec.TargetType.Trait;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Checksum;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Reads the annotated type's package, nesting and modifiers, which decide the name and visibility
 * of the generated class.
 */
final class TargetReader {
  /**
   * Matches our value of {@code @Generated}, or where that is absent of {@code @SuppressWarnings}.
   */
  private static final Pattern OUR_ANNOTATION =
      Pattern.compile("io\\.crcsmith\\.processor\\.CrcProcessor|\"removal\", \"serial\"");

  private final Elements elements;
  private final SourceVersion release;
  private final TypeElement type;
  private final @Nullable ModuleElement module;

  TargetReader(ProcessingEnvironment environment, TypeElement type) {
    this.elements = environment.getElementUtils();
    this.release = environment.getSourceVersion();
    this.type = type;
    this.module = elements.getModuleOf(type);
  }

  TargetType read(Optional<String> chosenName, MemberReader members) {
    List<TypeElement> nesting = new ArrayList<>();
    for (Element outer = type;
        outer instanceof TypeElement element;
        outer = element.getEnclosingElement()) {
      nesting.add(0, element);
    }
    List<String> names =
        nesting.stream().map(element -> element.getSimpleName().toString()).toList();
    String packageName = elements.getPackageOf(type).getQualifiedName().toString();
    String className =
        chosenName.filter(name -> !name.isEmpty()).orElse(String.join("_", names) + "Impl");
    Map<Trait, Boolean> facts = new EnumMap<>(Trait.class);
    facts.put(Trait.INTERFACE, type.getKind() == ElementKind.INTERFACE);
    facts.put(Trait.GENERIC, !type.getTypeParameters().isEmpty());
    facts.put(
        Trait.PUBLIC, nesting.stream().allMatch(outer -> outer.getModifiers().contains(PUBLIC)));
    facts.put(
        Trait.PRIVATE, nesting.stream().anyMatch(outer -> outer.getModifiers().contains(PRIVATE)));
    facts.put(Trait.EXTENDS_CRC, members.inheritsFrom(Crc.class));
    facts.put(Trait.EXTENDS_FRAMED_CRC, members.inheritsFrom(FramedCrc.class));
    facts.put(Trait.EXTENDS_CHECKSUM, members.inheritsFrom(Checksum.class));
    facts.put(Trait.EXTENDS_CRC_CHECKSUM, members.inheritsFrom(CrcChecksum.class));
    facts.put(Trait.EXTENDS_SERIALIZABLE, members.inheritsFrom(Serializable.class));
    facts.put(Trait.SUPPRESSES_WARNINGS, Suppressions.cover(type));
    facts.put(
        Trait.SEALED_AGAINST_CLASS,
        type.getModifiers().contains(Modifier.SEALED) && !permits(className));
    facts.put(Trait.IN_COMPACT_FILE, lookUp(type.getQualifiedName().toString()) == null);
    facts.put(Trait.BEFORE_JAVA_17, release.compareTo(SourceVersion.RELEASE_17) < 0);
    facts.put(Trait.SEES_GENERATED, seesGenerated());
    facts.put(Trait.SEES_MARKER, lookUp(TargetType.MARKER) != null);
    Optional<TypeElement> existing = findClass(packageName, className);
    facts.put(Trait.NAME_TAKEN, existing.isPresent() && !mayBeOurs(existing.get()));
    facts.put(Trait.EARLIER_OUTPUT, existing.isPresent() && isOurs(existing.get()));
    Set<Trait> traits =
        facts.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(Map.Entry::getKey)
            .collect(Collectors.toUnmodifiableSet());
    return new TargetType(
        packageName,
        names,
        className,
        traits,
        MemberReader.deprecation(type),
        members.names(),
        members.fieldNames(),
        members.runtimeTypes());
  }

  /**
   * Returns whether a sealed interface permits the class. The class does not exist yet, so its name
   * is all there is to compare.
   */
  private boolean permits(String className) {
    return type.getPermittedSubclasses().stream()
        .anyMatch(subclass -> ("." + subclass).endsWith("." + className));
  }

  private Optional<TypeElement> findClass(String packageName, String className) {
    return SourceVersion.isName(className)
        ? Optional.ofNullable(
            lookUp(packageName.isEmpty() ? className : packageName + "." + className))
        : Optional.empty();
  }

  /**
   * Returns whether a class could be the output of an earlier build, which an incremental build has
   * on its class path.
   */
  private boolean mayBeOurs(TypeElement existing) {
    return existing.getModifiers().contains(FINAL)
        && (hasMember(existing, "INSTANCE")
            || hasMember(existing, "register")
            || existing.getInterfaces().stream()
                .anyMatch(
                    supertype -> type.getQualifiedName().contentEquals(supertype.toString())));
  }

  /** Returns whether a class is in a source file that some release generated. */
  private boolean isOurs(TypeElement existing) {
    return mayBeOurs(existing)
        && existing.getAnnotationMirrors().stream()
            .flatMap(mirror -> mirror.getElementValues().values().stream())
            .anyMatch(value -> OUR_ANNOTATION.matcher(value.toString()).find());
  }

  private static boolean hasMember(TypeElement owner, String name) {
    return owner.getEnclosedElements().stream()
        .anyMatch(member -> member.getSimpleName().contentEquals(name));
  }

  /**
   * Returns whether the generated source can use {@code @Generated}. A look-up alone will not do:
   * it finds the type even where the module cannot read it.
   */
  private boolean seesGenerated() {
    return lookUp(TargetType.GENERATED) != null
        && (module == null || module.isUnnamed() || readsCompiler(module, true));
  }

  private static boolean readsCompiler(ModuleElement reader, boolean direct) {
    return ElementFilter.requiresIn(reader.getDirectives()).stream()
        .filter(requires -> direct || requires.isTransitive())
        .map(ModuleElement.RequiresDirective::getDependency)
        .anyMatch(
            required ->
                required.getQualifiedName().contentEquals("java.compiler")
                    || readsCompiler(required, false));
  }

  private @Nullable TypeElement lookUp(String name) {
    return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
  }
}
