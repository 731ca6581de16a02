package io.crcsmith.processor.check;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.FrameLayout;
import io.crcsmith.FramedCrc;
import io.crcsmith.processor.spec.Method;
import io.crcsmith.processor.spec.Site;
import io.crcsmith.processor.spec.Spec;
import io.crcsmith.processor.spec.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
      crcMethods.add(Checked.EXTEND_BUFFER);
    } else if (implementsCrc() && !spec.target().is(Target.Trait.EXTENDS_CRC)) {
      crcMethods.add(Checked.OWN_EXTEND_BUFFER);
    }
    if (isFramed()) {
      addFrameMethods();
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

  /** The default {@code seal} of {@code Crc} knows no layout, so the class gets its own. */
  private void addFrameMethods() {
    Set<String> users = new HashSet<>();
    for (Method method : spec.methods()) {
      if (!method.isOfCrc()) {
        users.add(method.signature());
      }
      if (!method.isAbstract() && Set.of(LAYOUT, "byteOrder()").contains(method.signature())) {
        report.error(site(method), Message.OVERRIDES_LAYOUT, method.signature());
      }
    }
    CRC_METHODS.values().stream()
        .filter(method -> method.name().equals("seal") && !users.contains(method.signature()))
        .forEach(
            method ->
                operations.add(
                    new Operation(
                        "seal",
                        Operation.Input.of(method).orElseThrow(),
                        Operation.Result.VOID,
                        false,
                        false)));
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
    Optional<Operation.Input> input = Operation.Input.of(method);
    Optional<Operation.Result> result = Operation.Result.of(method);
    Method ofCrc = implementsCrc() ? CRC_METHODS.get(method.signature()) : null;
    if (ofCrc != null && !ofCrc.isAbstract()) {
      report.error(site(method), Message.REDECLARED, method.signature());
    } else if (input.isPresent() && result.isPresent() && !method.isGeneric()) {
      if (!result.get().holds(width)) {
        String fix = width <= Integer.SIZE ? "int" : width <= Long.SIZE ? "long" : "BigInteger";
        report.error(
            site(method), Message.NARROW_RESULT, method.signature(), method.result(), width, fix);
      }
      operations.add(
          new Operation(
              method.name(),
              input.get(),
              result.get(),
              method.result().contains("."),
              method.isVarArgs()));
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
      report.error(site(method), Message.UNKNOWN_SHAPE, method.result() + " " + method.signature());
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
                true);
        methods.put(method.signature(), method);
      }
    }
    return methods;
  }
}
