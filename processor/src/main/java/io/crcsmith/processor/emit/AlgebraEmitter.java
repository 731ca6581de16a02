package io.crcsmith.processor.emit;

import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.RegisterCode;
import java.math.BigInteger;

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

  /** Returns the CRC of two messages, one after the other. */
  Expr combine(Body body, Expr crcA, Expr crcB, Expr lengthB) {
    BigInteger ofNoBytes = ordered(model.init()).xor(model.xorOut());
    Expr moved =
        body.local(
            value,
            "moved",
            register.xor(crcA, ofNoBytes.signum() == 0 ? Expr.ZERO : register.value(ofNoBytes)));
    Expr second = body.named(value, "second", crcB);
    body.throwIf(
        lengthB.op("<", 0),
        IllegalArgumentException.class,
        "lengthB is ",
        lengthB,
        "; it must not be negative");
    body.comment("Move the first CRC past the second message, by repeated squaring.");
    Expr power =
        body.local(
            value,
            "power",
            register.value(
                ordered(Polynomial.ofExponents(Byte.SIZE).mod(model.generator()).toBigInteger())));
    String rest = body.freeName("rest");
    body.open("for (long $1L = $2L; $1L != 0; $1L >>>= 1)", rest, lengthB);
    body.open("if (($L & 1) != 0)", rest).add("$L = $L", moved, times().call(moved, power)).close();
    body.add("$L = $L", power, times().call(power, power)).close();
    return register.xor(moved, second);
  }

  /** Returns the register after the low bits of a number. */
  Expr afterBits(Expr crc, Expr bits, Expr count) {
    return members
        .helper(
            "afterBits",
            "Returns the register after the low bits of a number, "
                + (model.refIn() ? "lowest" : "highest")
                + " first.")
        .advances(register.type())
        .takes(long.class, "bits")
        .takes(int.class, "count")
        .is(
            (body, arguments) -> {
              Expr remainder =
                  body.local(value, "remainder", register.toValue(body, arguments.get(0)));
              body.open(
                  model.refIn()
                      ? "for (int i = 0; i < count; i++)"
                      : "for (int i = count - 1; i >= 0; i--)");
              Expr bit = arguments.get(1).op(">>>", "i").and(1);
              Expr entered =
                  register.isWide()
                      ? bit.op("==", 0).choose(remainder, remainder.invoke("flipBit", top()))
                      : remainder.xor((register.isInt() ? bit.cast(int.class) : bit).shift(top()));
              body.add("$L = $L", remainder, timesX().call(entered)).close();
              return register.fromValue(body, remainder, model.refOut());
            })
        .call(crc, bits, count);
  }

  private Helper times() {
    return members
        .helper("times", "Returns the product of two remainders, modulo the generator.")
        .returns(value)
        .takes(value, "a", "b")
        .is(
            (body, arguments) -> {
              Expr product =
                  body.local(
                      value,
                      "product",
                      register.isWide() ? Expr.format("$T.ZERO", value) : Expr.ZERO);
              body.open(
                  model.refOut()
                      ? "for (int i = 0; i <= $L; i++)"
                      : "for (int i = $L; i >= 0; i--)",
                  model.width() - 1);
              body.add("$L = $L", product, timesX().call(product));
              body.add(
                      "$L = $L",
                      product,
                      xorIfSet(product, arguments.get(0), arguments.get(1), Expr.of("i")))
                  .close();
              return product;
            });
  }

  private Helper timesX() {
    return members
        .helper("timesX", "Returns a remainder after one clock.")
        .returns(value)
        .takes(value, "a")
        .is(
            (body, arguments) -> {
              Expr a = arguments.get(0);
              // Unless the top term leaves the type, the generator's own cancels it.
              boolean topTermStays =
                  !model.refOut() && (register.isWide() || model.width() % Integer.SIZE != 0);
              Expr generator =
                  members.constant(
                      "GENERATOR",
                      value,
                      "The generator, with its bits in the order of a finished CRC.",
                      () ->
                          register.value(
                              topTermStays
                                  ? model.generator().toBigInteger()
                                  : ordered(model.poly())));
              Expr shifted =
                  register.isWide()
                      ? body.local(
                          value,
                          "shifted",
                          a.invoke(model.refOut() ? "shiftRight" : "shiftLeft", 1))
                      : a.shift(model.refOut() ? -1 : 1);
              return xorIfSet(shifted, generator, a, Expr.of(top()));
            });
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
