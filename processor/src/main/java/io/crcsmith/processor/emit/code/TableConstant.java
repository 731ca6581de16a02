package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.bits.Bits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes the value of a constant that is a look-up table.
 *
 * <p>An array initialiser takes up to 17 bytes of class file for an entry, and must be verified and
 * interpreted. A string constant takes at most three for each 16 bits, so all but the smallest
 * tables are written as one, and copied out of it. In a class that the user commits, a byte table
 * is written as numbers all the same, since a reviewer can read those.
 */
public final class TableConstant extends Emitter {
  /** Up to this many elements, an initialiser is smaller than the loop that copies. */
  private static final int MAX_INITIALISED = 32;

  private static final int MAX_REVIEWED = 256;
  private static final int CHARS_IN_ROW = 12;

  private final Members owner;
  private final Class<?> element;
  private final List<BigInteger> values;
  private final int bits;
  private final int chars;

  /** Takes the class with the constant, the type of its elements, and their unsigned values. */
  public TableConstant(ClassScope scope, Members owner, Class<?> element, List<BigInteger> values) {
    super(scope);
    this.owner = owner;
    this.element = element;
    this.values = register.isWide() ? inHalves(values) : values;
    this.bits = Math.max(1, Collections.max(this.values).bitLength());
    this.chars = (bits + Character.SIZE - 1) / Character.SIZE;
  }

  /** Returns the element of a byte or nibble table: a word for a reviewer, else the narrowest. */
  public static Class<?> elementFor(ClassScope scope) {
    boolean fitsChar = scope.plan().format().usedBits() <= Character.SIZE;
    return fitsChar && !scope.isCommitted() ? char.class : scope.register().word();
  }

  @Override
  protected Members owner() {
    return owner;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "element" -> element;
      case "size" -> values.size();
      case "chars" -> chars == 1 ? "a char" : chars + " chars, high first";
      case "text" -> string();
      case "decode" -> element == char.class ? fill("return text.toCharArray();") : joinChars();
      case "entry" -> entryFromChars();
      default -> super.hole(name);
    };
  }

  /** Returns the value of the constant. If that takes a method, it gets this name. */
  public Expr initialiser(String decoder) {
    if (values.size() <= (scope.isCommitted() ? MAX_REVIEWED : MAX_INITIALISED)) {
      return numbers();
    }
    String name =
        method(
            """
            /**
             * Returns the table from a string, which takes far less room than an initialiser. An
             * entry is $chars:L.
             */
            private static $element:T[] $decoder:L() {
              $string:T text =
                  $text:L;
              $decode:L
            }
            """,
            Map.of("decoder", decoder));
    owner.holdsTable(name);
    return Expr.call(name);
  }

  /** Returns the table as an array initialiser, in rows. */
  public Expr numbers() {
    int perRow = bits > Integer.SIZE ? 4 : 8;
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      rows.append(i == 0 ? "" : ",").append(i % perRow == 0 ? "\n" : " ");
      rows.append(Bits.hex(values.get(i), bits)).append(element == long.class ? "L" : "");
    }
    return Expr.format("{$>$L$<\n}", rows);
  }

  /** Returns two elements for each wide register, the low half first. */
  private static List<BigInteger> inHalves(List<BigInteger> registers) {
    return registers.stream()
        .flatMap(entry -> Stream.of(entry.and(Bits.ones(Long.SIZE)), entry.shiftRight(Long.SIZE)))
        .toList();
  }

  private CodeBlock joinChars() {
    return fill(
        """
        char[] chars = text.toCharArray();
        $element:T[] entries = new $element:T[$size:L];
        for (int i = 0; i < entries.length; i++) {
          entries[i] = $entry:L;
        }
        return entries;
        """);
  }

  private Expr entryFromChars() {
    Expr first = chars == 1 ? Expr.of("i") : Expr.of(chars).op("*", "i");
    List<Expr> parts = new ArrayList<>();
    for (int at = 0; at < chars; at++) {
      Expr unit = Expr.of("chars").at(first.plus(at));
      Expr widened = element == long.class && at < chars - 1 ? unit.cast(long.class) : unit;
      parts.add(widened.shift(Character.SIZE * (chars - 1 - at)));
    }
    return Expr.stack("|", parts);
  }

  /** Returns the entries as a string literal, a row on each line. */
  private Expr string() {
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
