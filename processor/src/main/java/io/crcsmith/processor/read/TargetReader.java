package io.crcsmith.processor.read;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import io.crcsmith.Crc;
import io.crcsmith.processor.spec.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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

/** Reads where a type stands, and what that means for the class generated beside it. */
final class TargetReader {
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

  Target read(Optional<String> chosenName, Members members) {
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
    Map<Target.Trait, Boolean> facts =
        Map.of(
            Target.Trait.INTERFACE,
            type.getKind() == ElementKind.INTERFACE,
            Target.Trait.GENERIC,
            !type.getTypeParameters().isEmpty(),
            Target.Trait.EXPOSED,
            nesting.stream().allMatch(element -> element.getModifiers().contains(PUBLIC)),
            Target.Trait.HIDDEN,
            nesting.stream().anyMatch(element -> element.getModifiers().contains(PRIVATE)),
            Target.Trait.EXTENDS_CRC,
            members.inheritsFrom(Crc.class),
            Target.Trait.SEALED_SHUT,
            type.getModifiers().contains(Modifier.SEALED) && !permits(className),
            Target.Trait.UNNAMEABLE,
            lookUp(type.getQualifiedName().toString()) == null,
            Target.Trait.BEFORE_JAVA_17,
            release.compareTo(SourceVersion.RELEASE_17) < 0,
            Target.Trait.SEES_GENERATED,
            seesGenerated(),
            Target.Trait.NAME_TAKEN,
            isTaken(packageName, className));
    Set<Target.Trait> traits =
        facts.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(Map.Entry::getKey)
            .collect(Collectors.toUnmodifiableSet());
    return new Target(
        packageName,
        names,
        className,
        traits,
        members.names(),
        members.fieldNames(),
        members.runtimeTypes());
  }

  /** The class does not exist yet, so its name is all there is to compare. */
  private boolean permits(String className) {
    return type.getPermittedSubclasses().stream()
        .anyMatch(subclass -> ("." + subclass).endsWith("." + className));
  }

  /** An incremental build has our last output on its class path, and that does not count. */
  private boolean isTaken(String packageName, String className) {
    if (!SourceVersion.isName(className)) {
      return false;
    }
    TypeElement existing =
        lookUp(packageName.isEmpty() ? className : packageName + "." + className);
    return existing != null
        && !(existing.getModifiers().contains(FINAL)
            && ElementFilter.fieldsIn(existing.getEnclosedElements()).stream()
                .anyMatch(field -> field.getSimpleName().contentEquals("INSTANCE")));
  }

  /** A look-up alone will not do: it finds the type even where the module cannot read it. */
  private boolean seesGenerated() {
    return lookUp(Target.GENERATED) != null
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
