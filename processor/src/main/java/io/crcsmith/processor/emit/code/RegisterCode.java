package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.TypeName;
import io.crcsmith.CrcModel;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.plan.RegisterFormat;
import java.math.BigInteger;
import java.util.Map;

/**
 * Writes the source for the register: its type, its first value, and the conversions to and from a
 * <em>value</em>, which is a CRC or another number in the low bits. Up to 64 bits both have one
 * type. Above that a value is a {@code BigInteger}, and the register is a {@code long[2]}, low half
 * first, which kernels change in place.
 */
public final class RegisterCode {
  private final Members members;
  private final RegisterFormat format;
  private final CrcModel model;

  RegisterCode(Members members, RegisterFormat format) {
    this.members = members;
    this.format = format;
    this.model = format.model();
  }

  /** Returns whether the register is an {@code int}. */
  public boolean isInt() {
    return format.size() == Integer.SIZE;
  }

  /** Returns whether the register is two {@code long}s. */
  public boolean isWide() {
    return format.size() > Long.SIZE;
  }

  /** Returns the register's Java type. */
  public Class<?> type() {
    return isWide() ? long[].class : word();
  }

  /** Returns the type of the register, or of each half of a wide one. */
  public Class<?> word() {
    return isInt() ? int.class : long.class;
  }

  /** Returns the type of a value. */
  public Class<?> valueType() {
    return isWide() ? BigInteger.class : word();
  }

  /** Returns the low word of a number as a literal, with the digits of the register. */
  public Expr literal(BigInteger number) {
    int bits = Math.min(format.usedBits(), Long.SIZE);
    return Expr.of(
        Bits.hex(number.and(Bits.ones(Math.min(format.size(), Long.SIZE))), bits)
            + (isInt() ? "" : "L"));
  }

  /** Returns a word as an {@code int}. */
  public Expr toInt(Expr word) {
    return isInt() ? word : word.cast(int.class);
  }

  /** Returns a register or a value of up to 64 bits as an unsigned {@code long}. */
  public Expr toLong(Expr word, int bits) {
    return isInt() && bits == Integer.SIZE ? word.and("0xffffffffL") : word;
  }

  /** Returns a register that the runtime gives as a {@code long}. */
  public Expr fromLong(Expr register) {
    return isInt() ? register.cast(int.class) : register;
  }

  /** Returns the low bits of a word. */
  public Expr lowBits(Expr word, int bits) {
    return bits == Math.min(format.size(), Long.SIZE)
        ? word
        : word.and(Bits.hex(Bits.ones(bits), 1) + (isInt() ? "" : "L"));
  }

  /** Returns the register before any input. */
  public Expr init() {
    return constant("INIT", model.init(), "The register before any input.");
  }

  /** Returns a register that starts at a constant remainder, and that kernels may change. */
  public Expr constant(String name, BigInteger remainder, String javadoc) {
    BigInteger held = format.encode(remainder);
    Expr initial =
        isWide()
            ? Expr.format("{$L, $L}", literal(held), literal(held.shiftRight(Long.SIZE)))
            : literal(held);
    return copyOf(members.constant(name, type(), initial, javadoc + describeOrder()));
  }

  /** Returns a register that kernels may change without changing this one. */
  public Expr copyOf(Expr register) {
    return isWide() ? register.invoke("clone") : register;
  }

  /** Returns a number as a value. */
  public Expr value(BigInteger number) {
    return isWide()
        ? Expr.format("new $T($S, 16)", BigInteger.class, number.toString(16))
        : Expr.of(Bits.hex(number, model.width()) + (isInt() ? "" : "L"));
  }

  /** Returns the XOR of two values. */
  public Expr xor(Expr a, Expr b) {
    return isWide() && !b.isZero() ? a.invoke("xor", b) : a.xor(b);
  }

  /** Returns the model's final XOR. */
  public Expr xorOut() {
    if (model.xorOut().signum() == 0) {
      return Expr.ZERO;
    }
    String javadoc = "The value that is XORed into the register to give the CRC.";
    return members.constant("XOR_OUT", valueType(), value(model.xorOut()), javadoc);
  }

  /** Returns the CRC that a register stands for. */
  public Expr finish(Expr register) {
    if (isValue()) {
      return register.xor(xorOut());
    }
    if (isWide() && model.xorOut().signum() == 0) {
      return toValue(register);
    }
    String finish =
        method(
            """
            /** Returns the CRC that a register stands for. */
            private static $value:T finish($register:T crc) {
              return $result:L;
            }
            """,
            Map.of("result", xor(toValue(Expr.of("crc")), xorOut())));
    return Expr.call(finish, register);
  }

