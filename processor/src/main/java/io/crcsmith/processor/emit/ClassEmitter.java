package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.Crc;
import io.crcsmith.FramedCrc;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.check.Operation;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.JavaTypes;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.spec.TargetType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.Checksum;

/** Assembles the generated class: its declaration, its constructor and its public methods. */
public final class ClassEmitter {
  /**
   * The warnings that the class suppresses. javac's warnings would be about the user's interface;
   * "all" is for ECJ, which has many more.
   */
  private static final CodeBlock INHERITED_WARNINGS =
      CodeBlock.of(
          "{$S, $S, $S, $S, $S, $S}", "all", "cast", "deprecation", "removal", "serial", "static");

  /** A type, written in full, whose static member is used. */
  private static final Pattern QUALIFIED_OWNER =
      Pattern.compile("(?<![\\w.]|import )(io|java)(?:\\.[a-z]+)+\\.[A-Z]\\w*+(?=\\.(?!class\\b))");

  /** A Javadoc comment that fits on one line, which JavaPoet writes on three. */
  private static final Pattern SHORT_JAVADOC =
      Pattern.compile("/\\*\\*\\n *\\* (.{1,89})\\n *\\*/");

  private ClassEmitter() {}

  /** Returns the source, in ASCII. The class's Javadoc ends with some given text. */
  public static String emit(CheckedSpec spec, Plan plan, String endOfJavadoc) {
    List<Operation> operations = inReadingOrder(spec);
    Set<String> parameters = new TreeSet<>();
    for (Operation operation : operations) {
      parameters.addAll(Arguments.names(operation, !spec.hasInterface()));
    }
    ClassScope scope = new ClassScope(spec, plan, parameters);
    TargetType target = spec.target();
    TypeSpec.Builder type = scope.members().declaration().addModifiers(FINAL);
    type.addJavadoc(new ClassDoc(scope).write()).addJavadoc("$L", endOfJavadoc);
    if (target.is(TargetType.Trait.PUBLIC)) {
      type.addModifiers(PUBLIC);
    }
    addSupertypes(type, spec, scope);
    // Inherited members and parameters hide imports, so types of those names are written in full.
    Set<String> hiding = new TreeSet<>(parameters);
    hiding.addAll(target.memberNames());
    type.alwaysQualify(hiding.toArray(new String[0]));
    addConstruction(type, spec, scope.members().type());
    for (Operation operation : operations) {
      scope.members().add(new PublicMethodEmitter(scope, operation).emit());
    }
    new CrcApiEmitter(scope).addMethods();
    if (spec.hasInterface() && !spec.stateful() && !target.memberNames().contains("readResolve")) {
      addSerialForm(scope.members());
    }
    if (spec.stateful() && target.is(TargetType.Trait.EXTENDS_SERIALIZABLE)) {
      PublicMethodEmitter.state(scope, ByteSource.ARRAY).prepareForSerialisation();
    }
    if (scope.needsCurrentRuntime()) {
      type.addStaticBlock(ReleaseEmitter.check());
    }
    // A standalone class must not name the runtime, even in an annotation.
    List<AnnotationSpec> marker =
        target.is(TargetType.Trait.SEES_MARKER) && !spec.standalone()
            ? List.of(AnnotationSpec.builder(ClassName.bestGuess(TargetType.MARKER)).build())
            : List.of();
    // The marker comes first, so that it is the one that is imported. Within the class, an
    // inherited type named io would hide its package.
    type.addAnnotations(marker);
    if (spec.hasInterface()) {
      addAnnotations(type, target);
    }
    // Beside a user's interface, only an import keeps a class named String from being taken for the
    // JDK's.
    String source =
        JavaFile.builder(target.packageName(), scope.finish(marker))
            .skipJavaLangImports(!spec.hasInterface())
            .build()
            .toString();
    parameters.addAll(target.fieldNames());
    source = SHORT_JAVADOC.matcher(source).replaceAll("/** $1 */");
    return ascii(bypassHiddenPackages(source, parameters));
  }

