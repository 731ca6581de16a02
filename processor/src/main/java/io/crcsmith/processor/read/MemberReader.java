package io.crcsmith.processor.read;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Deprecation;
import io.crcsmith.processor.spec.Role;
import io.crcsmith.processor.spec.SourceLocation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * Reads the members that an interface declares and inherits. It walks the hierarchy itself, since
 * compilers disagree on what {@code Elements.getAllMembers} leaves out.
 */
final class MemberReader {
  private static final Pattern RUNTIME_TYPE =
      Pattern.compile("(?<![\\w.@])io\\.crcsmith\\.(?:(?:math|analysis|spi)\\.)?[A-Z]\\w*");

  private static final Set<String> COVER_IO =
      Set.of("java.io.IOException", "java.lang.Exception", "java.lang.Throwable");

  private final Types types;
  private final TypeElement type;
  private final Set<String> sources;
  private final Set<TypeElement> hierarchy = new LinkedHashSet<>();
  private final Set<SourceLocation> unresolved = new LinkedHashSet<>();
  private final Map<String, List<ExecutableElement>> bySignature = new TreeMap<>();

  /** Takes the names of the top-level types whose source is being compiled. */
  MemberReader(Types types, TypeElement type, Set<String> sources) {
    this.sources = sources;
    this.types = types;
    this.type = type;
    collect(type);
  }

  /** Returns the methods that nothing overrides, one for each signature. */
  List<DeclaredMethod> methods() {
    List<DeclaredMethod> methods = new ArrayList<>();
    for (List<ExecutableElement> rivals : bySignature.values()) {
      List<ExecutableElement> inherited =
          rivals.stream()
              .filter(method -> rivals.stream().noneMatch(rival -> overrides(rival, method)))
              .toList();
      boolean mayThrowIo = inherited.stream().allMatch(this::throwsIo);
      inherited.stream()
          .reduce(
              (a, b) ->
                  types.isSubtype(asMember(b).getReturnType(), asMember(a).getReturnType()) ? b : a)
          .ifPresent(method -> methods.add(describe(method, mayThrowIo, twins(method, rivals))));
    }
    return List.copyOf(methods);
  }

  Set<String> names() {
    return hierarchy.stream()
        .flatMap(owner -> owner.getEnclosedElements().stream())
        .map(member -> member.getSimpleName().toString())
        .collect(Collectors.toUnmodifiableSet());
  }

  Set<String> fieldNames() {
    return hierarchy.stream()
        .flatMap(owner -> ElementFilter.fieldsIn(owner.getEnclosedElements()).stream())
        .map(field -> field.getSimpleName().toString())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns the runtime's types among the supertypes, and in the types of fields and methods. */
  List<String> runtimeTypes() {
    Stream<String> members =
        hierarchy.stream()
            .flatMap(owner -> owner.getEnclosedElements().stream())
            .map(member -> member.asType().toString());
    return Stream.concat(
            hierarchy.stream().map(owner -> owner.getQualifiedName().toString()), members)
        .flatMap(text -> RUNTIME_TYPE.matcher(text).results().map(MatchResult::group))
        .distinct()
        .toList();
  }

  /** Returns the abstract Kotlin functions that no Java class can implement. */
  List<String> unimplementable() {
    Map<String, Boolean> nearest = new TreeMap<>();
    hierarchy.forEach(
        owner -> KotlinMetadata.mangledFunctions(owner).forEach(nearest::putIfAbsent));
    return nearest.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(function -> function.getKey().replaceFirst("-.*", ""))
        .toList();
  }

  boolean inheritsFrom(Class<?> supertype) {
    return hierarchy.stream()
        .anyMatch(owner -> owner.getQualifiedName().contentEquals(supertype.getName()));
  }

  Set<SourceLocation> unresolved() {
    return unresolved;
  }

  /**
   * Returns the method if the type itself declares it, else the type: others may have no source.
   */
  Element declaration(String signature) {
    for (ExecutableElement method : bySignature.getOrDefault(signature, List.of())) {
      if (type.equals(method.getEnclosingElement())) {
        return method;
      }
    }
    return type;
  }

  /**
   * Returns a parameter of the nearest declaration of a method if that has source, else the type.
   */
  Element parameter(String signature, int index) {
    ExecutableElement nearest = Objects.requireNonNull(bySignature.get(signature)).get(0);
    return hasSource(nearest) ? nearest.getParameters().get(index) : type;
  }

  private boolean hasSource(Element element) {
    return element.getEnclosingElement() instanceof TypeElement outer
        ? hasSource(outer)
        : sources.contains(((TypeElement) element).getQualifiedName().toString());
  }

  private List<DeclaredMethod> twins(ExecutableElement method, List<ExecutableElement> rivals) {
    return rivals.stream()
        .filter(rival -> !rival.equals(method))
        .map(rival -> describe(rival, false, List.of()))
        .toList();
  }

  private void collect(TypeElement owner) {
    if (!hierarchy.add(owner)) {
      return;
    }
    for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
      DeclaredMethod declared = describe(method, false, List.of());
      boolean inherited =
          !method.getModifiers().contains(STATIC) && !method.getModifiers().contains(PRIVATE);
      if (inherited || (owner.equals(type) && declared.hasMarks())) {
        bySignature.computeIfAbsent(declared.signature(), unused -> new ArrayList<>()).add(method);
      }
    }
    for (TypeMirror supertype : owner.getInterfaces()) {
      if (supertype.getKind() == TypeKind.DECLARED
          && types.asElement(supertype) instanceof TypeElement element) {
        collect(element);
      } else {
        unresolved.add(new SourceLocation.OnType());
      }
    }
  }

