package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Holes;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.spi.Support;
import java.util.Map;

/**
 * Writes the kernel that hands the input to the JDK's {@code CRC32} or {@code CRC32C}. The JIT
 * removes the object that this allocates.
 */
final class JdkEmitter extends KernelEmitter {
  private final KernelPlan.Jdk kernel;

  JdkEmitter(KernelPlan.Jdk kernel, ClassScope scope, ByteSource source) {
    super(scope, source, "JDK", /* loadsClass= */ false);
    this.kernel = kernel;
  }

  @Override
  Expr call() {
    return passOn(
        method(
            """
            /** Returns the register after a checked range, by the JDK's CRC, which starts from all ones. */
            private static int intrinsic(int crc, $data:T data, int offset, int length) {
              $type:T jdk = new $type:T();
              $feed:L
            }
            """,
            Map.of("type", kernel.type(), "feed", feed("jdk", "~crc", source))));
  }

  /**
   * Returns the statements that give a range of at least four bytes to one of the JDK's objects,
   * and return the register after it.
   *
   * @param difference our register XOR the one in that object
   */
  static CodeBlock feed(Object jdk, Object difference, ByteSource source) {
    Expr update =
        source == ByteSource.ARRAY
            ? Expr.format("$L.update(data, offset, length)", jdk)
            : Expr.format("$T.update($L, data, offset, length)", Support.class, jdk);
    Map<String, ?> holes =
        Map.of(
            "jdk", jdk,
            "difference", difference,
            "first", source.byteAt("offset"),
            "second", source.byteAt("offset + 1"),
            "third", source.byteAt("offset + 2"),
            "fourth", source.byteAt("offset + 3"),
            "update", update);
    return Template.statements(
        """
        int difference = $difference:L;
        if (difference != 0) {
          // The JDK's register cannot be set, so the difference goes into the first four bytes.
          $jdk:L.update($first:L ^ difference);
          $jdk:L.update($second:L ^ (difference >>> 8));
          $jdk:L.update($third:L ^ (difference >>> 16));
          $jdk:L.update($fourth:L ^ (difference >>> 24));
          offset += 4;
          length -= 4;
        }
        $update:L;
        return ~(int) $jdk:L.getValue();
        """,
        Holes.of(holes));
  }
}
