package io.crcsmith.processor.check;

import io.crcsmith.processor.spec.DeclaredMethod;
import io.crcsmith.processor.spec.SignatureParser;
import java.util.List;
import java.util.stream.Stream;

/**
 * Holds declarations that a message offers in place of a method.
 *
 * @param purpose what they do, for the comment above them
 * @param methods the abstract methods
 * @param defaultMethod the source of a default method that calls them, or nothing
 */
record Offer(String purpose, List<DeclaredMethod> methods, String defaultMethod) {
  static Offer of(String purpose, DeclaredMethod... methods) {
    return new Offer(purpose, List.of(methods), "");
  }

  /** Returns an offer of a default method, and of the signatures that it needs. */
  static Offer withBody(String purpose, String defaultMethod, String... signatures) {
    return new Offer(
        purpose, Stream.of(signatures).map(SignatureParser::parse).toList(), defaultMethod);
  }

  /** Returns the lines to copy, each after a line break. */
  @Override
  public String toString() {
    StringBuilder lines = new StringBuilder("\n  // " + purpose);
    methods.forEach(method -> lines.append("\n  ").append(method.declaration()).append(';'));
    defaultMethod.lines().forEach(line -> lines.append("\n  ").append(line));
    return lines.toString();
  }
}
