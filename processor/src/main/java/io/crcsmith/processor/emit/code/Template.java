package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills a text block that is laid out as the generated code will be. Its holes are JavaPoet's named
 * ones: {@code $name:N} for a name, {@code $name:T} for a type, {@code $name:S} for a string, and
 * {@code $name:L} for a number, an {@link Expr} or other code. A hole that is alone on its line
 * takes any number of whole statements.
 */
public final class Template {
  /** No statements. */
  public static final CodeBlock NOTHING = CodeBlock.of("");

  private static final Pattern HOLE = Pattern.compile("\\$(\\w+):[LNST]");

  private Template() {}

  /** Returns the statements of a template. Each line ends with a line break. */
  public static CodeBlock statements(String template, Holes holes) {
    StringBuilder format = new StringBuilder();
    for (String line : template.stripTrailing().split("\n", -1)) {
      // JavaPoet does the indenting, so that it also reaches the lines within a hole.
      String text = line.stripLeading();
      int depth = (line.length() - text.length()) / 2;
      boolean isOneHole = text.lastIndexOf('$') == 0 && text.endsWith(":L");
      format.append("$>".repeat(depth)).append(text);
      format.append(isOneHole ? "" : "\n").append("$<".repeat(depth));
    }
    return code(format.toString(), holes);
  }

  /** Returns the code of a template, with no line break after it. */
  static CodeBlock code(String template, Holes holes) {
    Map<String, Object> values = new HashMap<>();
    for (Matcher hole = HOLE.matcher(template); hole.find(); ) {
      if (!values.containsKey(hole.group(1))) {
        values.put(hole.group(1), Expr.unwrap(holes.hole(hole.group(1))));
      }
    }
    return CodeBlock.builder().addNamed(template, values).build();
  }

  /** Returns a template with plain text in each hole that ends with {@code :L}. */
  static String text(String template, Holes holes) {
    StringBuilder text = new StringBuilder();
    Matcher hole = HOLE.matcher(template);
    while (hole.find()) {
      Object value = hole.group().endsWith(":L") ? holes.hole(hole.group(1)) : hole.group();
      hole.appendReplacement(text, Matcher.quoteReplacement(value.toString()));
    }
    return hole.appendTail(text).toString();
  }
}