  /** Returns the register that stands for a CRC. */
  public Expr resume(Expr crc) {
    if (isValue() || isWide()) {
      return fromValue(xor(crc, xorOut()), model.refOut());
    }
    String resume =
        method(
            """
            /** Returns the register that stands for a CRC. */
            private static $register:T resume($value:T value) {
              return $result:L;
            }
            """,
            Map.of("result", fromValue(xor(Expr.of("value"), xorOut()), model.refOut())));
    return Expr.call(resume, crc);
  }

  /** Returns whether the register is already in the order and the place of a finished CRC. */
  private boolean isValue() {
    return !isWide()
        && format.order() != RegisterFormat.BitOrder.SWAPPED
        && !mirrors(model.refOut())
        && padding(model.refOut()) == 0;
  }

  /** Returns the CRC that a register stands for, before the final XOR. */
  public Expr toValue(Expr register) {
    boolean reflected = model.refOut();
    if (!isWide()) {
      return mirror(swap(register), reflected).shift(-padding(reflected));
    }
    int top = exchangesHalves(reflected) ? 0 : 1;
    Expr high = mirror(swap(Expr.of("crc").at(top)), reflected);
    Expr low = mirror(swap(Expr.of("crc").at(1 - top)), reflected);
    Expr result = shiftBig(unsigned("high", "low"), -padding(reflected));
    String toValue =
        method(
            """
            /** Returns the CRC that a register stands for, before any final XOR. */
            private static $bigInteger:T toValue(long[] crc) {
              long high = $high:L;
              long low = $low:L;
              return $result:L;
            }
            """,
            Map.of("high", high, "low", low, "result", result));
    return Expr.call(toValue, register);
  }

  /**
   * Returns the register that holds a value, which has its highest power at the top, or if
   * reflected at the bottom.
   */
  public Expr fromValue(Expr value, boolean reflected) {
    if (!isWide()) {
      return swap(mirror(value.shift(padding(reflected)), reflected));
    }
    Expr aligned = shiftBig(Expr.of("value"), padding(reflected));
    Expr top = swap(mirror(shiftBig(aligned, -Long.SIZE).invoke("longValue"), reflected));
    Expr bottom = swap(mirror(aligned.invoke("longValue"), reflected));
    boolean exchanged = exchangesHalves(reflected);
    String fromValue =
        method(
            """
            /** Returns the register that holds a $kind:L. */
            private static long[] $name:L($bigInteger:T value) {
              long low = $low:L;
              long high = $high:L;
              return new long[] {low, high};
            }
            """,
            Map.of(
                "kind", reflected ? "reflected value" : "value",
                "name", reflected ? "fromReflected" : "fromValue",
                "low", exchanged ? top : bottom,
                "high", exchanged ? bottom : top));
    return Expr.call(fromValue, value);
  }

  /** Returns two {@code long}s as an unsigned {@code BigInteger}. */
  public Expr unsigned(Object high, Object low) {
    String unsigned =
        method(
            """
            /** Returns 128 bits as an unsigned number. */
            private static $bigInteger:T unsigned(long high, long low) {
              return new $bigInteger:T(1, $byteBuffer:T.allocate(16).putLong(high).putLong(low).array());
            }
            """,
            Map.of());
    return Expr.call(unsigned, high, low);
  }

  /** Returns a {@code BigInteger} shifted left, or right if {@code places} is negative. */
  public static Expr shiftBig(Expr value, int places) {
    return places == 0
        ? value
        : value.invoke(places > 0 ? "shiftLeft" : "shiftRight", Math.abs(places));
  }

  private String method(String template, Map<String, ?> values) {
    return members.method(
        template, Holes.of(Map.of("register", type(), "value", valueType())).with(values));
  }

  private String describeOrder() {
    return switch (format.order()) {
      case REFLECTED -> " It is held reflected, so it shifts right.";
      case NORMAL -> model.width() < Byte.SIZE ? " It is held left-aligned in a byte." : "";
      case SWAPPED ->
          " It is held left-aligned with its bytes reversed, so that its low byte meets the next"
              + " byte of input.";
    };
  }

  private boolean mirrors(boolean reflected) {
    return reflected != model.refIn();
  }

  private boolean exchangesHalves(boolean reflected) {
    return (format.order() == RegisterFormat.BitOrder.SWAPPED) != mirrors(reflected);
  }

  /** Returns the zeros below a value once the register is in that value's order. */
  private int padding(boolean reflected) {
    return mirrors(reflected) ? format.size() - format.span() : format.span() - model.width();
  }

  private Expr swap(Expr word) {
    return format.order() == RegisterFormat.BitOrder.SWAPPED
        ? Expr.format("$T.reverseBytes($L)", TypeName.get(word()).box(), word)
        : word;
  }

  private Expr mirror(Expr word, boolean reflected) {
    return mirrors(reflected)
        ? Expr.format("$T.reverse($L)", TypeName.get(word()).box(), word)
        : word;
  }
}
