package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.spi.Support;
import java.util.Map;

/**
 * Writes the kernel that hands the input to the JDK's {@code CRC32} or {@code CRC32C}. The JIT
 * removes the object that this allocates.
 */
final class JdkEmitter implements KernelEmitter {
  private final KernelPlan.Jdk kernel;
  private final ClassScope scope;

  JdkEmitter(KernelPlan.Jdk kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
  }

  @Override
  public String name() {
    return "JDK";
  }

  @Override
  public Expr call(ByteSource source) {
    return KernelEmitter.passOn(
        scope
            .members()
            .helper(
                "intrinsic",
                "Returns the register after a checked range, by the JDK's CRC, which starts from"
                    + " all ones.")
            .advancesOver(source)
            .body(
                """
                $type:T jdk = new $type:T();
                $feed:L
                """,
                () -> Map.of("type", kernel.type(), "feed", feed("jdk", "~crc", source))));
  }

  /**
   * Returns the statements that give a range of at least four bytes to one of the JDK's objects,
   * and return the register after it.
   *
   * @param difference our register XOR the one in that object
   */
  static CodeBlock feed(String jdk, String difference, ByteSource source) {
    Expr update =
        source == ByteSource.ARRAY
            ? Expr.format("$N.update(data, offset, length)", jdk)
            : Expr.format("$T.update($N, data, offset, length)", Support.class, jdk);
    return Template.fill(
        """
        int difference = $difference:L;
        if (difference != 0) {
          // The JDK's register cannot be set, so the difference goes into the first four bytes.
          $jdk:N.update($first:L ^ difference);
          $jdk:N.update($second:L ^ (difference >>> 8));
          $jdk:N.update($third:L ^ (difference >>> 16));
          $jdk:N.update($fourth:L ^ (difference >>> 24));
          offset += 4;
          length -= 4;
        }
        $update:L;
        return ~(int) $jdk:N.getValue();
        """,
        Map.of(
            "jdk", jdk,
            "difference", difference,
            "first", source.byteAt("data", "offset"),
            "second", source.byteAt("data", "offset + 1"),
            "third", source.byteAt("data", "offset + 2"),
            "fourth", source.byteAt("data", "offset + 3"),
            "update", update));
  }
}