  /**
   * Returns the methods of an interface by what they do, and those of a command as they were given.
   */
  private static List<Operation> inReadingOrder(CheckedSpec spec) {
    List<Operation> operations = new ArrayList<>(spec.operations());
    if (spec.hasInterface()) {
      operations.sort(Comparator.comparing(Operation::action));
    }
    return operations;
  }

  private static void addSupertypes(TypeSpec.Builder type, CheckedSpec spec, ClassScope scope) {
    if (spec.hasInterface()) {
      type.addSuperinterface(scope.userInterface());
    } else if (spec.target().is(TargetType.Trait.EXTENDS_CHECKSUM)) {
      type.addSuperinterface(Checksum.class);
    }
    if (spec.framed()) {
      type.addSuperinterface(FramedCrc.class);
    } else if (spec.implementsCrc() && !spec.target().is(TargetType.Trait.EXTENDS_CRC)) {
      type.addSuperinterface(Crc.class);
    }
  }

  private static void addConstruction(TypeSpec.Builder type, CheckedSpec spec, ClassName self) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    if (spec.stateful()) {
      constructor
          .addModifiers(PUBLIC)
          .addJavadoc("Starts a running CRC that has seen no input. It is not thread-safe.\n");
    } else if (!spec.hasInterface()
        && spec.operations().stream()
            .anyMatch(
                operation -> !PublicMethodEmitter.modifiers(spec, operation).contains(STATIC))) {
      constructor
          .addModifiers(PUBLIC)
          .addJavadoc("Creates an instance, which has no state and is thread-safe.\n");
    } else {
      constructor.addModifiers(PRIVATE);
    }
    type.addMethod(constructor.build());
    if (spec.hasInterface() && !spec.stateful()) {
      type.addField(
          FieldSpec.builder(self, "INSTANCE", PUBLIC, STATIC, FINAL)
              .addJavadoc("The one instance, for any number of threads.\n")
              .initializer("new $T()", self)
              .build());
    }
  }

  private static void addAnnotations(TypeSpec.Builder type, TargetType target) {
    type.addAnnotations(JavaTypes.annotations(target.deprecation()));
    if (target.is(TargetType.Trait.SEES_GENERATED)) {
      type.addAnnotation(
          AnnotationSpec.builder(ClassName.bestGuess(TargetType.GENERATED))
              .addMember("value", "$S", "io.crcsmith.processor.CrcProcessor")
              .build());
    }

    type.addAnnotation(
        AnnotationSpec.builder(SuppressWarnings.class)
            .addMember("value", INHERITED_WARNINGS)
            .build());
  }

  /** Makes a class without state serialisable. A stream then holds its name and nothing else. */
  private static void addSerialForm(Members members) {
    members
        .declaration()
        .addSuperinterface(Serializable.class)
        .addField(
            FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
                .initializer("1L")
                .build());
    members.add(
        MethodSpec.methodBuilder("readResolve")
            .addJavadoc(
                """
                Keeps deserialisation from making a second instance.

                @return the one instance
                """)
            .addModifiers(PRIVATE)
            .returns(Object.class)
            .addStatement("return INSTANCE")
            .build());
  }

  /**
   * Returns the source with a cast around each type whose package is hidden. In an expression, a
   * variable named {@code io} or {@code java} hides that package. In a cast it does not, and a
   * static member may be reached through a null.
   */
  private static String bypassHiddenPackages(String source, Set<String> variables) {
    if (!variables.contains("io") && !variables.contains("java")) {
      return source;
    }
    return QUALIFIED_OWNER
        .matcher(source)
        .replaceAll(owner -> variables.contains(owner.group(1)) ? "(($0) null)" : "$0");
  }

  /**
   * Returns the source with Unicode escapes for all that is not ASCII. Only identifiers can be
   * outside ASCII, and there an escape means the same in any encoding.
   */
  private static String ascii(String source) {
    StringBuilder ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char letter = source.charAt(i);
      if (letter < 0x80) {
        ascii.append(letter);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(letter));
      }
    }
    return ascii.toString();
  }
}
