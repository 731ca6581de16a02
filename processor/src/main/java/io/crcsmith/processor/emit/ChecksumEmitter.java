package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.emit.code.Source;
import io.crcsmith.processor.plan.Kernel;
import io.crcsmith.processor.plan.Layout;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.spi.RunningCrc;
import io.crcsmith.spi.Support;
import java.nio.ByteBuffer;
import java.util.zip.Checksum;

/** The class behind {@code newChecksum()}. */
final class ChecksumEmitter {
  private final Plan plan;
  private final Scope scope;

  ChecksumEmitter(Plan plan, Scope scope) {
    this.plan = plan;
    this.scope = scope;
  }

  TypeSpec emit() {
    ClassName self = scope.nested("Running");
    TypeSpec.Builder type = scope.holder("Running", "A running CRC.");
    type.addMethod(
        MethodSpec.methodBuilder("create")
            .addJavadoc("Lets the outer class be verified without loading this one.\n")
            .addModifiers(STATIC)
            .returns(scope.standalone() ? Checksum.class : CrcChecksum.class)
            .addStatement("return new $T()", self)
            .build());
    if (scope.standalone()) {
      aroundRegister(type.addSuperinterface(Checksum.class));
      return type.build();
    }
    type.superclass(RunningCrc.class);
    plan.jdk().ifPresentOrElse(kernel -> aroundJdk(type, kernel), () -> aroundRegister(type));
    type.addMethod(
        Code.hook("model")
            .returns(CrcModel.class)
            .addStatement("return $T.VALUE", scope.nested("Model"))
            .build());
    return type.addMethod(
            Code.hook("fresh")
                .returns(RunningCrc.class)
                .addStatement("return new $T()", self)
                .build())
        .build();
  }

  private void aroundRegister(TypeSpec.Builder type) {
    String init = scope.register().init();
    String advance = scope.advance(Source.ARRAY);
    type.addField(
        FieldSpec.builder(scope.register().type(), "crc", PRIVATE).initializer("$L", init).build());
    type.addMethod(updateByte().addStatement("crc = $L(crc, value)", scope.name("step")).build());
    type.addMethod(
        updateRange()
            .addCode(scope.checkRange())
            .addStatement("crc = $L(crc, data, offset, length)", advance)
            .build());

    type.addMethod(getValue().addStatement("return $L(crc)", scope.name("finish")).build());
    type.addMethod(Code.override("reset").addStatement("crc = $L", init).build());
    if (!scope.standalone()) {
      type.addMethod(
          updateBuffer().addStatement("crc = $L(crc, data)", scope.name("consume")).build());
      type.addMethod(setValue().addStatement("crc = $L(value)", scope.name("resume")).build());
    }
  }

  /** The register stays inside the JDK's object, since putting it there costs four bytes' time. */
  private void aroundJdk(TypeSpec.Builder type, Kernel.Jdk kernel) {
    Layout layout = scope.layout();
    String poly = scope.register().literal(layout.hold(layout.model().poly()));
    type.addField(
        FieldSpec.builder(kernel.type(), "jdk", PRIVATE, FINAL)
            .initializer("new $T()", kernel.type())
            .build());
    type.addMethod(updateByte().addStatement("jdk.update(value)").build());
    type.addMethod(
        updateRange()
            .addCode(scope.checkRange())
            .addStatement("jdk.update(data, offset, length)")
            .build());
    type.addMethod(
        updateBuffer()
            .addStatement(
                "$L(jdk, data, data.position(), data.remaining())", scope.support("update"))
            .addCode(scope.moveTo("data", "data.limit()"))
            .build());
    type.addMethod(
        getValue().addStatement("return $L(~(int) jdk.getValue())", scope.name("finish")).build());
    if (layout.model().init().equals(Bits.ones(Integer.SIZE))) {
      type.addMethod(Code.override("reset").addStatement("jdk.reset()").build());
    } else {
      type.addMethod(MethodSpec.constructorBuilder().addStatement("reset()").build());
      type.addMethod(
          Code.override("reset")
              .addStatement("$T.preset(jdk, $L, $L)", Support.class, poly, scope.register().init())
              .build());
    }
    type.addMethod(
        setValue()
            .addStatement(
                "$T.preset(jdk, $L, $L(value))", Support.class, poly, scope.name("resume"))
            .build());
  }

  private static MethodSpec.Builder updateByte() {
    return Code.override("update").addParameter(int.class, "value");
  }

  private static MethodSpec.Builder updateRange() {
    return Source.ARRAY.addRange(Code.override("update"));
  }

  private static MethodSpec.Builder updateBuffer() {
    return Code.override("update").addParameter(ByteBuffer.class, "data");
  }

  private static MethodSpec.Builder getValue() {
    return Code.override("getValue").returns(long.class);
  }

  private static MethodSpec.Builder setValue() {
    return Code.hook("setValue").addParameter(long.class, "value");
  }
}
