package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.DeclaredMethod;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lists the ways to mend a declaration. In a template, {@code NAME}, {@code PARAMETERS} and {@code
 * RESULT} are the method's own, and {@code CRC} is a type that holds the CRC. {@link Advice} offers
 * only what would be accepted.
 */
enum Fix {
  VERIFY("verifies a frame", "boolean NAME(PARAMETERS);", "boolean verify(byte[] frame);"),
  SEAL("writes the CRC into a frame", "void seal(PARAMETERS);", "void seal(byte[] frame);"),
  APPEND("returns a longer array, with the CRC", "byte[] append(byte[] message);"),
  CONTINUE("continues from a finished CRC", "CRC NAME(CRC crc, PARAMETERS);"),
  ADD("adds data to a running CRC", "void NAME(PARAMETERS); void reset(); CRC getValue();"),
  RESET("starts again from the model's init", "void reset();"),
  RUNNING_CRC("a running CRC", "void reset(); void update(byte[] data); CRC getValue();"),
  GET_VALUE("the same, under a usual name", "RESULT getValue();"),
  EMPTY_CRC("the same, under a usual name", "RESULT initialValue();"),
  GET_AND_RESET(
      "returns the CRC and starts again",
      "void reset(); RESULT currentCrc(); default RESULT NAME() { RESULT crc = currentCrc();"
          + " reset(); return crc; }"),
  OWN_BODY(
      "returns something else",
      "default RESULT NAME() { throw new UnsupportedOperationException(\"your code\"); }"),
  /** The same method with roles on its numbers. */
  ROLES(""),
  /** A method on bytes, and a default method that converts to them. */
  CONVERSIONS(""),
  /** The usual signatures that differ least. */
  NEAREST("");

  private final String purpose;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> templates;

  Fix(String purpose, String... templates) {
    this.purpose = purpose;
    this.templates = List.of(templates);
  }

  /** Returns the forms of a fix that has templates, the best first. */
  List<Suggestion> forms(DeclaredMethod method, MethodContext context) {
    return templates.stream()
        .flatMap(template -> fill(purpose, template, method, context).stream())
        .toList();
  }

  /**
   * Returns a template as a suggestion; nothing if the method has a name or a type that a signature
   * cannot have.
   */
  static Optional<Suggestion> fill(
      String purpose, String template, DeclaredMethod method, MethodContext context) {
    Map<String, String> values =
        Map.of(
            "NAME",
            method.name(),
            "PARAMETERS",
            method.parameterList(),
            "RESULT",
            method.result().substring(method.result().lastIndexOf('.') + 1),
            "CRC",
            context.crcType());
    String source =
        Pattern.compile("\\b(NAME|PARAMETERS|RESULT|CRC)\\b")
            .matcher(template)
            .replaceAll(
                word -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(word.group()))));
    try {
      return Optional.of(Suggestion.of(purpose, source));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
