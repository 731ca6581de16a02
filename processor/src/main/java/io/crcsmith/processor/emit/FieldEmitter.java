package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.frame.Geometry;
import io.crcsmith.processor.check.Checked;
import io.crcsmith.processor.emit.code.Code;
import io.crcsmith.processor.emit.code.Scope;
import java.nio.ByteOrder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads and writes the bytes at {@code at} that hold a CRC, whose right value is {@code value}. */
final class FieldEmitter {
  private final Checked spec;
  private final Geometry geometry;
  private final Scope scope;
  private final int crcBytes;
  private final int shift;

  FieldEmitter(Checked spec, Scope scope) {
    this.spec = spec;
    this.geometry = spec.geometry();
    this.scope = scope;
    this.crcBytes = scope.layout().crcBytes();
    this.shift = geometry.framing().shift();
  }

  /** Adds any statements that it needs, and returns whether the field holds the value. */
  CodeBlock holds(MethodSpec.Builder method, Access access) {
    if (geometry.framing().hex() || scope.register().isWide()) {
      return CodeBlock.of(
          "$L",
          IntStream.range(0, crcBytes)
              .mapToObj(place -> load(access, place) + " == (" + byteOfValue(place) + " & 0xff)")
              .collect(Collectors.joining("\n&& ")));
    }
    method.addStatement(
        "long stored = $L",
        IntStream.range(0, crcBytes)
            .mapToObj(
                place ->
                    Code.shift("(" + access.get(scope, offset(place, 0)) + " & 0xffL)", 8 * place))
            .collect(Collectors.joining("\n| ")));
    inEitherOrder(method, "stored");
    return CodeBlock.of("value == $L", Code.shift("stored", -shift));
  }

  /** Adds the statements that write the value. */
  void store(MethodSpec.Builder method, Access access) {
    inEitherOrder(method, "value");
    for (int place = 0; place < crcBytes; place++) {
      String value = byteOfValue(place);
      if (geometry.framing().hex()) {
        method.addStatement(
            "$L",
            access.put(scope, offset(place, 0), scope.name("toDigit") + "(" + value + " >> 4)"));
        method.addStatement(
            "$L", access.put(scope, offset(place, 1), scope.name("toDigit") + "(" + value + ")"));
      } else {
        String kept = access.get(scope, offset(0, 0)) + " & " + ((1 << shift) - 1);
        method.addStatement(
            "$L",
            access.put(
                scope,
                offset(place, 0),
                place == 0 && shift > 0 ? "(" + value + " | " + kept + ")" : value));
      }
    }
  }

  /** Adds the helpers for hex digits. */
  void addTo(TypeSpec.Builder type) {
    if (scope.uses("fromDigit")) {
      type.addMethod(
          scope
              .helper("fromDigit")
              .addJavadoc("Returns the value of an ASCII hex digit, and -1 for any other byte.\n")
              .returns(int.class)
              .addParameter(byte.class, "digit")
              .addStatement("return $T.digit(digit & 0xff, 16)", Character.class)
              .build());
    }
    if (scope.uses("toDigit")) {
      type.addMethod(
          scope
              .helper("toDigit")
              .returns(char.class)
              .addParameter(int.class, "value")
              .addStatement("return $S.charAt(value & 0xf)", "0123456789ABCDEF")
              .build());
    }
  }

  private void inEitherOrder(MethodSpec.Builder method, String number) {
    if (spec.asksByteOrder()) {
      method
          .beginControlFlow("if (INSTANCE.byteOrder() == $T.LITTLE_ENDIAN)", ByteOrder.class)
          .addStatement(
              "$1L = $2T.reverseBytes($1L) >>> $3L", number, Long.class, Long.SIZE - 8 * crcBytes)
          .endControlFlow();
    }
  }

  /** Returns a byte of the stored number, without the bits that are not the CRC's. */
  private String load(Access access, int place) {
    String first = access.get(scope, offset(place, 0));
    if (geometry.framing().hex()) {
      String digit = scope.name("fromDigit");
      return "("
          + digit
          + "("
          + first
          + ") << 4 | "
          + digit
          + "("
          + access.get(scope, offset(place, 1))
          + "))";
    }
    return "("
        + first
        + " & 0x"
        + Integer.toHexString(place == 0 ? 0xff >> shift << shift : 0xff)
        + ")";
  }

  /** Returns an {@code int} whose low byte is the one with this place in the stored number. */
  private String byteOfValue(int place) {
    return scope.register().isWide()
        ? "value.shiftRight(" + (8 * place - shift) + ").intValue()"
        : "(int) " + Code.shift("value", shift - 8 * place);
  }

  private String offset(int place, int digit) {
    return Code.plus("at", geometry.offsetOf(place) + digit);
  }
}