  private boolean overrides(ExecutableElement rival, ExecutableElement method) {
    return !types.isSameType(owner(rival), owner(method))
        && types.isSubtype(owner(rival), owner(method));
  }

  private TypeMirror owner(ExecutableElement method) {
    return types.erasure(Objects.requireNonNull(method.getEnclosingElement()).asType());
  }

  private ExecutableType asMember(ExecutableElement method) {
    return (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method);
  }

  private boolean throwsIo(ExecutableElement method) {
    return asMember(method).getThrownTypes().stream().map(this::name).anyMatch(COVER_IO::contains);
  }

  private DeclaredMethod describe(
      ExecutableElement method, boolean mayThrowIo, List<DeclaredMethod> twins) {
    ExecutableType member = asMember(method);
    Set<DeclaredMethod.Flag> flags = EnumSet.noneOf(DeclaredMethod.Flag.class);
    if (method.getModifiers().contains(Modifier.ABSTRACT)) {
      flags.add(DeclaredMethod.Flag.ABSTRACT);
    }
    if (method.isVarArgs()) {
      flags.add(DeclaredMethod.Flag.VARARGS);
    }
    if (mayThrowIo) {
      flags.add(DeclaredMethod.Flag.MAY_THROW_IO);
    }
    if (hasSource(method) && !Suppressions.cover(method)) {
      flags.add(DeclaredMethod.Flag.NAMES_ARE_CHECKED);
    }
    List<DeclaredParameter> parameters = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      parameters.add(
          new DeclaredParameter(
              name(member.getParameterTypes().get(parameters.size())),
              parameter.getSimpleName().toString(),
              marks(parameter)));
    }
    return new DeclaredMethod(
        name(owner(method)),
        simpleNames(method.getTypeParameters()),
        name(member.getReturnType()),
        method.getSimpleName().toString(),
        List.copyOf(parameters),
        flags,
        Set.of(),
        deprecation(method),
        twins);
  }

  /** Returns whether an element has {@code @Deprecated}, and whether that is for removal. */
  static Deprecation deprecation(Element element) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (SpecReader.is(mirror, Deprecated.class)) {
        // The one boolean attribute of @Deprecated is forRemoval.
        boolean forRemoval =
            mirror.getElementValues().values().stream()
                .anyMatch(value -> Boolean.TRUE.equals(value.getValue()));
        return forRemoval ? Deprecation.FOR_REMOVAL : Deprecation.DEPRECATED;
      }
    }
    return Deprecation.NONE;
  }

  private static List<Role> marks(VariableElement parameter) {
    return parameter.getAnnotationMirrors().stream()
        .flatMap(
            mirror ->
                Role.annotated().stream().filter(role -> SpecReader.is(mirror, role.annotation())))
        .toList();
  }

  private static List<String> simpleNames(List<? extends Element> elements) {
    return elements.stream().map(element -> element.getSimpleName().toString()).toList();
  }

  /** Spells a type without the type annotations that {@code toString} would include. */
  private String name(TypeMirror mirror) {
    return switch (mirror.getKind()) {
      case ARRAY -> name(((ArrayType) mirror).getComponentType()) + "[]";
      case DECLARED ->
          ((TypeElement) ((DeclaredType) mirror).asElement()).getQualifiedName().toString();
      case TYPEVAR -> name(types.erasure(mirror));
      case ERROR -> mirror.toString();
      default -> mirror.getKind().name().toLowerCase(Locale.ROOT);
    };
  }
}
