package io.crcsmith.processor.emit;

import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.JavaTypes;
import io.crcsmith.processor.spec.CrcTypes;
import java.math.BigInteger;

/**
 * Writes the conversions between the type that a user declared for a CRC and the value that the
 * generated class computes with.
 */
final class CrcConversions extends Emitter {
  private final TypeName declared;
  private final int bits;

  CrcConversions(ClassScope scope, String type) {
    super(scope);
    this.declared = JavaTypes.of(type);
    this.bits = CrcTypes.bits(type);
  }

  @Override
  public Object hole(String name) {
    Class<?> word = bits == Long.SIZE ? long.class : int.class;
    return switch (name) {
      case "width" -> model.width();
      case "signBit" -> model.width() - 1;
      case "sign" -> expression(model.width() == 1 ? "crc" : "(crc >> $signBit:L)");
      case "word" -> word;
      case "box" -> TypeName.get(word).box();
      case "unsigned" ->
          register.lowBits(word == register.word() ? CRC : CRC.cast(int.class), model.width());
      default -> super.hole(name);
    };
  }

  /**
   * Returns a parameter as an unsigned value. It may be sign-extended; evaluating the result throws
   * for any other high bit.
   */
  Expr fromDeclared(Expr parameter) {
    if (bits > Long.SIZE) {
      Expr checked = Expr.call(checkBig(), parameter);
      return register.isWide() ? checked : checked.invoke(register.word() + "Value");
    }
    if (bits > model.width()) {
      return Expr.call(check(), parameter);
    }
    Expr primitive =
        declared.isPrimitive() ? parameter : parameter.invoke(declared.unbox() + "Value");
    return declared.unbox().equals(TypeName.CHAR)
        ? primitive
        : register.lowBits(primitive, model.width());
  }

  /** Returns a value as the declared type. */
  Expr toDeclared(Expr value) {
    if (bits > Long.SIZE) {
      return toBig(value);
    }
    Expr primitive =
        switch (bits) {
          case Long.SIZE -> register.toLong(value, model.width());
          case Integer.SIZE -> value;
          default -> value.cast(declared.unbox());
        };
    return declared.isPrimitive() ? primitive : Expr.format("$T.valueOf($L)", declared, primitive);
  }

  private Expr toBig(Expr value) {
    if (register.isWide()) {
      return value;
    }
    return model.width() == Long.SIZE
        ? register.unsigned(0, value)
        : Expr.format("$T.valueOf($L)", BigInteger.class, register.toLong(value, model.width()));
  }

  private String check() {
    return method(
        """
        /** Returns a CRC without any sign extension, and throws if it has other high bits. */
        private static $value:T checkCrc($word:T crc) {
          if ((crc >>> $width:L) != 0 && $sign:L != -1) {
            throw new $illegalArgumentException:T(
                "0x" + $box:T.toHexString(crc) + " is wider than $width:L bits; pass a value of this CRC");
          }
          return $unsigned:L;
        }
        """);
  }

  private String checkBig() {
    return method(
        """
        /** Returns a CRC without any sign extension, and throws if it has other high bits. */
        private static $bigInteger:T checkCrc($bigInteger:T crc) {
          if (crc.bitLength() > (crc.signum() < 0 ? $signBit:L : $width:L)) {
            throw new $illegalArgumentException:T(
                "0x" + crc.toString(16) + " is wider than $width:L bits; pass a value of this CRC");
          }
          return crc.signum() < 0 ? crc.add($bigInteger:T.ONE.shiftLeft($width:L)) : crc;
        }
        """);
  }
}
