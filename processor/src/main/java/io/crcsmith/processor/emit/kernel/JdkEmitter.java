package io.crcsmith.processor.emit.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.emit.code.Source;
import io.crcsmith.processor.plan.Kernel;
import java.util.List;

/** Hands the input to one of the JDK's intrinsic CRCs. The JIT removes the object. */
final class JdkEmitter implements KernelEmitter {
  private final Kernel.Jdk kernel;
  private final Scope scope;

  JdkEmitter(Kernel.Jdk kernel, Scope scope) {
    this.kernel = kernel;
    this.scope = scope;
  }

  @Override
  public CodeBlock call() {
    return CodeBlock.of("$L(crc, data, offset, length)", scope.name("intrinsic"));
  }

  @Override
  public void addTo(TypeSpec.Builder type) {
    for (Source source : scope.standalone() ? List.of(Source.ARRAY) : scope.sources()) {
      MethodSpec.Builder method =
          scope
              .kernel(scope.name("intrinsic"), source)
              .addModifiers(PRIVATE)
              .addStatement("$1T jdk = new $1T()", kernel.type());
      method
          .beginControlFlow("if (crc != -1)")
          .addComment(
              "The JDK starts from all ones; any difference goes into the first four bytes.");
      for (int at = 0; at < Integer.BYTES; at++) {
        method.addStatement(
            "jdk.update($L ^ $L)", source.byteAt("offset", at), Code.shift("~crc", -8 * at));
      }
      method.addStatement("offset += 4").addStatement("length -= 4").endControlFlow();
      method.addStatement(
          source == Source.ARRAY
              ? CodeBlock.of("jdk.update(data, offset, length)")
              : CodeBlock.of("$L(jdk, data, offset, length)", scope.support("update")));
      type.addMethod(method.addStatement("return ~(int) jdk.getValue()").build());
    }
  }
}
