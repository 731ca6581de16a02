package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.Crc;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.plan.Plan;

/**
 * Writes the check that makes a generated class fail as it loads on a runtime that is too old,
 * rather than at its first long input.
 */
final class ReleaseEmitter {
  private static final int MAJOR = 1;
  private static final int MINOR = 4;

  private ReleaseEmitter() {}

  /**
   * Returns whether the class must check the runtime's release, as one that can call the native
   * kernel must. Any other class calls only what every runtime has, or has a supertype that 1.0.0
   * lacks.
   */
  static boolean isNeeded(Plan plan, ClassScope scope) {
    return !plan.nativeConstants().isEmpty() && !scope.sources().isEmpty();
  }

  /** Returns the statement for the static initialiser. */
  static CodeBlock call(ClassScope scope) {
    return CodeBlock.of("$L();\n", scope.name("requireRuntime"));
  }

  /**
   * Adds the methods that check the release. Later runtimes name themselves. The two that lack the
   * check are told apart by a class.
   */
  static void addHelpers(TypeSpec.Builder type, ClassScope scope) {
    type.addMethod(
        scope
            .helper("requireRuntime")
            .addJavadoc(
                "Fails as the class loads, and not at the first long input, if the runtime is too"
                    + " old.\n")
            .beginControlFlow("try")
            .addStatement("$T.requireRelease($L, $L)", Crc.class, MAJOR, MINOR)
            .nextControlFlow("catch ($T e)", LinkageError.class)
            .addStatement(
                "$T found = $L($S) ? $S$W: $L($S) ? $S : $S",
                String.class,
                scope.name("hasClass"),
                "spi/Carryless",
                "is 1.1.0",
                scope.name("hasClass"),
                "Crc",
                "is 1.0.0",
                "is missing")
            .addStatement(
                "throw new $T($S$W+ found + $S, e)",
                LinkageError.class,
                "this class needs crcsmith-runtime " + MAJOR + "." + MINOR + ".0, but the runtime ",
                "; upgrade or add it")
            .endControlFlow()
            .build());
    type.addMethod(
        scope
            .helper("hasClass")
            .returns(boolean.class)
            .addParameter(String.class, "name")
            .addStatement(
                "return $T.class.getClassLoader()$Z.getResource($S + name + $S) != null",
                scope.self(),
                "io/crcsmith/",
                ".class")
            .build());
  }
}
