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
import io.crcsmith.processor.check.Checked;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.emit.kernel.DispatchEmitter;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.processor.spec.Target;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;

/** Assembles the generated class: its API first, then the dispatch, then kernels and tables. */
public final class ClassEmitter {
  /**
   * javac's warnings would be about the user's interface; "all" is for ECJ, which has many more.
   */
  private static final CodeBlock INHERITED_WARNINGS =
      CodeBlock.of("{$S, $S, $S, $S, $S}", "all", "deprecation", "removal", "serial", "static");

  /** A type, written in full, whose static member is used. */
  private static final Pattern QUALIFIED_OWNER =
      Pattern.compile("(?<![\\w.]|import )(io|java)(?:\\.[a-z]+)+\\.[A-Z]\\w*+(?=\\.(?!class\\b))");

  private ClassEmitter() {}

  /** Returns the source, in ASCII. */
  public static String emit(Checked spec, Plan plan) {
    Target target = spec.target();
    Scope scope = new Scope(target, plan.layout(), spec.standalone());
    TypeSpec.Builder type =
        TypeSpec.classBuilder(scope.self())
            .addModifiers(FINAL)
            .addJavadoc(ClassDoc.of(spec, plan, scope));
    if (target.is(Target.Trait.EXPOSED)) {
      type.addModifiers(PUBLIC);
    }
    if (target.is(Target.Trait.SEES_GENERATED)) {
      type.addAnnotation(
          AnnotationSpec.builder(ClassName.bestGuess(Target.GENERATED))
              .addMember("value", "$S", "io.crcsmith.processor.CrcProcessor")
              .build());
    }
    type.addAnnotation(
        AnnotationSpec.builder(SuppressWarnings.class)
            .addMember("value", INHERITED_WARNINGS)
            .build());
    type.addSuperinterface(scope.userInterface());
    if (spec.framed()) {
      type.addSuperinterface(FramedCrc.class);
    } else if (spec.implementsCrc() && !target.is(Target.Trait.EXTENDS_CRC)) {
      type.addSuperinterface(Crc.class);
    }
    // Inherited member types hide imports, so types of those names are written in full.
    type.alwaysQualify(target.memberNames().stream().sorted().toArray(String[]::new));
    type.addField(
        FieldSpec.builder(scope.self(), "INSTANCE", PUBLIC, STATIC, FINAL)
            .addJavadoc("The one instance, for any number of threads.\n")
            .initializer("new $T()", scope.self())
            .build());
    type.addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());

    if (!target.memberNames().contains("readResolve")) {
      addSerialForm(type);
    }
    ApiEmitter api = new ApiEmitter(spec, plan, scope);
    api.addTo(type);
    new CrcApiEmitter(spec, plan, scope).addTo(type);
    scope.register().addTo(type);
    new DispatchEmitter(plan, scope).addTo(type, api.texts());
    SupportEmitter.addTo(type, scope);
    // Any other class calls only what every runtime has, or has a supertype that 1.0.0 lacks.
    if (!plan.keys().isEmpty() && !scope.sources().isEmpty()) {
      ReleaseEmitter.addTo(type, scope);
    }
    String source = JavaFile.builder(target.packageName(), type.build()).build().toString();
    return ascii(unobscured(source, target.fieldNames()));
  }

  /** The class has no state, so a stream holds its name and nothing else. */
  private static void addSerialForm(TypeSpec.Builder type) {
    type.addSuperinterface(Serializable.class)
        .addField(
            FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
                .initializer("1L")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("readResolve")
                .addModifiers(PRIVATE)
                .returns(Object.class)
                .addStatement("return INSTANCE")
                .build());
  }

  /**
   * In an expression, an inherited constant named {@code io} or {@code java} hides that package. In
   * a cast it does not, and a static member may be reached through a null.
   */
  private static String unobscured(String source, Set<String> fieldNames) {
    return QUALIFIED_OWNER
        .matcher(source)
        .replaceAll(owner -> fieldNames.contains(owner.group(1)) ? "(($0) null)" : "$0");
  }

  /** Only identifiers can be outside ASCII, and there an escape means the same in any encoding. */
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
