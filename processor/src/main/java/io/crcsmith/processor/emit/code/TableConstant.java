package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.ArrayTypeName;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.plan.RegisterFormat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a look-up table as a constant of the generated class.
 *
 * <p>An array initialiser takes up to 17 bytes of class file for an entry, and must be verified and
 * interpreted. A string constant takes at most three for each 16 bits, so all but the smallest
 * tables are written as one, and copied out of it. In a class that the user commits, a byte table
 * is written as numbers all the same, since a reviewer can read those.
 *
 * @param element the type of the array's elements: {@code char}, {@code int} or {@code long}
 * @param values the elements, unsigned
 */
public record TableConstant(Class<?> element, List<BigInteger> values) {
  /** Up to this many elements, an initialiser is smaller than the loop that copies. */
  private static final int MAX_INITIALISED = 32;

  private static final int MAX_REVIEWED = 256;
  private static final int CHARS_IN_ROW = 12;

  /** Returns a table of registers; a wide one takes two elements, low half first. */
  public static TableConstant of(
      Class<?> element, List<BigInteger> entries, RegisterFormat format) {
    return new TableConstant(
        element,
        format.size() <= Long.SIZE
            ? entries
            : entries.stream()
                .flatMap(
                    entry ->
                        Stream.of(entry.and(Bits.ones(Long.SIZE)), entry.shiftRight(Long.SIZE)))
                .toList());
  }

  /**
   * Returns the element for the registers of a byte or nibble table: {@code int} for a reviewer,
   * else the narrowest.
   */
  public static Class<?> elementFor(ClassScope scope) {
    return scope.format().usedBits() <= Character.SIZE && !scope.isCommitted()
        ? char.class
        : scope.register().word();
  }

  /** Returns the constant, whose Javadoc says what an entry is. */
  public Expr in(Members owner, String name, String javadoc) {
    return owner.constant(
        name,
        ArrayTypeName.of(element),
        javadoc,
        () -> initialiser(owner, name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT)));
  }

  /** Returns the value of the constant. If that takes a method, this word ends its name. */
  public Object initialiser(Members owner, String word) {
    if (values.size() <= (owner.scope().isCommitted() ? MAX_REVIEWED : MAX_INITIALISED)) {
      return values.stream()
          .map(value -> Bits.hex(value, bits()) + (element == long.class ? "L" : ""))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (element == char.class) {
      return "(" + string() + ").toCharArray()";
    }
    return owner
        .helper(
            "decode" + word,
            "Returns the table from a string, which takes far less room than an initialiser. An"
                + " entry is "
                + (chars() == 1 ? "a char." : chars() + " chars, high first."))
        .returns(ArrayTypeName.of(element))
        .is((body, arguments) -> decode(body))
        .call();
  }

  private int bits() {
    return Math.max(1, values.stream().mapToInt(BigInteger::bitLength).max().orElseThrow());
  }

  private int chars() {
    return (bits() + Character.SIZE - 1) / Character.SIZE;
  }

  private Expr decode(Body body) {
    int chars = chars();
    Expr text = body.local(String.class, "text", string());
    Expr units = body.local(char[].class, "chars", text.invoke("toCharArray"));
    Expr entries =
        body.local(
            ArrayTypeName.of(element),
            "entries",
            Expr.format("new $T[$L]", element, values.size()));
    Expr i = body.loop(int.class, "i", 0, values.size(), 1);
    List<Expr> parts = new ArrayList<>();
    for (int at = 0; at < chars; at++) {
      Expr unit = units.at((chars == 1 ? i : Expr.of(chars).op("*", i)).plus(at));
      parts.add(
          (element == long.class && at < chars - 1 ? unit.cast(long.class) : unit)
              .shift(Character.SIZE * (chars - 1 - at)));
    }
    body.add("$L = $L", entries.at(i), Expr.join("|", parts)).close();
    return entries;
  }

  private String string() {
    int chars = chars();
    StringBuilder rows = new StringBuilder("\"");
    for (int i = 0; i < chars * values.size(); i++) {
      char unit =
          (char)
              values.get(i / chars).shiftRight(Character.SIZE * (chars - 1 - i % chars)).intValue();
      // A compiler reads Unicode escapes first, so these four would end or break the literal.
      rows.append(i > 0 && i % CHARS_IN_ROW == 0 ? "\" + \"" : "")
          .append('\\')
          .append(
              "\n\r\"\\".indexOf(unit) >= 0
                  ? Bits.digits(BigInteger.valueOf(unit), 8, 3)
                  : "u" + HexFormat.of().toHexDigits(unit));
    }
    return rows.append('"').toString();
  }
}
