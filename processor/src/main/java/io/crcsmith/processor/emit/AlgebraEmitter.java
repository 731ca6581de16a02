package io.crcsmith.processor.emit;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.RegisterCode;
import java.math.BigInteger;
import java.util.Map;

/**
 * Writes {@code combine} and the input of single bits so that they need no runtime jar. They work
 * on remainders with their bits in the order of a finished CRC, so that they suit every register
 * format.
 */
final class AlgebraEmitter {
  private final Members members;
  private final RegisterCode register;
  private final CrcModel model;
  private final Class<?> value;

  AlgebraEmitter(ClassScope scope) {
    this.members = scope.members();
    this.register = scope.register();
    this.model = scope.format().model();
    this.value = register.valueType();
  }

  /**
   * Returns the name of the method from {@code (crcA, crcB, lengthB)} to the CRC of both messages.
   */
  String combine() {
    BigInteger ofNoBytes = ordered(model.init()).xor(model.xorOut());
    BigInteger oneByte =
        ordered(Polynomial.ofExponents(Byte.SIZE).mod(model.generator()).toBigInteger());
    return members
        .helper("combineCrcs", "Returns the CRC of two messages, one after the other.")
        .returns(value)
        .takes(value, "crcA", "crcB")
        .takes(long.class, "lengthB")
        .body(
            """
            if (lengthB < 0) {
              throw new $illegalArgumentException:T("lengthB is " + lengthB + "; it must not be negative");
            }
            // Move the first CRC past the second message, by repeated squaring.
            $value:T moved = $first:L;
            $value:T power = $oneByte:L;
            for (long rest = lengthB; rest != 0; rest >>>= 1) {
              if ((rest & 1) != 0) {
                moved = $times:N(moved, power);
              }
              power = $times:N(power, power);
            }
            return $both:L;
            """,
            () ->
                Map.of(
                    "value", value,
                    "first",
                        register.xor(
                            Expr.of("crcA"),
                            ofNoBytes.signum() == 0 ? Expr.ZERO : register.value(ofNoBytes)),
                    "oneByte", register.value(oneByte),
                    "times", times(),
                    "both", register.xor(Expr.of("moved"), Expr.of("crcB"))));
  }

  /**
   * Returns the name of the method from {@code (crc, bits, count)} to the register after those
   * bits.
   */
  String afterBits() {
    return members
        .helper(
            "afterBits",
            "Returns the register after the low bits of a number, "
                + (model.refIn() ? "lowest" : "highest")
                + " first.")
        .advances()
        .takes(long.class, "bits")
        .takes(int.class, "count")
        .body(
            """
            $value:T remainder = $remainder:L;
            for ($eachBit:L) {
              remainder = $timesX:N($withBit:L);
            }
            return $register:L;
            """,
            () ->
                Map.of(
                    "value", value,
                    "remainder", register.toValue(Expr.of("crc")),
                    "eachBit",
                        model.refIn()
                            ? "int i = 0; i < count; i++"
                            : "int i = count - 1; i >= 0; i--",
                    "timesX", timesX(),
                    "withBit", withBit(),
                    "register", register.fromValue(Expr.of("remainder"), model.refOut())));
  }

  /** Returns {@code remainder} with bit {@code i} of {@code bits} XORed into its highest power. */
  private Expr withBit() {
    Expr remainder = Expr.of("remainder");
    Expr bit = Expr.of("bits").op(">>>", "i").and(1);
    if (register.isWide()) {
      return bit.op("==", 0).choose(remainder, remainder.invoke("flipBit", top()));
    }
    return remainder.xor(register.fromLong(bit).shift(top()));
  }

  private String times() {
    int highest = model.width() - 1;
    return members
        .helper("times", "Returns the product of two remainders, modulo the generator.")
        .returns(value)
        .takes(value, "a", "b")
        .body(
            """
            $value:T product = $zero:L;
            for ($eachBit:L) {
              product = $timesX:N(product);
              product = $plusTerm:L;
            }
            return product;
            """,
            () ->
                Map.of(
                    "value",
                    value,
                    "zero",
                    register.isWide() ? Expr.format("$T.ZERO", value) : Expr.ZERO,
                    "eachBit",
                    model.refOut()
                        ? "int i = 0; i <= " + highest + "; i++"
                        : "int i = " + highest + "; i >= 0; i--",
                    "timesX",
                    timesX(),
                    "plusTerm",
                    xorIfSet(Expr.of("product"), Expr.of("a"), Expr.of("b"), Expr.of("i"))));
  }

  private String timesX() {
    Expr a = Expr.of("a");
    int places = model.refOut() ? -1 : 1;
    return members
        .helper("timesX", "Returns a remainder after one clock.")
        .returns(value)
        .takes(value, "a")
        .body(
            """
            $value:T shifted = $shifted:L;
            return $reduced:L;
            """,
            () ->
                Map.of(
                    "value",
                    value,
                    "shifted",
                    register.isWide() ? RegisterCode.shiftBig(a, places) : a.shift(places),
                    "reduced",
                    xorIfSet(Expr.of("shifted"), generator(), a, Expr.of(top()))));
  }

  private Expr generator() {
    // Unless the top term leaves the type, the generator's own top term must cancel it.
    boolean topTermStays =
        !model.refOut() && (register.isWide() || model.width() % Integer.SIZE != 0);
    BigInteger generator = topTermStays ? model.generator().toBigInteger() : ordered(model.poly());
    return members.constant(
        "GENERATOR",
        value,
        "The generator, with its bits in the order of a finished CRC.",
        () -> register.value(generator));
  }

  /** Returns the bit that holds the highest power. */
  private int top() {
    return model.refOut() ? 0 : model.width() - 1;
  }

  private BigInteger ordered(BigInteger remainder) {
    return model.refOut() ? Bits.reflect(remainder, model.width()) : remainder;
  }

  /**
   * Returns a value, XORed with a term if a bit of a number is set. Up to 64 bits it has no branch.
   */
  private Expr xorIfSet(Expr first, Expr term, Expr number, Expr bit) {
    return register.isWide()
        ? number.invoke("testBit", bit).choose(first.invoke("xor", term), first)
        : first.xor((bit.isZero() ? number : number.op(">>>", bit)).and(1).unary("-").and(term));
  }
}
