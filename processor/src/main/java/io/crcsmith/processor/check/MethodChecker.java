package io.crcsmith.processor.check;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;
import io.crcsmith.FrameLayout;
import io.crcsmith.FramedCrc;
import io.crcsmith.frame.LayoutAttributes;
import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.DeclaredParameter;
import io.crcsmith.processor.spec.Deprecation;
import io.crcsmith.processor.spec.Role;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Checksum;
import javax.lang.model.element.Modifier;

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
  private final MethodContext context;
  private boolean allMatched = true;

  MethodChecker(
      Spec spec, int width, boolean refIn, LayoutAttributes layout, ProblemReport report) {
    this.spec = spec;
    this.report = report;
    this.abstractMethods =
        spec.methods().stream()
            .filter(method -> method.isAbstract() && !isLeftToObject(method))
            .toList();
    this.stateful =
        spec.target().is(TargetType.Trait.EXTENDS_CHECKSUM)
            || MethodShape.areStateful(abstractMethods);
    this.context =
        new MethodContext(
            spec.methods(),
            stateful,
            !spec.target().is(TargetType.Trait.CLASS_ONLY),
            spec.crcFrame().isPresent(),
            width,
            refIn,
            layout);
  }

  void run() {
    int width = context.width();
    spec.unimplementable()
        .forEach(
            name -> report.error(new SourceLocation.OnType(), Message.KOTLIN_VALUE_CLASS, name));
    spec.methods().stream().filter(this::clashesWithObject).forEach(this::refuse);
    spec.methods().stream().filter(method -> !method.isAbstract()).forEach(this::refuseRoles);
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
      if (!tooWide || !CRC_METHODS.containsKey(method.signature())) {
        match(method);
      }
    }
    if (implementsCrc() && spec.methods().stream().noneMatch(MethodChecker::isOwnExtend)) {
      addFromCrc(method -> method.signature().equals(EXTEND_BUFFER));
    } else if (implementsCrc() && !spec.target().is(TargetType.Trait.EXTENDS_CRC)) {
      crcMethods.add(CheckedSpec.OWN_EXTEND_BUFFER);
    }
    checkLayoutIsKept();
    if (implementsCrc()) {
      // The default of Crc reads the layout as it goes, and this has it compiled in.
      addFromCrc(method -> method.name().equals("seal"));
    }
    if (implementsCrc() && spec.methods().stream().anyMatch(MethodChecker::overridesCrc)) {
      // The defaults of Crc call its other methods, which here are the user's.
      addFromCrc(method -> Set.of("append", "toBytes", "combine").contains(method.name()));
    }
    addBufferUpdate();
  }

  MethodContext context() {
    return context;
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
        || operations.stream().anyMatch(operation -> operation.action().usesLayout());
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
      if (!method.isAbstract()
          && isFramed()
          && Set.of(LAYOUT, BYTE_ORDER).contains(method.signature())) {
        report.error(SourceLocation.of(method), Message.OVERRIDES_LAYOUT, method.signature());
      } else if (!method.isAbstract()
          && method.signature().equals(LAYOUT)
          && spec.target().is(TargetType.Trait.EXTENDS_FRAMED_CRC)) {
        report.error(SourceLocation.of(method), Message.LAYOUT_BY_METHOD);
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
        .forEach(method -> operations.add(MethodShape.of(method, stateful).orElseThrow()));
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
        .forEach(method -> operations.add(MethodShape.of(method, true).orElseThrow()));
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

  /** Returns whether a method only repeats one of {@code Object}, as an interface may. */
  private boolean isLeftToObject(DeclaredMethod method) {
    return ObjectMethods.implement(method) && !spec.target().is(TargetType.Trait.CLASS_ONLY);
  }

  private boolean clashesWithObject(DeclaredMethod method) {
    return ObjectMethods.clashesWith(method)
        || (ObjectMethods.implement(method) && !isLeftToObject(method));
  }

  private void match(DeclaredMethod method) {
    if ((isFramed() && isLayout(method)) || clashesWithObject(method) || !agreesWithTwins(method)) {
      return;
    }
    Optional<Operation> operation = MethodShape.of(method, stateful);
    DeclaredMethod ofCrc = implementsCrc() ? CRC_METHODS.get(method.signature()) : null;
    if (operation.isPresent()) {
      check(operation.get());
    } else if (ofCrc != null && ofCrc.result().equals(method.result())) {
      crcMethods.add(method.name());
    } else if (method.parameters().isEmpty()
        && CHECKSUM_TYPES.contains(method.result())
        && !method.isGeneric()) {
      if (context.width() > Long.SIZE) {
        report.error(
            SourceLocation.of(method), Message.WIDE_CHECKSUM, context.width(), method.signature());
      }
      checksums.add(method);
    } else {
      refuse(method);
    }
  }

  private void check(Operation operation) {
    DeclaredMethod method = operation.method();
    List<ProblemReport.Problem> errors = OperationChecker.errors(operation, context);
    errors.forEach(report::add);
    List<Integer> narrow = OperationChecker.narrowCrcs(operation, context);
    for (int index : narrow) {
      DeclaredParameter parameter = method.parameters().get(index);
      Role role = operation.roles().get(index);
      report.error(
          SourceLocation.of(method, index),
          Message.NARROW_CRC,
          parameter.name(),
          role.meaning(),
          parameter.type(),
          context.width(),
          new Advice(method, context).forNarrow(index));
    }
    if (operation.action() == Action.COPY
        && !spec.target().is(TargetType.Trait.EXTENDS_CRC_CHECKSUM)) {
      report.error(
          SourceLocation.of(method), Message.COPY_NEEDS_CRC_CHECKSUM, method.declaration());
    }
    if (operation.action().usesState() && method.modifiers().contains(Modifier.STATIC)) {
      report.error(
          SourceLocation.of(method),
          Message.STATIC_STATE,
          method.declaration(),
          operation.action().summary());
    }
    if (errors.isEmpty() && narrow.isEmpty()) {
      operations.add(operation);
    } else {
      allMatched = false;
    }
  }

  /**
   * Reports a method that another declaration gives other roles. One that has no meaning without
   * annotations leaves the roles to a declaration that overrides it.
   */
  private boolean agreesWithTwins(DeclaredMethod method) {
    List<Role> roles = MethodShape.roles(method);
    for (DeclaredMethod twin : method.twins()) {
      List<Role> others = MethodShape.roles(twin);
      if (!roles.equals(others)
          && (twin.hasMarks() || MethodShape.of(twin, stateful).isPresent())) {
        int index =
            IntStream.range(0, Math.min(roles.size(), others.size()))
                .filter(i -> roles.get(i) != others.get(i))
                .findFirst()
                .orElse(Math.min(roles.size(), others.size()));
        boolean ofApi =
            Stream.of(Crc.class, Checksum.class, CrcChecksum.class).anyMatch(twin::isDeclaredBy);
        report.error(
            SourceLocation.of(method, index),
            ofApi ? Message.ROLE_CHANGES_API : Message.ROLES_DIFFER,
            method.declaration(),
            twin.owner(),
            index < others.size() ? others.get(index).meaning() : "without a role");
        allMatched = false;
        return false;
      }
    }
    return true;
  }

  private void refuseRoles(DeclaredMethod method) {
    for (int i = 0; i < method.parameters().size(); i++) {
      for (Role role : method.parameters().get(i).marks()) {
        report.error(
            SourceLocation.of(method, i), Message.ROLE_WITH_BODY, role.written(), method.name());
      }
    }
  }

  /** Reports a method that clashes with one of {@code Object}, or is abstract and has no shape. */
  private void refuse(DeclaredMethod method) {
    allMatched = false;
    String declared = method.declaration();
    if (clashesWithObject(method)) {
      report.error(
          SourceLocation.of(method),
          Message.CLASHES_WITH_OBJECT,
          declared,
          ObjectMethods.otherName(method));
    } else if (method.isGeneric()) {
      report.error(
          SourceLocation.of(method),
          Message.GENERIC_METHOD,
          declared,
          "<" + String.join(", ", method.typeParameters()) + ">");
    } else {
      SourceLocation location =
          IntStream.range(0, method.parameters().size())
              .filter(i -> method.parameters().get(i).isMarked())
              .mapToObj(i -> SourceLocation.of(method, i))
              .findFirst()
              .orElse(SourceLocation.of(method));
      report.error(
          location,
          MethodShape.roles(method).equals(List.of(Role.DATA, Role.OFFSET))
              ? Message.AMBIGUOUS_INT
              : Message.UNKNOWN_SHAPE,
          declared,
          context.allowsBodies()
              ? "give it a body"
              : "write it by hand in a class that calls this one",
          new Advice(method, context).forRefused());
    }
  }

  private static Map<String, DeclaredMethod> crcApi() {
    Map<String, DeclaredMethod> methods = new TreeMap<>();
    for (java.lang.reflect.Method member : Crc.class.getMethods()) {
      if (!java.lang.reflect.Modifier.isStatic(member.getModifiers())) {
        List<DeclaredParameter> parameters =
            Arrays.stream(member.getParameters())
                .map(
                    parameter ->
                        new DeclaredParameter(
                            parameter.getType().getTypeName(), parameter.getName(), List.of()))
                .toList();
        DeclaredMethod method =
            new DeclaredMethod(
                Crc.class.getName(),
                List.of(),
                member.getReturnType().getTypeName(),
                member.getName(),
                parameters,
                member.isDefault() ? Set.of() : Set.of(DeclaredMethod.Flag.ABSTRACT),
                Set.of(),
                Deprecation.NONE,
                List.of());
        methods.put(method.signature(), method);
      }
    }
    return methods;
  }
}
