package io.crcsmith.processor.emit;

import com.palantir.javapoet.TypeName;
import io.crcsmith.processor.check.CrcTypes;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.JavaTypes;
import io.crcsmith.processor.emit.code.RegisterCode;
import java.math.BigInteger;
import java.util.Optional;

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
   * Returns a parameter as an unsigned value. It may be sign-extended; evaluating this throws for
   * any other high bit.
   */
  Expr from(String type, Expr parameter) {
    int bits = CrcTypes.bits(type);
    if (bits > Long.SIZE) {
      Expr checked = checkBig().call(parameter);
      return register.isWide()
          ? checked
          : checked.invoke(register.isInt() ? "intValue" : "longValue");
    }
    if (bits > width) {
      return check(bits == Long.SIZE ? long.class : int.class).call(parameter);
    }
    TypeName declared = JavaTypes.of(type);
    Expr primitive =
        declared.isPrimitive() ? parameter : parameter.invoke(declared.unbox() + "Value");
    return declared.unbox().equals(TypeName.CHAR) ? primitive : register.lowBits(primitive, width);
  }

  /**
   * Adds the check of a primitive as a statement of its own, and returns it with any sign
   * extension. Then what follows does not wait for the check.
   */
  Optional<Expr> checkAside(Body body, String type, Expr parameter) {
    if (!JavaTypes.of(type).isPrimitive()) {
      return Optional.empty();
    }
    if (CrcTypes.bits(type) > width) {
      body.add("$L", from(type, parameter));
    }
    return Optional.of(
        type.equals("long") && register.isInt() ? parameter.cast(int.class) : parameter);
  }

  /** Returns a value as a declared type. */
  Expr to(String type, Expr value) {
    int bits = CrcTypes.bits(type);
    if (bits > Long.SIZE) {
      return register.isWide()
          ? value
          : width == Long.SIZE
              ? register.unsigned(0, value)
              : Expr.format("$T.valueOf($L)", BigInteger.class, register.toLong(value, width));
    }
    TypeName declared = JavaTypes.of(type);
    Expr primitive =
        bits == Long.SIZE
            ? register.toLong(value, width)
            : bits == Integer.SIZE ? value : value.cast(declared.unbox());
    return declared.isPrimitive() ? primitive : Expr.format("$T.valueOf($L)", declared, primitive);
  }

  private Helper check(Class<?> type) {
    return checker(type)
        .returns(register.word())
        .is(
            (body, arguments) -> {
              Expr crc = arguments.get(0);
              tooWide(
                  body,
                  crc.shift(-width)
                      .op("!=", 0)
                      .op("&&", (width == 1 ? crc : crc.op(">>", width - 1)).op("!=", -1)),
                  Expr.format("$T.toHexString(crc)", TypeName.get(type).box()));
              return register.lowBits(type == register.word() ? crc : crc.cast(int.class), width);
            });
  }

  private Helper checkBig() {
    return checker(BigInteger.class)
        .returns(BigInteger.class)
        .is(
            (body, arguments) -> {
              Expr crc = arguments.get(0);
              Expr negative = crc.invoke("signum").op("<", 0);
              tooWide(
                  body,
                  crc.invoke("bitLength").op(">", negative.choose(width - 1, width)),
                  crc.invoke("toString", 16));
              return negative.choose(
                  crc.invoke("add", Expr.format("$T.ONE.shiftLeft($L)", BigInteger.class, width)),
                  crc);
            });
  }

  private Helper checker(Class<?> type) {
    return scope
        .members()
        .helper(
            "checkCrc",
            "Returns a CRC without any sign extension, and throws if it has other high bits.")
        .takes(type, "crc");
  }

  private void tooWide(Body body, Expr condition, Expr hex) {
    body.throwIf(
        condition,
        IllegalArgumentException.class,
        "0x",
        hex,
        " is wider than " + width + " bits; pass a value of this CRC");
  }
}
