package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import java.util.HashMap;
import java.util.Map;

/**
 * Fills a text block that is laid out as the generated code will be. Its holes are JavaPoet's named
 * ones: {@code $name:N} for a name, {@code $name:T} for a type, {@code $name:S} for a string, and
 * {@code $name:L} for a number, an {@link Expr} or other code.
 *
 * <p>There are two additions. A hole that is alone on its line takes any number of whole
 * statements. And a hole that is named after a type in {@link JavaTypes#known}, such as {@code
 * $math:T}, needs no value.
 */
public final class Template {
  /** No statements. */
  public static final CodeBlock NOTHING = CodeBlock.of("");

  private Template() {}

  /** Returns the statements of a template. Each line ends with a line break. */
  public static CodeBlock fill(String template, Map<String, ?> holes) {
    Map<String, Object> values = new HashMap<>();
    for (Map.Entry<String, ?> hole : holes.entrySet()) {
      values.put(hole.getKey(), Expr.unwrap(hole.getValue()));
    }
    for (int end = template.indexOf(":T"); end >= 0; end = template.indexOf(":T", end + 1)) {
      String name = template.substring(template.lastIndexOf('$', end) + 1, end);
      if (!values.containsKey(name)) {
        values.put(name, JavaTypes.known(name));
      }
    }
    StringBuilder format = new StringBuilder();
    for (String line : template.stripTrailing().split("\n", -1)) {
      // JavaPoet does the indenting, so that it also reaches the lines within a hole.
      String text = line.stripLeading();
      int depth = (line.length() - text.length()) / 2;
      format
          .append("$>".repeat(depth))
          .append(text)
          .append(isOneHole(text) ? "" : "\n")
          .append("$<".repeat(depth));
    }
    return CodeBlock.builder().addNamed(format.toString(), values).build();
  }

  /** Returns one statement, from a JavaPoet format that lacks its semicolon. */
  public static CodeBlock statement(String format, Object... arguments) {
    return Expr.format(format + ";\n", arguments).code();
  }

  private static boolean isOneHole(String line) {
    return line.lastIndexOf('$') == 0 && line.endsWith(":L");
  }
}
