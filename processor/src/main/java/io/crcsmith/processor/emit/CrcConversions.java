package io.crcsmith.processor.emit;

import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.JavaTypes;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.spec.CrcTypes;
import java.math.BigInteger;
import java.util.Map;

/**
 * Writes the conversions between the type that a user declared for a CRC and the value that the
 * generated class computes with.
 */
final class CrcConversions {
  private final ClassScope scope;
  private final RegisterCode register;
  private final int width;

  CrcConversions(ClassScope scope) {
    this.scope = scope;
    this.register = scope.register();
    this.width = scope.format().model().width();
  }

  /**
   * Returns a parameter as an unsigned value. It may be sign-extended; evaluating the result throws
   * for any other high bit.
   */
  Expr from(String type, Expr parameter) {
    int bits = CrcTypes.bits(type);
    if (bits > Long.SIZE) {
      Expr checked = Expr.call(checkBig(), parameter);
      return register.isWide() ? checked : checked.invoke(register.word() + "Value");
    }
    if (bits > width) {
      return Expr.call(check(bits == Long.SIZE ? long.class : int.class), parameter);
    }
    TypeName declared = JavaTypes.of(type);
    Expr primitive =
        declared.isPrimitive() ? parameter : parameter.invoke(declared.unbox() + "Value");
    return declared.unbox().equals(TypeName.CHAR) ? primitive : register.lowBits(primitive, width);
  }

  /** Returns a value as a declared type. */
  Expr to(String type, Expr value) {
    int bits = CrcTypes.bits(type);
    if (bits > Long.SIZE) {
      return toBig(value);
    }
    TypeName declared = JavaTypes.of(type);
    Expr primitive =
        switch (bits) {
          case Long.SIZE -> register.toLong(value, width);
          case Integer.SIZE -> value;
          default -> value.cast(declared.unbox());
        };
    return declared.isPrimitive() ? primitive : Expr.format("$T.valueOf($L)", declared, primitive);
  }

  private Expr toBig(Expr value) {
    if (register.isWide()) {
      return value;
    }
    return width == Long.SIZE
        ? register.unsigned(0, value)
        : Expr.format("$T.valueOf($L)", BigInteger.class, register.toLong(value, width));
  }

  private String check(Class<?> type) {
    Expr crc = Expr.of("crc");
    return checkCrc(type)
        .returns(register.word())
        .body(
            """
            if ((crc >>> $width:L) != 0 && $sign:L != -1) {
              throw new $illegalArgumentException:T(
                  "0x" + $box:T.toHexString(crc) + " is wider than $width:L bits; pass a value of this CRC");
            }
            return $unsigned:L;
            """,
            () ->
                Map.of(
                    "width",
                    width,
                    "sign",
                    width == 1 ? "crc" : "(crc >> " + (width - 1) + ")",
                    "box",
                    TypeName.get(type).box(),
                    "unsigned",
                    register.lowBits(type == register.word() ? crc : crc.cast(int.class), width)));
  }

  private String checkBig() {
    return checkCrc(BigInteger.class)
        .returns(BigInteger.class)
        .body(
            """
            if (crc.bitLength() > (crc.signum() < 0 ? $belowSign:L : $width:L)) {
              throw new $illegalArgumentException:T(
                  "0x" + crc.toString(16) + " is wider than $width:L bits; pass a value of this CRC");
            }
            return crc.signum() < 0 ? crc.add($bigInteger:T.ONE.shiftLeft($width:L)) : crc;
            """,
            () -> Map.of("width", width, "belowSign", width - 1));
  }

  private MethodDefinition checkCrc(Class<?> type) {
    return scope
        .members()
        .helper(
            "checkCrc",
            "Returns a CRC without any sign extension, and throws if it has other high bits.")
        .takes(type, "crc");
  }
}
