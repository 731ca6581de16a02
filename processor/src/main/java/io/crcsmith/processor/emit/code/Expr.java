package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Java expression that is built from parts. It has the parentheses that it needs, and leaves out
 * what does nothing: a shift by zero, an XOR with zero, and terms of a sum that cancel. An operand
 * may be another expression, or a name or an integer that is written as it is.
 */
public final class Expr {
  /** The number 0. */
  public static final Expr ZERO = of(0);

  private static final String PRIMARY = "";
  private static final String UNARY = "unary";
  private static final Set<String> ASSOCIATIVE = Set.of("^", "|", "&", "&&", "||");
  private static final Pattern SIMPLE = Pattern.compile("[\\w.]+");

  private final CodeBlock code;
  private final String operator;

  /** If it is a sum, its terms with their signs, and its number. */
  private final Map<CodeBlock, Integer> terms;

  private final int number;

  private Expr(CodeBlock code, String operator, Map<CodeBlock, Integer> terms, int number) {
    this.code = code;
    this.operator = operator;
    this.terms = terms;
    this.number = number;
  }

  private Expr(CodeBlock code, String operator) {
    this(code, operator, Map.of(), 0);
  }

  /** Returns a name or a number as an expression. */
  public static Expr of(Object operand) {
    if (operand instanceof Integer value) {
      return new Expr(CodeBlock.of("$L", value), "+", Map.of(), value);
    }
    return operand instanceof Expr expression ? expression : format("$L", operand);
  }

  /** Returns an expression that never needs parentheses, from a JavaPoet format. */
  public static Expr format(String format, Object... arguments) {
    return new Expr(block(format, arguments), PRIMARY);
  }

  /**
   * Returns a call of a method, which is a name or an expression such as {@code Integer.reverse}.
   */
  public static Expr call(Object method, Object... arguments) {
    return format(
        "$L($L)",
        method,
        Stream.of(arguments).map(argument -> of(argument).code).collect(CodeBlock.joining(", ")));
  }

  /** Returns the terms joined by one associative operator. */
  public static Expr join(String operator, List<Expr> operands) {
    return operands.stream().reduce((a, b) -> a.op(operator, b)).orElse(ZERO);
  }

  /** Returns the XOR of the terms as a tree, which the JIT keeps, and finishes before a chain. */
  public static Expr xorTree(List<Expr> operands) {
    int half = (operands.size() + 1) / 2;
    return operands.size() < 2
        ? join("^", operands)
        : format(
            "($L)",
            xorTree(operands.subList(0, half))
                .xor(xorTree(operands.subList(half, operands.size()))));
  }

  /** Returns code from a JavaPoet format whose arguments may be expressions. */
  public static CodeBlock block(String format, Object... arguments) {
    return CodeBlock.of(
        format,
        Stream.of(arguments)
            .map(each -> each instanceof Expr expression ? expression.code : each)
            .toArray());
  }

  /** Returns this with a binary operator and a right operand. */
  public Expr op(String binary, Object right) {
    boolean chain = ASSOCIATIVE.contains(binary);
    return new Expr(
        block("$L $L $L", operand(binary, chain), binary, of(right).operand(binary, chain)),
        binary);
  }

  /** Returns this XOR another value. */
  public Expr xor(Object other) {
    return of(other).isZero() ? this : isZero() ? of(other) : op("^", other);
  }

  /** Returns this AND a mask. */
  public Expr and(Object mask) {
    return op("&", mask);
  }

  /** Returns this shifted left, or right without its sign if {@code places} is negative. */
  public Expr shift(int places) {
    return places == 0 ? this : op(places > 0 ? "<<" : ">>>", Math.abs(places));
  }

  /** Returns this plus another value. */
  public Expr plus(Object other) {
    return add(of(other), 1);
  }

  /** Returns this minus another value. */
  public Expr minus(Object other) {
    return add(of(other), -1);
  }

  /**
   * Returns the same sum written another way, as {@code remaining()} is a limit minus a position.
   */
  public Expr writtenAs(Expr other) {
    return new Expr(other.code, PRIMARY, terms, number);
  }

  /** Returns this after a cast. */
  public Expr cast(Object type) {
    return new Expr(block("($T) $L", type, operand(UNARY, false)), UNARY);
  }

  /** Returns this after a unary operator. */
  public Expr unary(String sign) {
    return new Expr(block("$L$L", sign, operand(UNARY, false)), UNARY);
  }

  /** Returns one of two values, as this condition picks. */
  public Expr choose(Object ifTrue, Object ifFalse) {
    return new Expr(block("$L ? $L : $L", this, ifTrue, ifFalse), "?");
  }

  /** Returns an element of this array. */
  public Expr at(Object index) {
    return format("$L[$L]", this, index);
  }

  /** Returns a call of a method of this object. */
  public Expr invoke(String method, Object... arguments) {
    return call(format("$L.$L", this, method), arguments);
  }

  /** Returns whether it is the number 0. */
  public boolean isZero() {
    return isNumber() && number == 0;
  }

  /** Returns whether it is a name or a literal, and so may be written twice at no cost. */
  public boolean isSimple() {
    return isNumber() || (operator.equals(PRIMARY) && SIMPLE.matcher(code.toString()).matches());
  }

  /** Returns whether it has a binary operator. */
  boolean needsParentheses() {
    return !operator.equals(PRIMARY) && !operator.equals(UNARY) && !isNumber();
  }

  private boolean isNumber() {
    return operator.equals("+") && terms.isEmpty();
  }

  /**
   * Returns this as an operand. Other operators get parentheses, except where every reader knows
   * the precedence.
   */
  private CodeBlock operand(String outer, boolean chain) {
    boolean bare =
        !needsParentheses()
            || (chain && operator.equals(outer))
            || (outer.equals("+") && operator.matches("[*/%]"))
            || (outer.matches("[<>]=?|[=!]=") && operator.matches("[+*/%]"))
            || (outer.matches("&&|\\|\\|") && operator.matches("[<>]=?|[=!]="));
    return bare ? code : CodeBlock.of("($L)", code);
  }

  private Map<CodeBlock, Integer> asTerms() {
    return terms.isEmpty() && !isNumber() ? Map.of(operand("+", false), 1) : terms;
  }

  private Expr add(Expr other, int sign) {
    if (other.isZero()) {
      return this;
    }
    Map<CodeBlock, Integer> sum = new LinkedHashMap<>(asTerms());
    other
        .asTerms()
        .forEach(
            (term, times) -> sum.merge(term, sign * times, (a, b) -> a + b == 0 ? null : a + b));
    int total = number + sign * other.number;
    List<CodeBlock> added = new ArrayList<>();
    CodeBlock.Builder subtracted = CodeBlock.builder();
    sum.forEach(
        (term, times) -> {
          added.addAll(Collections.nCopies(Math.max(times, 0), term));
          Collections.nCopies(Math.max(-times, 0), term)
              .forEach(each -> subtracted.add(" - $L", each));
        });
    if (total > 0 || added.isEmpty()) {
      added.add(CodeBlock.of("$L", total));
    } else if (total < 0) {
      subtracted.add(" - $L", -total);
    }
    boolean alone = sum.size() == 1 && added.size() == 1 && subtracted.isEmpty();
    boolean primary = alone && SIMPLE.matcher(added.get(0).toString()).matches();
    return new Expr(
        CodeBlock.of("$L$L", CodeBlock.join(added, " + "), subtracted.build()),
        primary ? PRIMARY : "+",
        sum,
        total);
  }
}
