package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.ArrayTypeName;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.plan.RegisterFormat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    String decoder = "decode" + name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    return owner.constant(
        name, ArrayTypeName.of(element), javadoc, () -> initialiser(owner, decoder));
  }

  /** Returns the value of the constant. If that takes a method, it gets this name. */
  public Expr initialiser(Members owner, String decoder) {
    if (values.size() <= (owner.scope().isCommitted() ? MAX_REVIEWED : MAX_INITIALISED)) {
      return numbers();
    }
    MethodDefinition method =
        owner
            .helper(
                decoder,
                "Returns the table from a string, which takes far less room than an initialiser. An"
                    + " entry is "
                    + (chars() == 1 ? "a char." : chars() + " chars, high first."))
            .returns(ArrayTypeName.of(element));
    String name = element == char.class ? copyChars(method) : joinChars(method);
    owner.holdsTable(name);
    return Expr.call(name);
  }

  /** Returns the table as an array initialiser, in rows. */
  public Expr numbers() {
    int bits = bits();
    int perRow = bits > Integer.SIZE ? 4 : 8;
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      rows.append(i == 0 ? "" : ",").append(i % perRow == 0 ? "\n" : " ");
      rows.append(Bits.hex(values.get(i), bits)).append(element == long.class ? "L" : "");
    }
    return Expr.format("{$>$L$<\n}", rows);
  }

  private String copyChars(MethodDefinition method) {
    return method.body(
        """
        $string:T text =
            $text:L;
        return text.toCharArray();
        """,
        () -> Map.of("text", string()));
  }

  private String joinChars(MethodDefinition method) {
    return method.body(
        """
        $string:T text =
            $text:L;
        char[] chars = text.toCharArray();
        $element:T[] entries = new $element:T[$size:L];
        for (int i = 0; i < entries.length; i++) {
          entries[i] = $entry:L;
        }
        return entries;
        """,
        () ->
            Map.of(
                "text", string(),
                "element", element,
                "size", values.size(),
                "entry", entryFromChars()));
  }

  private int bits() {
    int bits = 1;
    for (BigInteger value : values) {
      bits = Math.max(bits, value.bitLength());
    }
    return bits;
  }

  private int chars() {
    return (bits() + Character.SIZE - 1) / Character.SIZE;
  }

  private Expr entryFromChars() {
    int chars = chars();
    Expr first = chars == 1 ? Expr.of("i") : Expr.of(chars).op("*", "i");
    List<Expr> parts = new ArrayList<>();
    for (int at = 0; at < chars; at++) {
      Expr unit = Expr.of("chars").at(first.plus(at));
      parts.add(
          (element == long.class && at < chars - 1 ? unit.cast(long.class) : unit)
              .shift(Character.SIZE * (chars - 1 - at)));
    }
    return Expr.stack("|", parts);
  }

  /** Returns the entries as a string literal, a row on each line. */
  private Expr string() {
    int chars = chars();
    StringBuilder rows = new StringBuilder();
    int count = 0;
    for (BigInteger value : values) {
      for (int at = chars - 1; at >= 0; at--, count++) {
        if (count > 0 && count % CHARS_IN_ROW == 0) {
          rows.append("\"\n    + \"");
        }
        appendEscaped(rows, (char) (value.longValue() >>> (Character.SIZE * at)));
      }
    }
    return Expr.format("\"$L\"", rows);
  }

  /** A compiler reads Unicode escapes first, so four of them would end or break the literal. */
  private static void appendEscaped(StringBuilder text, char unit) {
    if ("\n\r\"\\".indexOf(unit) >= 0) {
      text.append('\\').append(Bits.digits(BigInteger.valueOf(unit), 8, 3));
    } else {
      text.append('\\').append('u').append(HexFormat.of().toHexDigits(unit));
    }
  }
}
