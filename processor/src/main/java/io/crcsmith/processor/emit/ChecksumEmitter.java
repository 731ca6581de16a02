package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.emit.kernel.RunningRegisterEmitter;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.spi.RunningCrc;
import java.nio.ByteBuffer;
import java.util.zip.Checksum;

/** Writes the nested class whose instances {@code newChecksum()} returns. */
final class ChecksumEmitter {
  private final ClassScope scope;
  private final RunningRegisterEmitter state;

  ChecksumEmitter(Plan plan, ClassScope scope) {
    this.scope = scope;
    this.state = new RunningRegisterEmitter(plan, scope);
  }

  TypeSpec emit() {
    ClassName self = scope.nested("Running");
    TypeSpec.Builder type =
        scope.nestedClass("Running", "A running CRC, for one thread at a time.");
    type.addMethod(
        MethodSpec.methodBuilder("create")
            .addJavadoc("Lets the outer class be verified without loading this one.\n")
            .addModifiers(STATIC)
            .returns(scope.standalone() ? Checksum.class : CrcChecksum.class)
            .addStatement("return new $T()", self)
            .build());
    addChecksumMethods(type);
    if (scope.standalone()) {
      type.addSuperinterface(Checksum.class);
    } else {
      addRunningCrcMethods(type.superclass(RunningCrc.class), self);
    }
    state.addTo(type);
    return type.build();
  }

  private void addChecksumMethods(TypeSpec.Builder type) {
    type.addMethod(
        Snippets.override("update")
            .addParameter(int.class, "value")
            .addStatement(
                state.set(CodeBlock.of("$L($L, value)", scope.name("step"), state.field())))
            .build());
    type.addMethod(
        ByteSource.ARRAY
            .addRange(Snippets.override("update"))
            .addCode(scope.checkRange("data"))
            .addStatement(add(ByteSource.ARRAY, "data, offset, length"))
            .build());
    type.addMethod(
        Snippets.override("getValue")
            .returns(long.class)
            .addStatement("return $L($L)", scope.name("finish"), state.field())
            .build());
    type.addMethod(
        Snippets.override("reset").addStatement(state.set(scope.register().init())).build());
  }

  private void addRunningCrcMethods(TypeSpec.Builder type, ClassName self) {
    type.addMethod(
        Snippets.override("update")
            .addParameter(ByteBuffer.class, "data")
            .addStatement(add(ByteSource.BUFFER, "data, data.position(), data.remaining()"))
            .addCode(scope.moveTo("data", "data.limit()"))
            .build());
    type.addMethod(
        Snippets.overrideProtected("setValue")
            .addParameter(long.class, "value")
            .addStatement(state.set(scope.name("resume") + "(value)"))
            .build());
    type.addMethod(
        Snippets.overrideProtected("model")
            .returns(CrcModel.class)
            .addStatement("return $T.VALUE", scope.nested("Model"))
            .build());
    type.addMethod(
        Snippets.overrideProtected("fresh")
            .returns(RunningCrc.class)
            .addStatement("return new $T()", self)
            .build());
  }

  private CodeBlock add(ByteSource source, String range) {
    return state.set(CodeBlock.of("$L($L, $L)", state.advance(source), state.field(), range));
  }
}
