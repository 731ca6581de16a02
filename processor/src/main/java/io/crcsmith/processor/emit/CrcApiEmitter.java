package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.MethodSpec;
import io.crcsmith.CrcChecksum;
import io.crcsmith.CrcModel;
import io.crcsmith.FrameLayout;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Holes;
import io.crcsmith.processor.emit.code.JavaTypes;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.spec.DeclaredMethod;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Set;

/**
 * Writes the methods of {@code Crc} that neither compute nor verify, such as {@code model} and
 * {@code newChecksum}, and the nested classes that they use.
 */
final class CrcApiEmitter extends Emitter {
  CrcApiEmitter(ClassScope scope) {
    super(scope);
  }

  void addMethods() {
    Set<String> needed = spec.crcMethods();
    if (needed.contains(CheckedSpec.OWN_EXTEND_BUFFER)) {
      method(
          """
          @Override
          public long extend(long crc, $byteBuffer:T data) {
            return $interface:T.super.extend(crc, data);
          }
          """,
          Map.of("interface", scope.userInterface()));
    }
    if (needed.contains("newChecksum")) {
      add(getter(CrcChecksum.class, "newChecksum", new ChecksumEmitter(scope).create()));
    }
    for (DeclaredMethod method : spec.checksums()) {
      add(
          getter(method.result(), method.name(), new ChecksumEmitter(scope).create())
              .addAnnotations(JavaTypes.annotations(method.deprecation())));
    }
    if (needed.contains("model")) {
      add(getter(CrcModel.class, "model", modelConstant()));
    }
    if (needed.contains("byteOrder")) {
      String order = spec.geometry().littleEndian() ? "LITTLE_ENDIAN" : "BIG_ENDIAN";
      add(getter(ByteOrder.class, "byteOrder", expression("$byteOrder:T." + order)));
    }
    if (spec.framed()) {
      Expr parsed = Expr.format("$T.parse($S)", FrameLayout.class, spec.geometry().layout());
      Expr layout = holder("Layout", FrameLayout.class, "The layout that is compiled in.", parsed);
      add(getter(FrameLayout.class, "frameLayout", layout));
    }
  }

  Expr modelConstant() {
    Expr value =
        Expr.format(
            "$T.of($Z$L, $LL, $LL, $L, $L, $LL)",
            CrcModel.class,
            model.width(),
            Bits.hex(model.poly(), model.width()),
            Bits.hex(model.init(), model.width()),
            model.refIn(),
            model.refOut(),
            Bits.hex(model.xorOut(), model.width()));
    return holder("Model", CrcModel.class, "The parameters.", value);
  }

  private static MethodSpec.Builder getter(Object type, String name, Expr value) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(JavaTypes.of(type))
        .addCode(statement("return $L", value));
  }

  private void add(MethodSpec.Builder method) {
    owner().add(method.build());
  }

  /** Returns a constant in a class of its own, so that it is built only if it is asked for. */
  private Expr holder(String name, Class<?> type, String javadoc, Expr value) {
    Members holder = scope.nested(name, "Builds its constant on first use.");
    Expr constant =
        holder.field(
            """
            /** $javadoc:L */
            static final $type:T VALUE = $value:L;
            """,
            Holes.of(Map.of("javadoc", javadoc, "type", type, "value", value)));
    return Expr.format("$T.$L", holder.type(), constant);
  }
}
