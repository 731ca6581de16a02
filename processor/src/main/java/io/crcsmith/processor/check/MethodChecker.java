package io.crcsmith.processor.check;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.FrameLayout;
import io.crcsmith.FramedCrc;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.SourceLocation;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.TargetType;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Checksum;

/** Matches the interface's abstract methods with what can be generated. */
final class MethodChecker {
  static final String BYTE_ORDER = "byteOrder()";

  private static final Set<String> CHECKSUM_TYPES =
      Set.of(Checksum.class.getName(), CrcChecksum.class.getName());

  private static final String EXTEND_BUFFER = "extend(long, java.nio.ByteBuffer)";
  private static final String LAYOUT = "frameLayout()";

  /** The instance methods of {@link Crc}, by signature. */
  private static final Map<String, DeclaredMethod> CRC_METHODS = crcApi();

  private final Spec spec;
  private final ProblemReport report;
  private final List<DeclaredMethod> abstractMethods;
  private final boolean stateful;
  private final List<Operation> operations = new ArrayList<>();
  private final List<DeclaredMethod> checksums = new ArrayList<>();
  private final Set<String> crcMethods = new TreeSet<>();
  private boolean allMatched = true;

  MethodChecker(Spec spec, ProblemReport report) {
    this.spec = spec;
    this.report = report;
    this.abstractMethods =
        spec.methods().stream()
            .filter(
                method -> method.isAbstract() && !UnsupportedMethods.isImplementedByObject(method))
            .toList();
    this.stateful =
        spec.target().is(TargetType.Trait.EXTENDS_CHECKSUM)
            || MethodShape.areStateful(abstractMethods);
  }

  void run(int width) {
    spec.unimplementable()
        .forEach(
            name -> report.error(new SourceLocation.OnType(), Message.KOTLIN_VALUE_CLASS, name));
    spec.methods().stream()
        .filter(UnsupportedMethods::clashesWithObject)
        .forEach(method -> refuse(method, width));
    boolean tooWide = implementsCrc() && width > Long.SIZE;
    if (tooWide) {
      report.error(new SourceLocation.OnType(), Message.WIDE_CRC, width);
    }
    List<DeclaredMethod> needed = abstractMethods;
    if (implementsCrc() && !spec.target().is(TargetType.Trait.EXTENDS_CRC)) {
      needed = CRC_METHODS.values().stream().filter(DeclaredMethod::isAbstract).toList();
      spec.methods().stream()
          .filter(method -> CRC_METHODS.containsKey(method.signature()) && !isOwnExtend(method))
          .forEach(
              method ->
                  report.error(
                      SourceLocation.of(method), Message.CLASHES_WITH_CRC, method.signature()));
    }
    for (DeclaredMethod method : needed) {
      match(method, tooWide && CRC_METHODS.containsKey(method.signature()) ? Long.SIZE : width);
    }
    if (implementsCrc() && spec.methods().stream().noneMatch(MethodChecker::isOwnExtend)) {
      addFromCrc(method -> method.signature().equals(EXTEND_BUFFER));
    } else if (implementsCrc() && !spec.target().is(TargetType.Trait.EXTENDS_CRC)) {
      crcMethods.add(CheckedSpec.OWN_EXTEND_BUFFER);
    }
    if (isFramed()) {
      checkLayoutIsKept();
      // The default of Crc knows no layout.
      addFromCrc(method -> method.name().equals("seal"));
    }
    if (implementsCrc() && spec.methods().stream().anyMatch(MethodChecker::overridesCrc)) {
      // The defaults of Crc call its other methods, which here are the user's.
      addFromCrc(method -> Set.of("seal", "append", "toBytes", "combine").contains(method.name()));
    }
    addBufferUpdate();
  }

  boolean isStateful() {
    return stateful;
  }

  /** Returns whether every abstract method can be generated. */
  boolean allMatched() {
    return allMatched;
  }

  boolean usesLayout() {
    return implementsCrc()
        || operations.stream().anyMatch(operation -> operation.shape().action().usesLayout());
  }

  boolean implementsCrc() {
    return spec.target().is(TargetType.Trait.EXTENDS_CRC)
        || (abstractMethods.isEmpty() && spec.unimplementable().isEmpty());
  }

  boolean isFramed() {
    return implementsCrc()
        && (spec.crcFrame().isPresent()
            || (spec.target().runtimeTypes().contains(FramedCrc.class.getName())
                && abstractMethods.stream().anyMatch(MethodChecker::isLayout)));
  }

  boolean overridesByteOrder() {
    return usesLayout()
        && spec.methods().stream()
            .anyMatch(
                method ->
                    method.signature().equals(BYTE_ORDER)
                        && method.result().equals(ByteOrder.class.getName())
                        && !method.isAbstract());
  }

  List<DeclaredMethod> checksums() {
    return List.copyOf(checksums);
  }

  List<Operation> operations() {
    return List.copyOf(operations);
  }

  Set<String> crcMethods() {
    return Set.copyOf(crcMethods);
  }

  private void checkLayoutIsKept() {
    for (DeclaredMethod method : spec.methods()) {
      if (!method.isAbstract() && Set.of(LAYOUT, BYTE_ORDER).contains(method.signature())) {
        report.error(SourceLocation.of(method), Message.OVERRIDES_LAYOUT, method.signature());
      }
    }
  }

