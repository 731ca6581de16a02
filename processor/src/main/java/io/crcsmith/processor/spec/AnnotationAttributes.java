package io.crcsmith.processor.spec;

import java.util.Map;
import java.util.Optional;

/**
 * Holds the attributes that are written in one annotation, without the defaults.
 *
 * @param values numbers, booleans and strings; an enum constant is its name
 */
public record AnnotationAttributes(Map<String, Object> values) {
  /** Returns whether the attribute is written. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns a numeric attribute, or 0. */
  public long number(String name) {
    return values.get(name) instanceof Number number ? number.longValue() : 0;
  }

  /** Returns a boolean attribute, or the fallback. */
  public boolean flag(String name, boolean fallback) {
    return values.get(name) instanceof Boolean flag ? flag : fallback;
  }

  /** Returns a string or enum attribute. */
  public Optional<String> text(String name) {
    return values.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
  }
}
