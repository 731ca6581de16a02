package io.crcsmith.processor.emit.code;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/**
 * Turns the {@link Template} of a whole method or field into JavaPoet's form of it. The template
 * starts with its Javadoc, or with {@code @Override}. The holes in the Javadoc and the declaration
 * take types or plain text, such as a modifier or the end of a name.
 */
final class MemberTemplate {
  private static final Pattern PARTS =
      Pattern.compile(
          """
          (?: /\\*\\* (?<javadoc>.*?) \\*/ | @Override )
          (?<declaration> [^(=;]+ )
          (?: \\( (?<parameters>[^)]*) \\) \\s (?: throws \\s (?<thrown>\\S+) \\s )? \\{ \\n (?<body>.*) \\n }
            | (?: = \\s+ (?<value>.*) )? ; )
          \\s*
          """,
          Pattern.COMMENTS | Pattern.DOTALL);

  private final Matcher parts;
  private final Holes holes;
  private final List<Modifier> modifiers = new ArrayList<>();
  private final List<ParameterSpec> parameters = new ArrayList<>();
  private final TypeName type;
  private final String name;

  MemberTemplate(String template, Holes holes) {
    this.parts = PARTS.matcher(template);
    this.holes = holes;
    if (!parts.matches()) {
      throw new IllegalArgumentException("not the template of a method or a field: " + template);
    }
    List<String> declaration = words(parts.group("declaration"));
    this.name = declaration.remove(declaration.size() - 1);
    this.type = type(declaration.remove(declaration.size() - 1));
    for (String modifier : declaration) {
      modifiers.add(Modifier.valueOf(modifier.toUpperCase(Locale.ROOT)));
    }
    List<String> typesAndNames = words(Objects.toString(parts.group("parameters"), ""));
    for (int i = 0; i < typesAndNames.size(); i += 2) {
      String parameter = typesAndNames.get(i + 1);
      parameters.add(ParameterSpec.builder(type(typesAndNames.get(i)), parameter).build());
    }
  }

  /** Returns the name that the template asks for. */
  String name() {
    return name;
  }

  /** Returns what tells a method from its overloads. */
  List<Object> signature() {
    List<Object> signature = new ArrayList<>(List.of(name));
    for (ParameterSpec parameter : parameters) {
      signature.add(parameter.type());
    }
    return signature;
  }

  boolean is(Modifier modifier) {
    return modifiers.contains(modifier);
  }

  boolean overrides() {
    return parts.group("javadoc") == null;
  }

  /** Returns the method, under a name that is free. This fills the holes in its body. */
  MethodSpec method(String freeName) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(freeName).addModifiers(modifiers);
    if (overrides()) {
      method.addAnnotation(Override.class);
    } else {
      method.addJavadoc(javadoc());
    }
    if (parts.group("thrown") != null) {
      method.addException(type(parts.group("thrown")));
    }
    CodeBlock body = Template.statements(parts.group("body").stripIndent(), holes);
    return method.returns(type).addParameters(parameters).addCode(body).build();
  }

  /** Returns the field, under a name that is free. This fills the holes in its initialiser. */
  FieldSpec field(String freeName) {
    FieldSpec.Builder field = FieldSpec.builder(type, freeName, modifiers.toArray(new Modifier[0]));
    if (parts.group("value") != null) {
      field.initializer(Template.code(parts.group("value"), holes));
    }
    return field.addJavadoc(javadoc()).build();
  }

  private CodeBlock javadoc() {
    String paragraph = parts.group("javadoc").replace("\n *", "");
    return CodeBlock.of("$L\n", Javadoc.wrap(Template.text(paragraph, holes).strip()));
  }

  private List<String> words(String template) {
    List<String> words = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(Template.text(template, holes), " ,\n");
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  private TypeName type(String word) {
    if (word.endsWith("[]")) {
      return ArrayTypeName.of(type(word.substring(0, word.length() - "[]".length())));
    }
    return JavaTypes.of(
        word.startsWith("$") ? holes.hole(word.substring(1, word.indexOf(':'))) : word);
  }
}
