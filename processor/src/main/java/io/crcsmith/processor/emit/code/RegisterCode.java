package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.CrcModel;
import io.crcsmith.processor.plan.RegisterFormat;
import java.math.BigInteger;

/**
 * Writes the source for the register: its type, its first value, and the conversions to and from a
 * finished CRC. A register wider than 64 bits is a {@code long[2]}, low half first, which kernels
 * change in place.
 */
public final class RegisterCode {
  private final ClassScope scope;
  private final RegisterFormat format;
  private final CrcModel model;

  RegisterCode(ClassScope scope) {
    this.scope = scope;
    this.format = scope.format();
    this.model = format.model();
  }

  /** Returns whether it is an {@code int}. */
  public boolean isInt() {
    return format.size() == Integer.SIZE;
  }

  /** Returns whether it is two {@code long}s. */
  public boolean isWide() {
    return format.size() > Long.SIZE;
  }

  /** Returns the Java type. */
  public TypeName type() {
    return isWide() ? ArrayTypeName.of(long.class) : isInt() ? TypeName.INT : TypeName.LONG;
  }

  /** Returns the type of a finished CRC. */
  public Class<?> valueType() {
    return isWide() ? BigInteger.class : long.class;
  }

  /** Returns a value as a literal of its type. */
  public String literal(BigInteger value) {
    return Snippets.literal(value, !isInt());
  }

  /** Returns an expression of the register's type as an {@code int}. */
  public String toInt(String expression) {
    return isInt() ? expression : "(int) " + expression;
  }

  /** Returns the register before any input. */
  public String init() {
    return copyOf("INIT");
  }

  /** Returns a register that starts at a constant, and that kernels may change. */
  public String copyOf(String constant) {
    return scope.name(constant) + (isWide() ? ".clone()" : "");
  }

  /** Starts a constant that holds a remainder as the register does. */
  public FieldSpec.Builder constant(String name, BigInteger remainder) {
    BigInteger held = format.encode(remainder);
    return FieldSpec.builder(type(), scope.name(name), PRIVATE, STATIC, FINAL)
        .initializer(
            isWide()
                ? "{" + literal(held) + ", " + literal(held.shiftRight(Long.SIZE)) + "}"
                : literal(held));
  }

  /** Adds those of its members that the class uses. */
  public void addTo(TypeSpec.Builder type) {

    if (scope.uses("INIT")) {
      type.addField(
          constant("INIT", model.init())
              .addJavadoc("The register before any input.\n$L\n", describeOrder())
              .build());
    }
    if (scope.uses("finish")) {
      type.addMethod(
          scope
              .helper("finish")
              .addJavadoc("Returns the CRC that a register stands for.\n")
              .returns(valueType())
              .addParameter(type(), "crc")
              .addStatement("return $L", isWide() ? finishWide() : finishNarrow())
              .build());
    }
    if (scope.uses("resume")) {
      type.addMethod(
          scope
              .helper("resume")
              .addJavadoc("Returns the register that stands for a CRC.\n")
              .returns(type())
              .addParameter(valueType(), "value")
              .addCode(isWide() ? resumeWide() : resumeNarrow())
              .build());
    }
    if (scope.uses("XOR_OUT")) {
      type.addField(
          FieldSpec.builder(long.class, scope.name("XOR_OUT"), PRIVATE, STATIC, FINAL)
              .addJavadoc("The value that is XORed into the register to give the CRC.\n")
              .initializer(Snippets.literal(model.xorOut(), true))
              .build());
    }
  }

  private String describeOrder() {
    return switch (format.order()) {
      case REFLECTED -> "A register is held reflected: bit 0 is the highest power of x.";
      case LEFT_ALIGNED ->
          "A register is held left-aligned: its top bit is the highest power of x.";
      case SWAPPED ->
          "A register is held left-aligned with its bytes reversed, so that its low byte meets"
              + " the\n"
              + "next byte of input.";
    };
  }

  /** Returns a number as an expression of a finished CRC's type. */
  public CodeBlock value(BigInteger value) {
    return isWide()
        ? CodeBlock.of("new $T($S, 16)", BigInteger.class, value.toString(16))
        : CodeBlock.of("$L", Snippets.literal(value, true));
  }

  private CodeBlock finishNarrow() {
    CodeBlock bits = mirror(unswap(CodeBlock.of("crc")));
    CodeBlock aligned = padding() == 0 ? bits : CodeBlock.of("($L >>> $L)", bits, padding());
    return CodeBlock.of(
        "$L ^ $L",
        isInt() ? CodeBlock.of("($L & 0xffffffffL)", aligned) : aligned,
        scope.name("XOR_OUT"));
  }

  private CodeBlock resumeNarrow() {
    String value =
        Snippets.shift(
            (isInt() ? "(int) " : "") + "(value ^ " + scope.name("XOR_OUT") + ")", padding());
    return CodeBlock.of("return $L;\n", unswap(mirror(CodeBlock.of("$L", value))));
  }

  private CodeBlock resumeWide() {
    CodeBlock high = unswap(mirror(CodeBlock.of("bits.shiftRight(64).longValue()")));
    CodeBlock low = unswap(mirror(CodeBlock.of("bits.longValue()")));
    return CodeBlock.builder()
        .addStatement(
            "$T bits = value.xor($L).shiftLeft($L)",
            BigInteger.class,
            value(model.xorOut()),
            padding())
        .addStatement(
            "return new long[] {$L,$W$L}",
            halvesExchanged() ? high : low,
            halvesExchanged() ? low : high)
        .build();
  }

  private boolean halvesExchanged() {
    return (format.order() == RegisterFormat.BitOrder.SWAPPED) != (model.refIn() != model.refOut());
  }

  private CodeBlock finishWide() {

    CodeBlock high = mirror(unswap(CodeBlock.of("crc[$L]", halvesExchanged() ? 0 : 1)));
    CodeBlock low = mirror(unswap(CodeBlock.of("crc[$L]", halvesExchanged() ? 1 : 0)));
    return CodeBlock.of(
        "$1L($2L, $3L)\n.shiftRight($4L)\n.xor($1L($5L, $6L))",
        scope.support("unsigned"),
        high,
        low,
        padding(),
        literal(model.xorOut().shiftRight(Long.SIZE)),
        literal(model.xorOut()));
  }

  /** Returns the zeros below the CRC once the register is in the order of the output. */
  private int padding() {
    return model.refOut() ? 0 : format.size() - model.width();
  }

  private CodeBlock unswap(CodeBlock value) {
    return format.order() == RegisterFormat.BitOrder.SWAPPED
        ? CodeBlock.of("$T.reverseBytes($L)", box(), value)
        : value;
  }

  private CodeBlock mirror(CodeBlock value) {
    return model.refIn() != model.refOut() ? CodeBlock.of("$T.reverse($L)", box(), value) : value;
  }

  private Class<?> box() {
    return isInt() ? Integer.class : Long.class;
  }
}
