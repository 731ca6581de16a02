package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.plan.KernelPlan;
import java.util.List;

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
  public CodeBlock call() {
    return CodeBlock.of("$L(crc, data, offset, length)", scope.name("intrinsic"));
  }

  @Override
  public void addTo(TypeSpec.Builder type) {
    for (ByteSource source : scope.standalone() ? List.of(ByteSource.ARRAY) : scope.sources()) {
      type.addMethod(
          scope
              .kernel(scope.name("intrinsic"), source)
              .addJavadoc(
                  "Returns the register after a checked range, by the JDK's CRC, which starts from"
                      + " all ones.\n")
              .addModifiers(PRIVATE)
              .addStatement("$1T jdk = new $1T()", kernel.type())
              .addCode(feed("jdk", "~crc", source))
              .build());
    }
  }

  /**
   * Returns the statements that give a range of at least four bytes to one of the JDK's objects,
   * and return the register after it.
   *
   * @param difference our register XOR the one in that object
   */
  CodeBlock feed(String jdk, String difference, ByteSource source) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement("int difference = $L", difference)
            .beginControlFlow("if (difference != 0)")
            .add(
                "// The JDK's register cannot be set, so the difference goes into the first four"
                    + " bytes.\n");
    for (int at = 0; at < Integer.BYTES; at++) {
      code.addStatement(
          "$L.update($L ^ $L)",
          jdk,
          source.byteAt("offset", at),
          Snippets.shift("difference", -8 * at));
    }
    return code.addStatement("offset += 4")
        .addStatement("length -= 4")
        .endControlFlow()
        .addStatement(
            source == ByteSource.ARRAY
                ? CodeBlock.of("$L.update(data, offset, length)", jdk)
                : CodeBlock.of("$L($L, data, offset, length)", scope.support("update"), jdk))
        .addStatement("return ~(int) $L.getValue()", jdk)
        .build();
  }
}
