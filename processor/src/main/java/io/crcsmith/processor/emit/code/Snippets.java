package io.crcsmith.processor.emit.code;

import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.math.BigInteger;
import java.util.List;

/** Builds the small pieces of Java source that several emitters write. */
public final class Snippets {

  private Snippets() {}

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
        ? terms.get(0)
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
  public static MethodSpec.Builder overrideProtected(String name) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(PROTECTED);
  }
}
