package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.WildcardTypeName;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.plan.KernelPlan;
import java.lang.reflect.Constructor;

/**
 * Writes the kernel that uses the JDK's {@code CRC32C} in a class that must also run where there is
 * none. It is found by reflection, since Android before API 26 has no method handles.
 */
final class OptionalCrc32cEmitter extends KernelEmitter {
  private final KernelPlan.OptionalCrc32c kernel;

  OptionalCrc32cEmitter(KernelPlan.OptionalCrc32c kernel, ClassScope scope, ByteSource source) {
    super(scope, source, "JDK", /* loadsClass= */ true);
    this.kernel = kernel;
  }

  @Override
  protected Members owner() {
    return scope.nested(
        "JdkCrc", "Reaches the JDK's CRC32C, which Java 8 and older releases of Android lack.");
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "anyConstructor" ->
          ParameterizedTypeName.get(
              ClassName.get(Constructor.class), WildcardTypeName.subtypeOf(Object.class));
      case "constructor" -> constructor();
      case "findConstructor" -> findConstructor();
      case "sliced" -> new SlicesEmitter(kernel.fallback(), scope, source).call();
      case "create" -> create();
      case "feed" -> JdkEmitter.feed("jdk", "~crc", source);
      default -> super.hole(name);
    };
  }

  @Override
  Expr call() {
    return passOn(
        method(
            """
            /** Returns the register after a checked range, by slicing if there is no CRC32C. */
            static int advance(int crc, $data:T data, int offset, int length) {
              if ($constructor:L == null) {
                return $sliced:L;
              }
              $checksum:T jdk = $create:N();
              $feed:L
            }
            """));
  }

  private Expr constructor() {
    return field(
        """
        /** The constructor of CRC32C; null if this JVM has none. */
        private static final $anyConstructor:T CONSTRUCTOR = $findConstructor:N();
        """);
  }

  private String findConstructor() {
    return method(
        """
        /** Returns the constructor of CRC32C, or null. */
        private static $anyConstructor:T findConstructor() {
          try {
            return $class:T.forName("java.util.zip.CRC32C").getConstructor();
          } catch ($exception:T e) {
            return null;
          }
        }
        """);
  }

  private String create() {
    return method(
        """
        /** Returns a new CRC32C, which starts from all ones. */
        private static $checksum:T create() {
          try {
            return ($checksum:T) $constructor:L.newInstance();
          } catch ($reflectiveOperationException:T e) {
            throw new $illegalStateException:T(e);
          }
        }
        """);
  }
}
