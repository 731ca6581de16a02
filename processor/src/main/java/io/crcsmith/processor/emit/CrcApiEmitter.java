package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameLayout;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import io.crcsmith.processor.plan.Plan;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/**
 * Writes the methods of {@code Crc} that neither compute nor verify, such as {@code model} and
 * {@code newChecksum}, and the nested classes that they use.
 */
final class CrcApiEmitter {
  private final CheckedSpec spec;
  private final Plan plan;
  private final ClassScope scope;

  CrcApiEmitter(CheckedSpec spec, Plan plan, ClassScope scope) {
    this.spec = spec;
    this.plan = plan;
    this.scope = scope;
  }

  void addTo(TypeSpec.Builder type) {
    addExtend(type, spec.crcMethods());
    addParameters(type, spec.crcMethods());
    addChecksums(type, spec.crcMethods());
  }

  private void addExtend(TypeSpec.Builder type, Set<String> needed) {
    if (needed.contains(CheckedSpec.OWN_EXTEND_BUFFER)) {
      type.addMethod(
          Snippets.override("extend")
              .returns(long.class)
              .addParameter(long.class, "crc")
              .addParameter(ByteBuffer.class, "data")
              .addStatement("return $T.super.extend(crc, data)", scope.userInterface())
              .build());
    }
  }

  private void addParameters(TypeSpec.Builder type, Set<String> needed) {
    if (needed.contains("byteOrder")) {
      type.addMethod(
          Snippets.override("byteOrder")
              .returns(ByteOrder.class)
              .addStatement(
                  "return $T.$L",
                  ByteOrder.class,
                  spec.geometry().littleEndian() ? "LITTLE_ENDIAN" : "BIG_ENDIAN")
              .build());
    }
    if (spec.framed()) {
      type.addMethod(
          Snippets.override("frameLayout")
              .returns(FrameLayout.class)
              .addStatement("return $T.VALUE", scope.nested("Layout"))
              .build());
      type.addType(
          scope
              .nestedClass("Layout", "The layout that is compiled in.")
              .addField(
                  FieldSpec.builder(FrameLayout.class, "VALUE", STATIC, FINAL)
                      .initializer("$T.parse($S)", FrameLayout.class, spec.geometry().layout())
                      .build())
              .build());
    }
    if (needed.contains("model")) {
      type.addMethod(
          Snippets.override("model")
              .returns(CrcModel.class)
              .addStatement("return $T.VALUE", scope.nested("Model"))
              .build());
    }
    if (needed.contains("model") || (spec.hasChecksum() && !spec.standalone())) {
      type.addType(modelHolder());
    }
  }

  private void addChecksums(TypeSpec.Builder type, Set<String> needed) {
    if (needed.contains("newChecksum")) {
      type.addMethod(startChecksum("newChecksum", ClassName.get(CrcChecksum.class)));
    }
    spec.checksums()
        .forEach(
            method ->
                type.addMethod(startChecksum(method.name(), ClassName.bestGuess(method.result()))));
    if (spec.hasChecksum()) {
      type.addType(new ChecksumEmitter(plan, scope).emit());
    }
  }

  private MethodSpec startChecksum(String name, TypeName result) {
    return Snippets.override(name)
        .returns(result)
        .addStatement("return $T.create()", scope.nested("Running"))
        .build();
  }

  private TypeSpec modelHolder() {
    CrcModel model = spec.model();
    return scope
        .nestedClass("Model", "The parameters.")
        .addField(
            FieldSpec.builder(CrcModel.class, "VALUE", STATIC, FINAL)
                .initializer(
                    "$T.of($L, $L, $L, $L, $L, $L)",
                    CrcModel.class,
                    model.width(),
                    Snippets.literal(model.poly(), true),
                    Snippets.literal(model.init(), true),
                    model.refIn(),
                    model.refOut(),
                    Snippets.literal(model.xorOut(), true))
                .build())
        .build();
  }
}
