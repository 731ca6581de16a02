package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects the statements of one method. Each is written on one line, which {@code SourceFormatter}
 * wraps. A local variable gets a name that no parameter or other variable in scope has.
 */
public final class Body {
  /** As much of a string as fits on a line of its own, up to a space. */
  private static final Pattern PIECE = Pattern.compile(".{1,72}(?= |$)|.+");

  private final CodeBlock.Builder code = CodeBlock.builder();

  /** The variables of each open block, innermost first. */
  private final Deque<Map<String, Expr>> blocks = new ArrayDeque<>();

  private @Nullable Expr register;

  /** Starts the body of a method with these parameters. */
  public Body(List<String> parameters) {
    blocks.push(new HashMap<>());
    parameters.forEach(this::declare);
  }

  /** Adds a statement. */
  public Body add(String format, Object... arguments) {
    code.add("$L;\n", Expr.block(format, arguments));
    return this;
  }

  /** Adds a comment of one line. */
  public Body comment(String text) {
    code.add("// $L\n", text);
    return this;
  }

  /** Opens a block, such as that of an {@code if}. */
  public Body open(String format, Object... arguments) {
    code.add("$L {\n", Expr.block(format, arguments)).indent();
    blocks.push(new HashMap<>());
    return this;
  }

  /** Closes a block and opens the next, such as that of an {@code else}. */
  public Body next(String format, Object... arguments) {
    blocks.pop();
    code.unindent().add("} ");
    return open(format, arguments);
  }

  /** Closes a block. */
  public Body close() {
    blocks.pop();
    code.unindent().add("}\n");
    return this;
  }

  /** Opens a loop over an {@code int} or {@code long} index, and returns the index. */
  public Expr loop(Class<?> type, String wanted, Object from, Object to, Object step) {
    String name = freeName(wanted);
    open(
        "for ($T $L = $L; $L < $L; $L)",
        type,
        name,
        from,
        name,
        to,
        step.equals(1) ? name + "++" : Expr.format("$L += $L", name, step));
    return declare(name);
  }

  /**
   * Adds a statement that throws under a condition. The message is the parts in turn: text, or
   * expressions.
   */
  public Body throwIf(Object condition, Class<?> exception, Object... parts) {
    return open("if ($L)", condition).add("throw new $T($L)", exception, text(parts)).close();
  }

  /** Returns the concatenation of some text and expressions. */
  public static Expr text(Object... parts) {
    return Expr.format(
        "$L",
        Stream.of(parts)
            .flatMap(
                part ->
                    part instanceof Expr value
                        ? Stream.of(Expr.block(value.needsParentheses() ? "($L)" : "$L", value))
                        : PIECE
                            .matcher((String) part)
                            .results()
                            .map(piece -> CodeBlock.of("$S", piece.group())))
            .collect(CodeBlock.joining(" + ")));
  }

  /** Declares a variable under the first free one of some names, which are separated by "|". */
  public Expr local(Object type, String wanted, Object value) {
    String name = freeName(wanted);
    add("$T $L = $L", type, name, value);
    return declare(name);
  }

  /**
   * Returns a value that may be written more than once: itself if it is simple, or else a new
   * variable.
   */
  public Expr named(Object type, String wanted, Expr value) {
    return value.isSimple() ? value : local(type, wanted, value);
  }

  /** Returns the variable that kernels change, after setting it to a register. */
  public Expr register(TypeName type, Expr value) {
    Expr known = register;
    if (known == null || blocks.stream().noneMatch(block -> block.containsValue(known))) {
      register = local(type, "crc|value|remainder", value);
      return register;
    }
    if (!known.equals(value)) {
      add("$L = $L", known, value);
    }
    return known;
  }

  /** Returns a parameter or a variable that the caller has declared. */
  public Expr declare(String name) {
    return blocks.element().computeIfAbsent(name, Expr::of);
  }

  /** Returns the first of some names that is not in use, or else the first with a number. */
  public String freeName(String wanted) {
    List<String> names = List.of(wanted.split("\\|"));
    return Stream.concat(
            names.stream(),
            Stream.iterate(2, number -> number + 1).map(number -> names.get(0) + number))
        .filter(name -> blocks.stream().noneMatch(block -> block.containsKey(name)))
        .findFirst()
        .orElseThrow();
  }

  /** Makes a parameter the variable that kernels change. */
  void changes(Expr parameter) {
    register = parameter;
  }

  /** Returns the statements. */
  public CodeBlock code() {
    return code.build();
  }
}
