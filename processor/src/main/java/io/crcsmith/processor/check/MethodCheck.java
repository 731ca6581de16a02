package io.crcsmith.processor.check;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.FrameLayout;
import io.crcsmith.FramedCrc;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.spec.Method;
import io.crcsmith.processor.spec.Site;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.Target;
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
  private static final Set<String> OBJECT_METHODS =
      Set.of("toString()", "hashCode()", "equals(java.lang.Object)");

  private static final Set<String> CHECKSUM_TYPES =
      Set.of(Checksum.class.getName(), CrcChecksum.class.getName());

  private static final String EXTEND_BUFFER = "extend(long, java.nio.ByteBuffer)";
  private static final String LAYOUT = "frameLayout()";

  /** The instance methods of {@link Crc}, by signature. */
  private static final Map<String, Method> CRC_METHODS = crcApi();

  private final Spec spec;
  private final Report report;
  private final List<Method> abstractMethods;
  private final List<Operation> operations = new ArrayList<>();
  private final List<Method> checksums = new ArrayList<>();
  private final Set<String> crcMethods = new TreeSet<>();

  MethodCheck(Spec spec, Report report) {
    this.spec = spec;
    this.report = report;
    this.abstractMethods =
        spec.methods().stream()
            .filter(method -> method.isAbstract() && !OBJECT_METHODS.contains(method.signature()))
            .toList();
  }

  void run(int width) {
    spec.unimplementable()
        .forEach(name -> report.error(new Site.OnType(), Message.KOTLIN_VALUE_CLASS, name));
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
              method -> report.error(site(method), Message.CLASHES_WITH_CRC, method.signature()));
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
    return implementsCrc()
        && spec.methods().stream()
            .anyMatch(method -> method.signature().equals("byteOrder()") && !method.isAbstract());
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
      if (!method.isAbstract() && Set.of(LAYOUT, "byteOrder()").contains(method.signature())) {
        report.error(site(method), Message.OVERRIDES_LAYOUT, method.signature());
      }
    }
  }

  /** Generates these default methods of {@code Crc}, unless the interface has its own. */
  private void addFromCrc(Predicate<Method> wanted) {
    Set<String> taken =
        Stream.concat(
                spec.methods().stream().filter(method -> !method.isOfCrc()),
                operations.stream().map(Operation::method))
            .map(Method::signature)
            .collect(Collectors.toSet());
    CRC_METHODS.values().stream()
        .filter(method -> wanted.test(method) && !taken.contains(method.signature()))
        .forEach(method -> operations.add(new Operation(method, Shape.of(method).orElseThrow())));
  }

  private static boolean overridesCrc(Method method) {
    return !method.isOfCrc() && !method.isAbstract() && CRC_METHODS.containsKey(method.signature());
  }

  /** Release 1.0.0 had no such method in {@code Crc}, so an interface may have its own. */
  private static boolean isOwnExtend(Method method) {
    return method.signature().equals(EXTEND_BUFFER)
        && method.result().equals("long")
        && !method.isOfCrc()
        && !method.isAbstract();
  }

  private static boolean isLayout(Method method) {
    return method.signature().equals(LAYOUT) && method.result().equals(FrameLayout.class.getName());
  }

  private void match(Method method, int width) {
    if (isFramed() && isLayout(method)) {
      return;
    }
    Optional<Shape> shape = Shape.of(method);
    Method ofCrc = implementsCrc() ? CRC_METHODS.get(method.signature()) : null;
    if (shape.isPresent()) {
      checkTypes(method, shape.get(), width);
      operations.add(new Operation(method, shape.get()));
    } else if (ofCrc != null && !ofCrc.isAbstract()) {
      report.error(site(method), Message.REDECLARED, method.signature());
    } else if (ofCrc != null && ofCrc.result().equals(method.result())) {
      crcMethods.add(method.name());
    } else if (method.parameters().isEmpty()
        && CHECKSUM_TYPES.contains(method.result())
        && !method.isGeneric()) {
      if (width > Long.SIZE) {
        report.error(site(method), Message.WIDE_CHECKSUM, width, method.signature());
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
          site(method), Message.NARROW_RESULT, method.signature(), method.result(), width, fix);
    }
    method.parameters().stream()
        .limit(shape.crcs())
        .filter(type -> Integers.bits(type) < width)
        .findFirst()
        .ifPresent(
            type ->
                report.error(
                    site(method), Message.NARROW_CRC, method.signature(), type, width, fix));
    if (shape.input() == Input.STREAM && !method.mayThrowIo()) {
      report.error(site(method), Message.STREAM_THROWS, method.signature());
    }
  }

  private void refuse(Method method, int width) {
    String declared = method.result() + " " + method.signature();
    List<String> types = method.parameters();
    if (types.size() == 2 && Integers.bits(types.get(0)) > 0 && Lists.last(types).equals("int")) {
      report.error(
          site(method), Message.BYTE_OR_BITS, declared, Integers.forWidth(width), method.name());
    } else {
      report.error(
          site(method),
          Message.UNKNOWN_SHAPE,
          declared,
          String.join("; ", Shape.nearest(method, width)));
    }
  }

  private static Site site(Method method) {
    return new Site.OnMethod(method.signature());
  }

  private static Map<String, Method> crcApi() {
    Map<String, Method> methods = new TreeMap<>();
    for (java.lang.reflect.Method member : Crc.class.getMethods()) {
      if (!java.lang.reflect.Modifier.isStatic(member.getModifiers())) {
        List<String> parameters =
            Arrays.stream(member.getParameterTypes()).map(Class::getTypeName).toList();
        Method method =
            new Method(
                member.getName(),
                parameters,
                member.getReturnType().getTypeName(),
                !member.isDefault(),
                false,
                false,
                member.getExceptionTypes().length > 0,
                true);
        methods.put(method.signature(), method);
      }
    }
    return methods;
  }
}
