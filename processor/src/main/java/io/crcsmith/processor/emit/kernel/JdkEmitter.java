package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.spi.Support;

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
    return source
        .kernel(
            scope
                .members()
                .helper(
                    "intrinsic",
                    "Returns the register after a checked range, by the JDK's CRC, which starts"
                        + " from all ones."),
            TypeName.INT)
        .is(
            (body, arguments) ->
                feed(
                    body,
                    body.local(kernel.type(), "jdk", Expr.format("new $T()", kernel.type())),
                    "~crc",
                    source))
        .call("crc", "data", "offset", "length");
  }

  /**
   * Gives a range of at least four bytes to one of the JDK's objects, and returns the register
   * after it.
   *
   * @param difference our register XOR the one in that object
   */
  static Expr feed(Body body, Expr jdk, Object difference, ByteSource source) {
    Expr bits = body.local(int.class, "difference", difference);
    body.open("if ($L != 0)", bits)
        .comment(
            "The JDK's register cannot be set, so the difference goes into the first four bytes.");
    for (int at = 0; at < Integer.BYTES; at++) {
      body.add(
          "$L",
          jdk.invoke(
              "update",
              source.byteAt("data", Expr.of("offset").plus(at)).xor(bits.shift(-8 * at))));
    }
    body.add("offset += 4").add("length -= 4").close();
    body.add(
        "$L",
        source == ByteSource.ARRAY
            ? jdk.invoke("update", "data", "offset", "length")
            : Expr.format("$T.update($L, data, offset, length)", Support.class, jdk));
    return jdk.invoke("getValue").cast(int.class).unary("~");
  }
}
