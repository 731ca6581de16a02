package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Set;

/**
 * A Java expression whose shape depends on the polynomial or the layout. It has the parentheses
 * that it needs, and leaves out what does nothing, such as a shift by zero or an XOR with zero. An
 * operand may be another expression, or a name or an integer that is written as it is.
 *
 * @param code the source
 * @param operator its outermost binary operator, or else one of the kinds below
 */
public record Expr(CodeBlock code, String operator) {
  private static final String NOUGHT = "zero";
  private static final String NAME = "name";
  private static final String PRIMARY = "primary";
  private static final String UNARY = "unary";

  private static final Set<String> WITHOUT_OPERATOR = Set.of(NOUGHT, NAME, PRIMARY, UNARY);
  private static final Set<String> ASSOCIATIVE = Set.of("^", "|", "&", "&&", "||");
  private static final Set<String> SUMS = Set.of("+", "-");
  private static final Set<String> PRODUCTS = Set.of("*", "/", "%");
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

  /** The number 0. */
  public static final Expr ZERO = new Expr(CodeBlock.of("0"), NOUGHT);

  /** Returns a name or a number as an expression. */
  public static Expr of(Object operand) {
    if (operand instanceof Expr expression) {
      return expression;
    }
    return operand.equals(0) ? ZERO : new Expr(CodeBlock.of("$L", operand), NAME);
  }

  /** Returns an expression that never needs parentheses, from a JavaPoet format. */
  public static Expr format(String format, Object... arguments) {
    return new Expr(block(format, arguments), PRIMARY);
  }

  /** Returns a call of a method. */
  public static Expr call(String method, Object... arguments) {
    return format("$L($L)", method, list(arguments));
  }

  /** Returns the operands joined by one associative operator. */
  public static Expr join(String operator, List<Expr> operands) {
    Expr joined = operands.get(0);
    for (Expr operand : operands.subList(1, operands.size())) {
      joined = joined.op(operator, operand);
    }
    return joined;
  }

  /** Returns the operands joined by one associative operator, a line each if there are over two. */
  public static Expr stack(String operator, List<Expr> operands) {
    if (operands.size() <= 2) {
      return join(operator, operands);
    }
    CodeBlock.Builder lines = operands.get(0).operandOf(operator).toBuilder().indent().indent();
    for (Expr operand : operands.subList(1, operands.size())) {
      lines.add("\n$L $L", operator, operand.operandOf(operator));
    }
    return new Expr(lines.unindent().unindent().build(), operator);
  }

  /**
   * Returns the XOR of the operands as a tree, which the JIT keeps, and finishes before a chain.
   */
  public static Expr xorTree(List<Expr> operands) {
    if (operands.size() < 2) {
      return operands.isEmpty() ? ZERO : operands.get(0);
    }
    int half = (operands.size() + 1) / 2;
    Expr left = xorTree(operands.subList(0, half));
    return format("($L)", left.xor(xorTree(operands.subList(half, operands.size()))));
  }

  /** Returns this with a binary operator and a right operand. A long line may break at an XOR. */
  public Expr op(String binary, Object right) {
    Expr other = of(right);
    // a - (b + c) keeps its parentheses.
    CodeBlock second =
        binary.equals("-") && SUMS.contains(other.operator)
            ? block("($L)", other)
            : other.operandOf(binary);
    return new Expr(
        block(binary.equals("^") ? "$L$W$L $L" : "$L $L $L", operandOf(binary), binary, second),
        binary);
  }

  /** Returns this XOR another value. */
  public Expr xor(Object other) {
    return opUnlessZero("^", of(other));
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
    return opUnlessZero("+", of(other));
  }

  /** Returns this minus another value. */
  public Expr minus(Object other) {
    return of(other).isZero() ? this : op("-", other);
  }

  /** Returns this after a cast. */
  public Expr cast(Object type) {
    return new Expr(block("($T) $L", type, operandOf(UNARY)), UNARY);
  }

  /** Returns this after a unary operator. */
  public Expr unary(String sign) {
    return new Expr(block("$L$L", sign, operandOf(UNARY)), UNARY);
  }

  /** Returns one of two values, as this condition picks. */
  public Expr choose(Object ifTrue, Object ifFalse) {
    return new Expr(block("$L$W? $L$W: $L", this, ifTrue, ifFalse), "?");
  }

  /** Returns an element of this array. */
  public Expr at(Object index) {
    return format("$L[$L]", this, index);
  }

  /** Returns a call of a method of this object. */
  public Expr invoke(String method, Object... arguments) {
    return format("$L.$L($L)", this, method, list(arguments));
  }

  /** Returns whether this expression is the number 0. */
  public boolean isZero() {
    return operator.equals(NOUGHT);
  }

  /**
   * Returns whether this expression is a name or a literal, and so may be written twice at no cost.
   */
  public boolean isSimple() {
    return isZero() || operator.equals(NAME);
  }

  /** Returns a value as JavaPoet takes it. */
  static Object unwrap(Object value) {
    return value instanceof Expr expression ? expression.code : value;
  }

  private Expr opUnlessZero(String binary, Expr other) {
    if (other.isZero()) {
      return this;
    }
    return isZero() ? other : op(binary, other);
  }

  /** Returns this as an operand, in parentheses except where every reader knows the precedence. */
  private CodeBlock operandOf(String outer) {
    boolean arithmetic = SUMS.contains(operator) || PRODUCTS.contains(operator);
    boolean bare =
        WITHOUT_OPERATOR.contains(operator)
            || (ASSOCIATIVE.contains(outer) && operator.equals(outer))
            || (arithmetic && (SUMS.contains(outer) || COMPARISONS.contains(outer)))
            || (COMPARISONS.contains(operator) && (outer.equals("&&") || outer.equals("||")));
    return bare ? code : block("($L)", code);
  }

  private static CodeBlock list(Object... items) {
    CodeBlock.Builder list = CodeBlock.builder();
    for (Object item : items) {
      list.add(list.isEmpty() ? "$L" : ",$W$L", unwrap(item));
    }
    return list.build();
  }

  private static CodeBlock block(String format, Object... arguments) {
    Object[] unwrapped = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      unwrapped[i] = unwrap(arguments[i]);
    }
    return CodeBlock.of(format, unwrapped);
  }
}
