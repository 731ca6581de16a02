package io.crcsmith.processor.check;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.FrameLayout;
import io.crcsmith.FramedCrc;
import io.crcsmith.processor.spec.Method;
import io.crcsmith.processor.spec.Site;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.Target;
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
final class MethodCheck {
  static final String BYTE_ORDER = "byteOrder()";

  private static final Set<String> CHECKSUM_TYPES =
      Set.of(Checksum.class.getName(), CrcChecksum.class.getName());

  private static final String EXTEND_BUFFER = "extend(long, java.nio.ByteBuffer)";
  private static final String LAYOUT = "frameLayout()";

  /** The instance methods of {@link Crc}, by signature. */
  private static final Map<String, Method> CRC_METHODS = crcApi();

  private final Spec spec;
  private final Report report;
  private final List<Method> abstractMethods;
  private final boolean stateful;
  private final List<Operation> operations = new ArrayList<>();
  private final List<Method> checksums = new ArrayList<>();
  private final Set<String> crcMethods = new TreeSet<>();
  private boolean allMatched = true;

  MethodCheck(Spec spec, Report report) {
    this.spec = spec;
    this.report = report;
    this.abstractMethods =
        spec.methods().stream()
            .filter(method -> method.isAbstract() && !Refusals.isImplementedByObject(method))
            .toList();
    this.stateful =
        spec.target().is(Target.Trait.EXTENDS_CHECKSUM) || Shape.needState(abstractMethods);
  }

