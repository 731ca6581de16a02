package io.crcsmith.processor.spec;

/** Says whether a type or a method is deprecated, which the generated class then repeats. */
public enum Deprecation {
  NONE,
  DEPRECATED,
  FOR_REMOVAL
}
