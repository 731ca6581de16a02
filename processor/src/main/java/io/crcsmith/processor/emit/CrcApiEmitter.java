package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.MethodSpec;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameLayout;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.JavaTypes;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.spec.DeclaredMethod;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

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
          .override(PUBLIC, "extend")
          .returns(long.class)
          .takes(long.class, "crc")
          .takes(ByteBuffer.class, "data")
          .returning(() -> Expr.format("$T.super.extend(crc, data)", scope.userInterface()));
    }
    if (needed.contains("newChecksum")) {
      add(getter(CrcChecksum.class, "newChecksum", new ChecksumEmitter(spec, scope).create()));
    }
    for (DeclaredMethod method : spec.checksums()) {
      add(
          getter(method.result(), method.name(), new ChecksumEmitter(spec, scope).create())
              .addAnnotations(JavaTypes.annotations(method.deprecation())));
    }
    if (needed.contains("model")) {
      add(getter(CrcModel.class, "model", model()));
    }
    if (needed.contains("byteOrder")) {
      String order = spec.geometry().littleEndian() ? "LITTLE_ENDIAN" : "BIG_ENDIAN";
      add(getter(ByteOrder.class, "byteOrder", Expr.format("$T.$L", ByteOrder.class, order)));
    }
    if (spec.framed()) {
      Expr layout = Expr.format("$T.parse($S)", FrameLayout.class, spec.geometry().layout());
      add(
          getter(
              FrameLayout.class,
              "frameLayout",
              holder("Layout", FrameLayout.class, "The layout that is compiled in.", layout)));
    }
  }

  /** Returns the constant that holds the model. */
  Expr model() {
    CrcModel model = spec.model();
    return holder(
        "Model",
        CrcModel.class,
        "The parameters.",
        Expr.format(
            "$T.of($Z$L, $LL, $LL, $L, $L, $LL)",
            CrcModel.class,
            model.width(),
            Bits.hex(model.poly(), model.width()),
            Bits.hex(model.init(), model.width()),
            model.refIn(),
            model.refOut(),
            Bits.hex(model.xorOut(), model.width())));
  }

  private static MethodSpec.Builder getter(Object type, String name, Expr value) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(JavaTypes.of(type))
        .addCode(Template.statement("return $L", value));
  }

  private void add(MethodSpec.Builder method) {
    scope.members().add(method.build());
  }

  /** Returns a constant in a class of its own, so that it is built only if it is asked for. */
  private Expr holder(String name, Class<?> type, String javadoc, Expr value) {
    return scope
        .nested(name, "Builds its constant on first use.")
        .sharedConstant("VALUE", type, javadoc, () -> value);
  }
}
