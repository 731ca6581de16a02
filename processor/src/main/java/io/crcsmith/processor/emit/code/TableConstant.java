package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.bits.Bits;
import io.crcsmith.processor.plan.RegisterFormat;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a look-up table as a constant of the generated class.
 *
 * <p>An array initialiser takes up to 17 bytes of class file for an entry, and must be verified and
 * interpreted. A string constant takes at most three for each 16 bits, so all but the smallest
 * tables are written as one, and copied out of it. In a class that the user commits, a byte table
 * is written as numbers all the same, since a reviewer can read those.
 *
 * @param element the type of the array's elements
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

  /** Returns the narrowest element that holds this many bytes. */
  public static Class<?> elementFor(int bytes) {
    return bytes == 1 ? byte.class : bytes == 2 ? char.class : bytes <= 4 ? int.class : long.class;
  }

  /** Returns the unsigned element at an index. */
  public String at(String name, String index) {
    return element == byte.class
        ? "(" + name + "[" + index + "] & 0xff)"
        : name + "[" + index + "]";
  }

  /**
   * Adds the constant. Its entries are in a method of their own, out of the reader's way.
   *
   * @param contents says what an entry is, in lines of Javadoc
   */
  public void addTo(
      TypeSpec.Builder owner, ClassScope scope, String name, String method, String contents) {
    TypeName array = ArrayTypeName.of(element);
    owner.addField(
        FieldSpec.builder(array, name, PRIVATE, STATIC, FINAL)
            .addJavadoc("$L\n", contents)
            .initializer("$L()", method)
            .build());
    MethodSpec.Builder entries =
        MethodSpec.methodBuilder(method)
            .addJavadoc("Returns the entries of {@link #$L}.\n", name)
            .addModifiers(PRIVATE, STATIC)
            .returns(array);
    if (values.size() <= (scope.isCommitted() ? MAX_REVIEWED : MAX_INITIALISED)) {
      entries.addCode("return new $T {$>$L$<\n};\n", array, numbers());
    } else {
      copyFromString(entries);
    }
    owner.addMethod(entries.build());
  }

  private int bits() {
    return values.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
  }

  /** Returns the entries as hex literals of one length, in rows. */
  private String numbers() {
    int inRow = element == byte.class || element == long.class || bits() > 24 ? 4 : 8;
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      rows.append(i % inRow == 0 ? "\n" : " ")
          .append(element == byte.class ? "(byte) " : "")
          .append(Bits.hex(values.get(i), Math.max(1, bits())))
          .append(element == long.class ? "L," : ",");
    }
    return rows.toString();
  }

  private void copyFromString(MethodSpec.Builder method) {
    int chars = Math.max(1, (bits() + Character.SIZE - 1) / Character.SIZE);
    method.addJavadoc(
        "Each is $L of a string, which takes far less room than an initialiser.\n",
        chars == 1 ? "a char" : chars + " chars, high first,");
    if (element == char.class) {
      method.addCode("return ($>$>\n$L).toCharArray();$<$<\n", string(chars));
      return;
    }
    String entry =
        IntStream.range(0, chars)
            .mapToObj(
                at ->
                    Snippets.shift(
                        (element == int.class ? "" : "(" + element + ") ")
                            + "chars["
                            + Snippets.plus(chars == 1 ? "i" : chars + " * i", at)
                            + "]",
                        Character.SIZE * (chars - 1 - at)))
            .collect(Collectors.joining("\n| "));
    method
        .addCode("char[] chars = ($>$>\n$L).toCharArray();$<$<\n", string(chars))
        .addStatement("$1T[] entries = new $1T[$2L]", element, values.size())
        .beginControlFlow("for (int i = 0; i < $L; i++)", values.size())
        .addStatement("entries[i] = $L", entry)
        .endControlFlow()
        .addStatement("return entries");
  }

  private String string(int chars) {
    StringBuilder rows = new StringBuilder("\"");
    for (int i = 0; i < chars * values.size(); i++) {
      char unit =
          (char)
              values.get(i / chars).shiftRight(Character.SIZE * (chars - 1 - i % chars)).intValue();
      // A compiler reads Unicode escapes first, so these four would end or break the literal.
      rows.append(i > 0 && i % CHARS_IN_ROW == 0 ? "\"\n+ \"" : "")
          .append('\\')
          .append(
              "\n\r\"\\".indexOf(unit) >= 0
                  ? Bits.digits(BigInteger.valueOf(unit), 8, 3)
                  : "u" + HexFormat.of().toHexDigits(unit));
    }
    return rows.append('"').toString();
  }
}
