package io.crcsmith.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Snippets;
import java.math.BigInteger;

/**
 * Writes {@code combine} and {@code computeBits} so that they need no runtime jar. They work on
 * remainders with their bits in the order of a finished CRC, so that they suit every register
 * format.
 */
final class AlgebraEmitter {
  private final ClassScope scope;
  private final RegisterCode register;
  private final CrcModel model;
  private final Class<?> value;

  AlgebraEmitter(ClassScope scope) {
    this.scope = scope;
    this.register = scope.register();
    this.model = scope.format().model();
    this.value = register.valueType();
  }

  CodeBlock combine(CodeBlock first, CodeBlock second) {
    return CodeBlock.of("$L($L, $L, lengthB)", scope.name("combined"), first, second);
  }

  /**
   * Adds the checks on the first bits of an array, and returns the CRC after them and a register.
   */
  CodeBlock arrayBits(MethodSpec.Builder method, String start) {
    method
        .beginControlFlow("if (bitCount < 0 || bitCount > 8L * data.length)")
        .addStatement(
            "throw new $T($S + bitCount$W+ $S + 8L * data.length + $S)",
            ArrayIndexOutOfBoundsException.class,
            "bit count ",
            " is outside an array of ",
            " bits")
        .endControlFlow()
        .addStatement("int whole = (int) (bitCount / 8L)")
        .addStatement("int rest = (int) (bitCount % 8L)")
        .addStatement(
            "int last = rest == 0 ? 0 : data[whole]$L", model.refIn() ? "" : " >> (8 - rest)");
    return CodeBlock.of(
        "$L($L($L($L, data, 0, whole)), last, rest)",
        scope.name("afterBits"),
        scope.name("finish"),
        scope.advance(ByteSource.ARRAY),
        start);
  }

  /** Does the same for the low bits of a number that has {@code most} of them. */
  CodeBlock numberBits(MethodSpec.Builder method, String start, int most) {
    method
        .beginControlFlow("if (bitCount < 0 || bitCount > $L)", most)
        .addStatement(
            "throw new $T($S + bitCount + $S)",
            IllegalArgumentException.class,
            "bit count is ",
            "; it must be from 0 to " + most)
        .endControlFlow();
    return CodeBlock.of(
        "$L($L($L), bits, bitCount)", scope.name("afterBits"), scope.name("finish"), start);
  }

  /** Adds the helpers that the class uses. */
  void addTo(TypeSpec.Builder type) {
    if (scope.uses("combined")) {
      type.addMethod(combined()).addMethod(times());
    }
    if (scope.uses("afterBits")) {
      type.addMethod(afterBits());
    }
    if (scope.uses("timesX")) {
      type.addMethod(timesX());
      type.addField(
          FieldSpec.builder(value, scope.name("POLY"), PRIVATE, STATIC, FINAL)
              .addJavadoc("The generator, with its bits in the order of a finished CRC.\n")
              .initializer(
                  register.value(
                      model.refOut() ? ordered(model.poly()) : model.generator().toBigInteger()))
              .build());
    }
  }

  private MethodSpec combined() {
    BigInteger oneByte = Polynomial.ofExponents(Byte.SIZE).mod(model.generator()).toBigInteger();
    return scope
        .helper("combined")
        .addJavadoc("Moves the first CRC past the second message, by repeated squaring.\n")
        .returns(value)
        .addParameter(value, "crcA")
        .addParameter(value, "crcB")
        .addParameter(long.class, "lengthB")
        .beginControlFlow("if (lengthB < 0)")
        .addStatement(
            "throw new $T($S + lengthB + $S)",
            IllegalArgumentException.class,
            "lengthB is ",
            "; it must not be negative")
        .endControlFlow()
        .addStatement(
            "$T moved = $L",
            value,
            xor("crcA", register.value(ordered(model.init()).xor(model.xorOut()))))
        .beginControlFlow(
            "for ($T power = $L; lengthB != 0; lengthB >>>= 1)",
            value,
            register.value(ordered(oneByte)))
        .addStatement("moved = (lengthB & 1) == 0 ? moved : $L(moved, power)", scope.name("times"))
        .addStatement("power = $L(power, power)", scope.name("times"))
        .endControlFlow()
        .addStatement("return $L", xor("moved", "crcB"))
        .build();
  }

  private MethodSpec times() {
    return scope
        .helper("times")
        .addJavadoc("Returns the product of two remainders, modulo the generator.\n")
        .returns(value)
        .addParameter(value, "a")
        .addParameter(value, "b")
        .addStatement("$T product = $L", value, register.value(BigInteger.ZERO))
        .beginControlFlow(
            model.refOut() ? "for (int i = 0; i <= $L; i++)" : "for (int i = $L; i >= 0; i--)",
            model.width() - 1)
        .addStatement("product = $L(product)", scope.name("timesX"))
        .addStatement("product = $L", xorIfSet("product", "a", "b", "i"))
        .endControlFlow()
        .addStatement("return product")
        .build();
  }

  private MethodSpec afterBits() {
    return scope
        .helper("afterBits")
        .addJavadoc("Continues a CRC by the low bits of a number.\n")
        .returns(value)
        .addParameter(value, "crc")
        .addParameter(long.class, "bits")
        .addParameter(int.class, "count")
        .addStatement("$T xorOut = $L", value, register.value(model.xorOut()))
        .addStatement("$T top = $L", value, register.value(BigInteger.ONE.shiftLeft(top())))
        .addStatement("crc = $L", xor("crc", "xorOut"))
        .beginControlFlow(
            model.refIn()
                ? "for (int i = 0; i < count; i++)"
                : "for (int i = count - 1; i >= 0; i--)")
        .addStatement(
            "crc = $L($L)",
            scope.name("timesX"),
            register.isWide()
                ? "(bits >>> i & 1) == 0 ? crc : crc.xor(top)"
                : xorIfSet("crc", "top", "bits", "i"))
        .endControlFlow()
        .addStatement("return $L", xor("crc", "xorOut"))
        .build();
  }

  private MethodSpec timesX() {
    String shifted =
        register.isWide()
            ? model.refOut() ? "a.shiftRight(1)" : "a.shiftLeft(1)"
            : Snippets.shift("a", model.refOut() ? -1 : 1);
    return scope
        .helper("timesX")
        .addJavadoc("Returns a remainder after one clock.\n")
        .returns(value)
        .addParameter(value, "a")
        .addStatement("return $L", xorIfSet(shifted, scope.name("POLY"), "a", top()))
        .build();
  }

  /** Returns the bit that holds the highest power. */
  private int top() {
    return model.refOut() ? 0 : model.width() - 1;
  }

  private BigInteger ordered(BigInteger remainder) {
    return model.refOut() ? Bits.reflect(remainder, model.width()) : remainder;
  }

  private CodeBlock xor(Object a, Object b) {
    return CodeBlock.of(register.isWide() ? "$L.xor($L)" : "$L ^ $L", a, b);
  }

  /**
   * Returns a value, XORed with a term if a bit of a number is set. Up to 64 bits it has no branch.
   */
  private CodeBlock xorIfSet(String value, String term, String number, Object bit) {
    return CodeBlock.of(
        register.isWide()
            ? "$3L.testBit($4L) ? $1L.xor($2L) : $1L"
            : "$1L ^ (-($3L >>> $4L & 1) & $2L)",
        value,
        term,
        number,
        bit);
  }
}
