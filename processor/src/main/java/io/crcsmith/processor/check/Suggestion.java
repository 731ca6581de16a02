package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.SignatureParser;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds declarations that a message offers in place of a method.
 *
 * @param purpose what they do, for the comment above them
 * @param generated the abstract methods
 * @param written the source of a default method, or nothing
 */
record Suggestion(String purpose, List<DeclaredMethod> generated, String written) {
  /**
   * Returns the suggestion of some signatures, each ending in a semicolon, and then perhaps a
   * default method.
   */
  static Suggestion of(String purpose, String source) {
    int body = source.contains("default ") ? source.indexOf("default ") : source.length();
    return new Suggestion(
        purpose,
        Stream.of(source.substring(0, body).split(";"))
            .filter(text -> !text.isBlank())
            .map(SignatureParser::parse)
            .toList(),
        source.substring(body));
  }

  /** Returns the lines to copy, each after a line break. */
  @Override
  public String toString() {
    return Stream.of(
            Stream.of("// " + purpose),
            generated.stream().map(method -> method.declaration() + ";"),
            written.lines())
        .flatMap(lines -> lines)
        .map(line -> "\n  " + line)
        .collect(Collectors.joining());
  }
}