  void run(int width) {
    spec.unimplementable()
        .forEach(name -> report.error(new Site.OnType(), Message.KOTLIN_VALUE_CLASS, name));
    spec.methods().stream()
        .filter(Refusals::clashesWithObject)
        .forEach(method -> refuse(method, width));
    boolean tooWide = implementsCrc() && width > Long.SIZE;
    if (tooWide) {
      report.error(new Site.OnType(), Message.WIDE_CRC, width);
    }
    List<Method> needed = abstractMethods;
    if (implementsCrc() && !spec.target().is(Target.Trait.EXTENDS_CRC)) {
      needed = CRC_METHODS.values().stream().filter(Method::isAbstract).toList();
      spec.methods().stream()
          .filter(method -> CRC_METHODS.containsKey(method.signature()) && !isOwnExtend(method))
          .forEach(
              method ->
                  report.error(Site.of(method), Message.CLASHES_WITH_CRC, method.signature()));
    }
    for (Method method : needed) {
      match(method, tooWide && CRC_METHODS.containsKey(method.signature()) ? Long.SIZE : width);
    }
    if (implementsCrc() && spec.methods().stream().noneMatch(MethodCheck::isOwnExtend)) {
      addFromCrc(method -> method.signature().equals(EXTEND_BUFFER));
    } else if (implementsCrc() && !spec.target().is(Target.Trait.EXTENDS_CRC)) {
      crcMethods.add(Checked.OWN_EXTEND_BUFFER);
    }
    if (isFramed()) {
      checkLayoutIsKept();
      // The default of Crc knows no layout.
      addFromCrc(method -> method.name().equals("seal"));
    }
    if (implementsCrc() && spec.methods().stream().anyMatch(MethodCheck::overridesCrc)) {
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
    return spec.target().is(Target.Trait.EXTENDS_CRC)
        || (abstractMethods.isEmpty() && spec.unimplementable().isEmpty());
  }

  boolean isFramed() {
    return implementsCrc()
        && (spec.crcFrame().isPresent()
            || (spec.target().runtimeTypes().contains(FramedCrc.class.getName())
                && abstractMethods.stream().anyMatch(MethodCheck::isLayout)));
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

  List<Method> checksums() {
    return List.copyOf(checksums);
  }

  List<Operation> operations() {
    return List.copyOf(operations);
  }

  Set<String> crcMethods() {
    return Set.copyOf(crcMethods);
  }

  private void checkLayoutIsKept() {
    for (Method method : spec.methods()) {
      if (!method.isAbstract() && Set.of(LAYOUT, BYTE_ORDER).contains(method.signature())) {
        report.error(Site.of(method), Message.OVERRIDES_LAYOUT, method.signature());
      }
    }
  }

  /** Generates these default methods of {@code Crc}, unless the interface has its own. */
  private void addFromCrc(Predicate<Method> wanted) {
    Set<String> taken =
        Stream.concat(
                spec.methods().stream().filter(method -> !method.isDeclaredBy(Crc.class)),
                operations.stream().map(Operation::method))
            .map(Method::signature)
            .collect(Collectors.toSet());
    CRC_METHODS.values().stream()
        .filter(method -> wanted.test(method) && !taken.contains(method.signature()))
        .forEach(
            method ->
                operations.add(new Operation(method, Shape.of(method, stateful).orElseThrow())));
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
            method -> operations.add(new Operation(method, Shape.of(method, true).orElseThrow())));
  }

  private static boolean overridesCrc(Method method) {
    return !method.isDeclaredBy(Crc.class)
        && !method.isAbstract()
        && CRC_METHODS.containsKey(method.signature());
  }

  /** Release 1.0.0 had no such method in {@code Crc}, so an interface may have its own. */
  private static boolean isOwnExtend(Method method) {
    return method.signature().equals(EXTEND_BUFFER)
        && method.result().equals("long")
        && !method.isDeclaredBy(Crc.class)
        && !method.isAbstract();
  }

  private static boolean isLayout(Method method) {
    return method.signature().equals(LAYOUT) && method.result().equals(FrameLayout.class.getName());
  }

  private void match(Method method, int width) {
    if ((isFramed() && isLayout(method)) || Refusals.clashesWithObject(method)) {
      return;
    }
    Optional<Shape> shape = Shape.of(method, stateful);
    Method ofCrc = implementsCrc() ? CRC_METHODS.get(method.signature()) : null;
    if (shape.isPresent()) {
      checkTypes(method, shape.get(), width);
      operations.add(new Operation(method, shape.get()));
    } else if (ofCrc != null && !ofCrc.isAbstract()) {
      report.error(Site.of(method), Message.REDECLARED, method.signature());
    } else if (ofCrc != null && ofCrc.result().equals(method.result())) {
      crcMethods.add(method.name());
    } else if (method.parameters().isEmpty()
        && CHECKSUM_TYPES.contains(method.result())
        && !method.isGeneric()) {
      if (width > Long.SIZE) {
        report.error(Site.of(method), Message.WIDE_CHECKSUM, width, method.signature());
      }
      checksums.add(method);
    } else {
      refuse(method, width);
    }
  }

  private void checkTypes(Method method, Shape shape, int width) {
    String fix = Integers.forWidth(width);
    if (shape.givesCrc() && Integers.bits(method.result()) < width) {
      report.error(
          Site.of(method), Message.NARROW_RESULT, method.signature(), method.result(), width, fix);
    }
    method.parameters().stream()
        .limit(shape.crcs())
        .filter(type -> Integers.bits(type) < width)
        .findFirst()
        .ifPresent(
            type ->
                report.error(
                    Site.of(method), Message.NARROW_CRC, method.signature(), type, width, fix));
    if (shape.input() == Input.STREAM && !method.has(Method.Flag.MAY_THROW_IO)) {
      report.error(Site.of(method), Message.STREAM_THROWS, method.signature());
    }
    if (shape.action() == Shape.Action.COPY
        && !spec.target().is(Target.Trait.EXTENDS_CRC_CHECKSUM)) {
      report.error(Site.of(method), Message.COPY_NEEDS_CRC_CHECKSUM, method.declaration());
    }
  }

  private void refuse(Method method, int width) {
    allMatched = false;
    Refusals.refuse(method, stateful, width, report);
  }

  private static Map<String, Method> crcApi() {
    Map<String, Method> methods = new TreeMap<>();
    for (java.lang.reflect.Method member : Crc.class.getMethods()) {
      if (!java.lang.reflect.Modifier.isStatic(member.getModifiers())) {
        List<String> parameters =
            Arrays.stream(member.getParameterTypes()).map(Class::getTypeName).toList();
        Method method =
            new Method(
                Crc.class.getName(),
                List.of(),
                member.getReturnType().getTypeName(),
                member.getName(),
                parameters,
                Arrays.stream(member.getParameters())
                    .map(java.lang.reflect.Parameter::getName)
                    .toList(),
                member.isDefault() ? Set.of() : Set.of(Method.Flag.ABSTRACT));
        methods.put(method.signature(), method);
      }
    }
    return methods;
  }
}
