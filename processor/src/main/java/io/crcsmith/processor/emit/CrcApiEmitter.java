package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameLayout;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.JavaTypes;
import io.crcsmith.processor.emit.code.Members;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.function.Function;

/**
 * Writes the methods of {@code Crc} that neither compute nor verify, such as {@code model} and
 * {@code newChecksum}, and the nested classes that they use.
 */
final class CrcApiEmitter {
  private final CheckedSpec spec;
  private final ClassScope scope;

  CrcApiEmitter(CheckedSpec spec, ClassScope scope) {
    this.spec = spec;
    this.scope = scope;
  }

  void addMethods() {
    Set<String> needed = spec.crcMethods();
    if (needed.contains(CheckedSpec.OWN_EXTEND_BUFFER)) {
      scope
          .members()
          .override(
              PUBLIC,
              long.class,
              "extend",
              body -> body.add("return $T.super.extend(crc, data)", scope.userInterface()),
              long.class,
              "crc",
              ByteBuffer.class,
              "data");
    }
    if (needed.contains("byteOrder")) {
      addGetter(
          ByteOrder.class,
          "byteOrder",
          Expr.format(
              "$T.$L",
              ByteOrder.class,
              spec.geometry().littleEndian() ? "LITTLE_ENDIAN" : "BIG_ENDIAN"));
    }
    if (spec.framed()) {
      addGetter(
          FrameLayout.class,
          "frameLayout",
          holder(
              "Layout",
              FrameLayout.class,
              "The layout that is compiled in.",
              Expr.format("$T.parse($S)", FrameLayout.class, spec.geometry().layout())));
    }
    if (needed.contains("model")) {
      addGetter(CrcModel.class, "model", model());
    }
    if (needed.contains("newChecksum")) {
      addGetter(CrcChecksum.class, "newChecksum", new ChecksumEmitter(spec, scope).create());
    }
    spec.checksums()
        .forEach(
            method ->
                scope
                    .members()
                    .declaration()
                    .addMethod(
                        MethodSpec.methodBuilder(method.name())
                            .addAnnotation(Override.class)
                            .addAnnotations(ClassEmitter.annotations(method.deprecation()))
                            .addModifiers(PUBLIC)
                            .returns(JavaTypes.of(method.result()))
                            .addCode(
                                Expr.block(
                                    "return $L;\n", new ChecksumEmitter(spec, scope).create()))
                            .build()));
  }

  /** Returns the constant that holds the model. */
  Expr model() {
    CrcModel model = spec.model();
    Function<BigInteger, String> literal = value -> Bits.hex(value, model.width()) + "L";
    return holder(
        "Model",
        CrcModel.class,
        "The parameters.",
        Expr.format(
            "$T.of($L, $L, $L, $L, $L, $L)",
            CrcModel.class,
            model.width(),
            literal.apply(model.poly()),
            literal.apply(model.init()),
            model.refIn(),
            model.refOut(),
            literal.apply(model.xorOut())));
  }

  private void addGetter(Object type, String name, Expr value) {
    scope.members().override(PUBLIC, type, name, body -> body.add("return $L", value));
  }

  /** Returns a constant in a class of its own, so that it is built only if it is asked for. */
  private Expr holder(String name, Class<?> type, String javadoc, Expr value) {
    Members holder = scope.nested(name, "Builds its constant on first use.", unused -> {});
    return holder.qualify(holder.field("VALUE", type, javadoc, () -> value, STATIC, FINAL));
  }
}
