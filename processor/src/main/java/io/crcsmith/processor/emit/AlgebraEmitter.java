package io.crcsmith.processor.emit;

import io.crcsmith.bits.Bits;
import io.crcsmith.math.Polynomial;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Emitter;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.RegisterCode;
import java.math.BigInteger;
import java.util.Map;

/**
 * Writes {@code combine} and the input of single bits so that they need no runtime jar. They work
 * on remainders with their bits in the order of a finished CRC, so that they suit every register
 * format.
 */
final class AlgebraEmitter extends Emitter {
  private static final Expr A = Expr.of("a");
  private static final Expr REMAINDER = Expr.of("remainder");

  /** The bit that holds the highest power. */
  private final int top;

  AlgebraEmitter(ClassScope scope) {
    super(scope);
    this.top = model.refOut() ? 0 : model.width() - 1;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "times" -> times();
      case "timesX" -> timesX();
      case "highest" -> model.width() - 1;
      default -> super.hole(name);
    };
  }

  String combine() {
    BigInteger ofNoBytes = ordered(model.init()).xor(model.xorOut());
    Expr start = ofNoBytes.signum() == 0 ? Expr.ZERO : register.value(ofNoBytes);
    Polynomial oneByte = Polynomial.ofExponents(Byte.SIZE).mod(model.generator());
    return method(
        """
        /** Returns the CRC of two messages, one after the other. */
        private static $value:T combineCrcs($value:T crcA, $value:T crcB, long lengthB) {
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
        }
        """,
        Map.of(
            "first", register.xor(Expr.of("crcA"), start),
            "oneByte", register.value(ordered(oneByte.toBigInteger())),
            "both", register.xor(Expr.of("moved"), Expr.of("crcB"))));
  }

  String afterBits() {
    String eachBit = model.refIn() ? "int i = 0; i < count; i++" : "int i = count - 1; i >= 0; i--";
    return method(
        """
        /** Returns the register after the low bits of a number, $end:L first. */
        private static $register:T afterBits($register:T crc, long bits, int count) {
          $value:T remainder = $remainder:L;
          for ($eachBit:L) {
            remainder = $timesX:N($withBit:L);
          }
          return $result:L;
        }
        """,
        Map.of(
            "end", model.refIn() ? "lowest" : "highest",
            "remainder", register.toValue(CRC),
            "eachBit", eachBit,
            "withBit", withBit(),
            "result", register.fromValue(REMAINDER, model.refOut())));
  }

  /** Returns {@code remainder} with bit {@code i} of {@code bits} XORed into its highest power. */
  private Expr withBit() {
    Expr bit = Expr.of("bits").op(">>>", "i").and(1);
    return register.isWide()
        ? bit.op("==", 0).choose(REMAINDER, REMAINDER.invoke("flipBit", top))
        : REMAINDER.xor(register.fromLong(bit).shift(top));
  }

  private String times() {
    String eachBit =
        model.refOut() ? "int i = 0; i <= $highest:L; i++" : "int i = $highest:L; i >= 0; i--";
    return method(
        """
        /** Returns the product of two remainders, modulo the generator. */
        private static $value:T times($value:T a, $value:T b) {
          $value:T product = $zero:L;
          for ($eachBit:L) {
            product = $timesX:N(product);
            product = $plusTerm:L;
          }
          return product;
        }
        """,
        Map.of(
            "zero", register.isWide() ? expression("$value:T.ZERO") : Expr.ZERO,
            "eachBit", expression(eachBit),
            "plusTerm", xorIfSet(Expr.of("product"), A, Expr.of("b"), Expr.of("i"))));
  }

  private String timesX() {
    int places = model.refOut() ? -1 : 1;
    return method(
        """
        /** Returns a remainder after one clock. */
        private static $value:T timesX($value:T a) {
          $value:T shifted = $shifted:L;
          return $reduced:L;
        }
        """,
        Map.of(
            "shifted",
            register.isWide() ? RegisterCode.shiftBig(A, places) : A.shift(places),
            "reduced",
            xorIfSet(Expr.of("shifted"), generator(), A, Expr.of(top))));
  }

  private Expr generator() {
    // Unless the top term leaves the type, the generator's own top term must cancel it.
    boolean topTermStays =
        !model.refOut() && (register.isWide() || model.width() % Integer.SIZE != 0);
    BigInteger generator = topTermStays ? model.generator().toBigInteger() : ordered(model.poly());
    String javadoc = "The generator, with its bits in the order of a finished CRC.";
    return owner().constant("GENERATOR", register.valueType(), register.value(generator), javadoc);
  }

  private BigInteger ordered(BigInteger remainder) {
    return model.refOut() ? Bits.reflect(remainder, model.width()) : remainder;
  }

  /** Returns a value, XORed with a term if a bit of a number is set. */
  private Expr xorIfSet(Expr first, Expr term, Expr number, Expr bit) {
    return register.isWide()
        ? number.invoke("testBit", bit).choose(first.invoke("xor", term), first)
        : first.xor((bit.isZero() ? number : number.op(">>>", bit)).and(1).unary("-").and(term));
  }
}
