package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.plan.KernelPlan;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.zip.Checksum;

/**
 * Writes the kernel that uses the JDK's {@code CRC32C} in a class that must also run where there is
 * none. It is found by reflection, since Android before API 26 has no method handles.
 */
final class OptionalCrc32cEmitter implements KernelEmitter {
  private static final TypeName ANY_CONSTRUCTOR =
      ParameterizedTypeName.get(
          ClassName.get(Constructor.class), WildcardTypeName.subtypeOf(Object.class));

  private final KernelPlan.OptionalCrc32c kernel;
  private final ClassScope scope;

  OptionalCrc32cEmitter(KernelPlan.OptionalCrc32c kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
  }

  @Override
  public String name() {
    return "JDK";
  }

  @Override
  public boolean loadsClass() {
    return true;
  }

  @Override
  public Expr call(ByteSource source) {
    return KernelEmitter.passOn(
        jdkCrc()
            .helper(
                "advance",
                "Returns the register after a checked range, by slicing if there is no CRC32C.")
            .advancesOver(source)
            .calledFromOutside()
            .body(
                """
                if ($constructor:L == null) {
                  return $sliced:L;
                }
                $checksum:T jdk = $create:N();
                $feed:L
                """,
                () ->
                    Map.of(
                        "constructor", constructor(),
                        "sliced", new SlicesEmitter(kernel.fallback(), scope).call(source),
                        "create", create(),
                        "feed", JdkEmitter.feed("jdk", "~crc", source))));
  }

  private Members jdkCrc() {
    return scope.nested(
        "JdkCrc", "Reaches the JDK's CRC32C, which Java 8 and older releases of Android lack.");
  }

  private Expr constructor() {
    return jdkCrc()
        .constant(
            "CONSTRUCTOR",
            ANY_CONSTRUCTOR,
            "The constructor of CRC32C; null if this JVM has none.",
            () -> Expr.call(findConstructor()));
  }

  private String findConstructor() {
    return jdkCrc()
        .helper("findConstructor", "Returns the constructor of CRC32C, or null.")
        .returns(ANY_CONSTRUCTOR)
        .body(
            """
            try {
              return $class:T.forName("java.util.zip.CRC32C").getConstructor();
            } catch ($exception:T e) {
              return null;
            }
            """);
  }

  private String create() {
    return jdkCrc()
        .helper("create", "Returns a new CRC32C, which starts from all ones.")
        .returns(Checksum.class)
        .body(
            """
            try {
              return ($checksum:T) $constructor:L.newInstance();
            } catch ($reflectiveOperationException:T e) {
              throw new $illegalStateException:T(e);
            }
            """,
            () -> Map.of("constructor", constructor()));
  }
}
