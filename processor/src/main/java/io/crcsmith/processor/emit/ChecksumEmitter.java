package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.clmul.Clmul;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Scope;
import io.crcsmith.processor.emit.code.Source;
import io.crcsmith.processor.emit.kernel.DispatchEmitter;
import io.crcsmith.processor.plan.Kernel;
import io.crcsmith.processor.plan.Layout;
import io.crcsmith.processor.plan.Plan;
import io.crcsmith.spi.Carryless;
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

  /**
   * The register stays inside the JDK's object, since putting it there costs four bytes' time. Once
   * the native kernel takes an update, the register moves out for good.
   */
  private void aroundJdk(TypeSpec.Builder type, Kernel.Jdk kernel) {
    Layout layout = scope.layout();
    String poly = scope.register().literal(layout.hold(layout.model().poly()));
    String init = scope.register().init();
    type.addField(
        FieldSpec.builder(kernel.type(), "jdk", PRIVATE)
            .addJavadoc("Holds the register until the native kernel takes over; then null.\n")
            .initializer("new $T()", kernel.type())
            .build());
    type.addField(int.class, "crc", PRIVATE);
    type.addMethod(
        either(
            updateByte(),
            "jdk != null",
            CodeBlock.of("jdk.update(value);\n"),
            CodeBlock.of("crc = $L(crc, value)", scope.name("step"))));
    type.addMethod(
        either(
            updateRange().addCode(scope.checkRange()),
            "staysWithJdk(length)",
            CodeBlock.of("jdk.update(data, offset, length);\n"),
            CodeBlock.of("crc = $L(crc, data, offset, length)", scope.advance(Source.ARRAY))));
    type.addMethod(
        either(
            updateBuffer(),
            "staysWithJdk(data.remaining())",
            CodeBlock.of(
                "$L(jdk, data, data.position(), data.remaining());\n$L",
                scope.support("update"),
                scope.moveTo("data", "data.limit()")),
            CodeBlock.of("crc = $L(crc, data)", scope.name("consume"))));
    type.addMethod(
        getValue()
            .addStatement(
                "return $L(jdk == null ? crc : ~(int) jdk.getValue())", scope.name("finish"))
            .build());
    boolean jdksInit = layout.model().init().equals(Bits.ones(Integer.SIZE));
    if (!jdksInit) {
      type.addMethod(MethodSpec.constructorBuilder().addStatement("reset()").build());
    }
    type.addMethod(
        either(
            Code.override("reset"),
            "jdk != null",
            jdksInit
                ? CodeBlock.of("jdk.reset();\n")
                : CodeBlock.of("$T.preset(jdk, $L, $L);\n", Support.class, poly, init),
            CodeBlock.of("crc = $L", init)));
    type.addMethod(
        either(
            setValue(),
            "jdk != null",
            CodeBlock.of(
                "$T.preset(jdk, $L, $L(value));\n", Support.class, poly, scope.name("resume")),
            CodeBlock.of("crc = $L(value)", scope.name("resume"))));
    type.addMethod(
        MethodSpec.methodBuilder("staysWithJdk")
            .addModifiers(PRIVATE)
            .returns(boolean.class)
            .addParameter(int.class, "length")
            .beginControlFlow("if (jdk == null)")
            .addStatement("return false")
            .endControlFlow()
            .addCode(new DispatchEmitter(plan, scope).spendColdBytes())
            .beginControlFlow(
                "if (length < $L || $L > 0 || !$T.takes(length, true))",
                Clmul.USEFUL_FROM,
                scope.name("coldBytes"),
                Carryless.class)
            .addStatement("return true")
            .endControlFlow()
            .addStatement("crc = ~(int) jdk.getValue()")
            .addStatement("jdk = null")
            .addStatement("return false")
            .build());
  }

  private static MethodSpec either(
      MethodSpec.Builder method, String inJdk, CodeBlock byJdk, CodeBlock byRegister) {
    return method
        .beginControlFlow("if ($L)", inJdk)
        .addCode(byJdk)
        .nextControlFlow("else")
        .addStatement(byRegister)
        .endControlFlow()
        .build();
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