  /** Generates these default methods of {@code Crc}, unless the interface has its own. */
  private void addFromCrc(Predicate<DeclaredMethod> wanted) {
    Set<String> taken =
        Stream.concat(
                spec.methods().stream().filter(method -> !method.isDeclaredBy(Crc.class)),
                operations.stream().map(Operation::method))
            .map(DeclaredMethod::signature)
            .collect(Collectors.toSet());
    CRC_METHODS.values().stream()
        .filter(method -> wanted.test(method) && !taken.contains(method.signature()))
        .forEach(
            method ->
                operations.add(
                    new Operation(method, MethodShape.of(method, stateful).orElseThrow())));
  }

  /**
   * Replaces the default {@code Checksum.update(ByteBuffer)}, which copies a direct buffer in small
   * pieces. It stays where it would call an {@code update} that the user wrote.
   */
  private void addBufferUpdate() {
    if (abstractMethods.stream()
        .noneMatch(method -> method.signature().equals("update(byte[], int, int)"))) {
      return;
    }
    spec.methods().stream()
        .filter(
            method ->
                method.isDeclaredBy(Checksum.class)
                    && method.signature().equals("update(java.nio.ByteBuffer)"))
        .forEach(
            method ->
                operations.add(new Operation(method, MethodShape.of(method, true).orElseThrow())));
  }

  private static boolean overridesCrc(DeclaredMethod method) {
    return !method.isDeclaredBy(Crc.class)
        && !method.isAbstract()
        && CRC_METHODS.containsKey(method.signature());
  }

  /**
   * Returns whether a method is the interface's own {@code extend} on a buffer. Release 1.0.0 had
   * no such method in {@code Crc}, so an interface may have its own.
   */
  private static boolean isOwnExtend(DeclaredMethod method) {
    return method.signature().equals(EXTEND_BUFFER)
        && method.result().equals("long")
        && !method.isDeclaredBy(Crc.class)
        && !method.isAbstract();
  }

  private static boolean isLayout(DeclaredMethod method) {
    return method.signature().equals(LAYOUT) && method.result().equals(FrameLayout.class.getName());
  }

  private void match(DeclaredMethod method, int width) {
    if ((isFramed() && isLayout(method)) || UnsupportedMethods.clashesWithObject(method)) {
      return;
    }
    Optional<MethodShape> shape = MethodShape.of(method, stateful);
    DeclaredMethod ofCrc = implementsCrc() ? CRC_METHODS.get(method.signature()) : null;
    if (shape.isPresent()) {
      checkTypes(method, shape.get(), width);
      operations.add(new Operation(method, shape.get()));
    } else if (ofCrc != null && !ofCrc.isAbstract()) {
      report.error(SourceLocation.of(method), Message.REDECLARED, method.signature());
    } else if (ofCrc != null && ofCrc.result().equals(method.result())) {
      crcMethods.add(method.name());
    } else if (method.parameters().isEmpty()
        && CHECKSUM_TYPES.contains(method.result())
        && !method.isGeneric()) {
      if (width > Long.SIZE) {
        report.error(SourceLocation.of(method), Message.WIDE_CHECKSUM, width, method.signature());
      }
      checksums.add(method);
    } else {
      refuse(method, width);
    }
  }

  private void checkTypes(DeclaredMethod method, MethodShape shape, int width) {
    String fix = CrcTypes.forWidth(width);
    if (shape.givesCrc() && CrcTypes.bits(method.result()) < width) {
      report.error(
          SourceLocation.of(method),
          Message.NARROW_RESULT,
          method.signature(),
          method.result(),
          width,
          fix);
    }
    method.parameters().stream()
        .limit(shape.crcCount())
        .filter(type -> CrcTypes.bits(type) < width)
        .findFirst()
        .ifPresent(
            type ->
                report.error(
                    SourceLocation.of(method),
                    Message.NARROW_CRC,
                    method.signature(),
                    type,
                    width,
                    fix));
    if (shape.input() == InputKind.STREAM && !method.has(DeclaredMethod.Flag.MAY_THROW_IO)) {
      report.error(SourceLocation.of(method), Message.STREAM_THROWS, method.signature());
    }
    if (shape.action() == MethodShape.Action.COPY
        && !spec.target().is(TargetType.Trait.EXTENDS_CRC_CHECKSUM)) {
      report.error(
          SourceLocation.of(method), Message.COPY_NEEDS_CRC_CHECKSUM, method.declaration());
    }
  }

  private void refuse(DeclaredMethod method, int width) {
    allMatched = false;
    UnsupportedMethods.refuse(method, stateful, width, report);
  }

  private static Map<String, DeclaredMethod> crcApi() {
    Map<String, DeclaredMethod> methods = new TreeMap<>();
    for (java.lang.reflect.Method member : Crc.class.getMethods()) {
      if (!java.lang.reflect.Modifier.isStatic(member.getModifiers())) {
        List<String> parameters =
            Arrays.stream(member.getParameterTypes()).map(Class::getTypeName).toList();
        DeclaredMethod method =
            new DeclaredMethod(
                Crc.class.getName(),
                List.of(),
                member.getReturnType().getTypeName(),
                member.getName(),
                parameters,
                Arrays.stream(member.getParameters())
                    .map(java.lang.reflect.Parameter::getName)
                    .toList(),
                member.isDefault() ? Set.of() : Set.of(DeclaredMethod.Flag.ABSTRACT));
        methods.put(method.signature(), method);
      }
    }
    return methods;
  }
}
