package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Snippets;
import java.nio.ByteOrder;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the code that reads and stores a frame's CRC field. In that code the field starts at
 * {@code at}, and the CRC that belongs there is {@code value}.
 */
final class FieldEmitter {
  private final CheckedSpec spec;
  private final ClassScope scope;
  private final int crcBytes;
  private final int shift;
  private final boolean hex;

  FieldEmitter(CheckedSpec spec, ClassScope scope) {
    this.spec = spec;
    this.scope = scope;
    this.crcBytes = scope.format().crcBytes();
    this.shift = spec.geometry().layout().shift();
    this.hex = spec.geometry().layout().hex();
  }

  /** Adds any statements that it needs, and returns whether the field holds the value. */
  CodeBlock holds(MethodSpec.Builder method, FrameAccess access) {
    if (hex || scope.register().isWide()) {
      return inByteOrder(
          geometry ->
              eachByte(
                  "\n&& ",
                  place ->
                      load(geometry, access, place) + " == (" + byteOfValue(place) + " & 0xff)"));
    }
    method.addStatement(
        "long stored = $L",
        inByteOrder(
            geometry ->
                eachByte(
                    "\n| ",
                    place ->
                        Snippets.shift(
                            "(" + access.get(scope, offset(geometry, place, 0)) + " & 0xffL)",
                            8 * place))));
    return CodeBlock.of("value == $L", Snippets.shift("stored", -shift));
  }

  /** Adds the statements that write the value. */
  void store(MethodSpec.Builder method, FrameAccess access) {
    if (spec.asksByteOrder()) {
      method.beginControlFlow("if ($L)", isLittleEndian());
      store(method, access, spec.frames().get(1));
      method.nextControlFlow("else");
      store(method, access, spec.frames().get(0));
      method.endControlFlow();
    } else {
      store(method, access, spec.geometry());
    }
  }

  private void store(MethodSpec.Builder method, FrameAccess access, FrameGeometry geometry) {
    for (int place = 0; place < crcBytes; place++) {
      String value = byteOfValue(place);
      String first = offset(geometry, place, 0);
      if (hex) {
        String digit = scope.name("toDigit");
        method.addStatement("$L", access.put(scope, first, digit + "(" + value + " >> 4)"));
        method.addStatement(
            "$L", access.put(scope, offset(geometry, place, 1), digit + "(" + value + ")"));
      } else if (place == 0 && shift > 0) {
        String kept = access.get(scope, first) + " & " + ((1 << shift) - 1);
        method.addStatement("$L", access.put(scope, first, "(" + value + " | (" + kept + "))"));
      } else {
        method.addStatement("$L", access.put(scope, first, value.replace("(int) ", "")));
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
              .addJavadoc("Returns the low four bits of a value as an upper-case hex digit.\n")
              .returns(char.class)
              .addParameter(int.class, "value")
              .addStatement("return $S.charAt(value & 0xf)", "0123456789ABCDEF")
              .build());
    }
  }

  /**
   * Returns an expression for the one byte order, or for the one that {@code byteOrder()} picks.
   */
  private CodeBlock inByteOrder(Function<FrameGeometry, String> expression) {
    if (!spec.asksByteOrder()) {
      return CodeBlock.of("$L", expression.apply(spec.geometry()));
    }
    return CodeBlock.of(
        "$L\n? $L\n: $L",
        isLittleEndian(),
        expression.apply(spec.frames().get(1)),
        expression.apply(spec.frames().get(0)));
  }

  private static CodeBlock isLittleEndian() {
    return CodeBlock.of("byteOrder() == $T.LITTLE_ENDIAN", ByteOrder.class);
  }

  private String eachByte(String operator, IntFunction<String> term) {
    return IntStream.range(0, crcBytes).mapToObj(term).collect(Collectors.joining(operator));
  }

  /** Returns a byte of the stored number, without the bits that are not the CRC's. */
  private String load(FrameGeometry geometry, FrameAccess access, int place) {
    String first = access.get(scope, offset(geometry, place, 0));
    if (hex) {
      return "(%1$s(%2$s) << 4 | %1$s(%3$s))"
          .formatted(scope.name("fromDigit"), first, access.get(scope, offset(geometry, place, 1)));
    }
    return "(%s & 0x%x)".formatted(first, place == 0 ? 0xff >> shift << shift : 0xff);
  }

  /** Returns an {@code int} whose low byte is the one with this place in the stored number. */
  private String byteOfValue(int place) {
    return scope.register().isWide()
        ? "value.shiftRight(" + (8 * place - shift) + ").intValue()"
        : "(int) " + Snippets.shift("value", shift - 8 * place);
  }

  private static String offset(FrameGeometry geometry, int place, int digit) {
    return Snippets.plus("at", geometry.offsetOf(place) + digit);
  }
}
