package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.crcsmith.processor.plan.Layout;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;

/** Small pieces of source that several emitters write. */
public final class Code {
  private static final int TABLE_COLUMNS = 88;

  private Code() {}

  /** Returns a sum, without a term of zero. */
  public static String plus(String base, int amount) {
    return amount == 0 ? base : base + " + " + amount;
  }

  /** Returns a value shifted left, or right if {@code places} is negative. */
  public static String shift(String value, int places) {
    return places == 0
        ? value
        : "(" + value + (places > 0 ? " << " : " >>> ") + Math.abs(places) + ")";
  }

  /** Returns the low 32 or 64 bits as a hex literal. */
  public static String literal(BigInteger value, boolean isLong) {
    return isLong
        ? "0x" + Long.toHexString(value.longValue()) + "L"
        : "0x" + Integer.toHexString(value.intValue());
  }

  /** Returns the XOR of the terms, one on each line. */
  public static CodeBlock xorLines(List<CodeBlock> terms) {
    return CodeBlock.join(terms, "\n^ ");
  }

  /** Returns the XOR of the terms as a tree, which the JIT keeps, and finishes before a chain. */
  public static String xorTree(List<String> terms) {
    int half = (terms.size() + 1) / 2;
    return terms.size() == 1
        ? terms.getFirst()
        : "("
            + xorTree(terms.subList(0, half))
            + (terms.size() > 2 ? "\n^ " : " ^ ")
            + xorTree(terms.subList(half, terms.size()))
            + ")";
  }

  /** Starts a public method that overrides another. */
  public static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(PUBLIC);
  }

  /** Starts a protected method that overrides another. */
  public static MethodSpec.Builder hook(String name) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(PROTECTED);
  }

  /**
   * Adds a constant table. Its entries are in a method of their own, to stay out of the reader's
   * way; an entry of a wide register takes two elements, low half first.
   */
  public static void addTable(
      TypeSpec.Builder owner,
      String name,
      String method,
      Class<?> element,
      List<BigInteger> entries,
      Layout layout) {
    int bits =
        element == long.class
            ? Long.SIZE
            : layout.order() == Layout.Order.LEFT_ALIGNED ? Integer.SIZE : 8 * layout.crcBytes();
    StringBuilder rows = new StringBuilder();
    int column = 0;
    for (BigInteger entry : entries) {
      for (int low = 0; low < layout.size(); low += Long.SIZE) {
        String hex =
            "0x"
                + HexFormat.of()
                    .toHexDigits(entry.shiftRight(low).longValue())
                    .substring(16 - bits / 4);
        String cell =
            element == byte.class
                ? "(byte) " + hex + ","
                : element == long.class ? hex + "L," : hex + ",";
        boolean full = column + cell.length() > TABLE_COLUMNS;
        rows.append(full ? "\n" : column == 0 ? "" : " ").append(cell);
        column = (full ? 0 : column) + cell.length() + 1;
      }
    }
    TypeName array = ArrayTypeName.of(element);
    owner.addField(
        FieldSpec.builder(array, name, PRIVATE, STATIC, FINAL).initializer("$L()", method).build());
    owner.addMethod(
        MethodSpec.methodBuilder(method)
            .addModifiers(PRIVATE, STATIC)
            .returns(array)
            .addCode("return new $T {\n$>$L\n$<};\n", array, rows)
            .build());
  }
}
