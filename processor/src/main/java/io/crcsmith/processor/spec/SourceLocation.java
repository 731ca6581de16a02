package io.crcsmith.processor.spec;

import java.util.Optional;

/** Names a place in the user's source that a diagnostic can point to. */
public sealed interface SourceLocation {
  /** The annotated type. */
  record OnType() implements SourceLocation {}

  /** The method with this {@link DeclaredMethod#signature()}. */
  record OnMethod(String signature) implements SourceLocation {}

  /** A parameter of a declared method, by its index. */
  record OnParameter(String signature, int index) implements SourceLocation {}

  /**
   * An attribute, or its annotation if the attribute is not written.
   *
   * @param annotation the index of a {@code @Detects}, {@link #CRC_SPEC} or {@link #CRC_FRAME}
   * @param name the attribute's name
   */
  record OnAttribute(int annotation, String name) implements SourceLocation {
    /** Stands for the {@code @CrcSpec}. */
    public static final int CRC_SPEC = -1;

    /** Stands for the {@code @CrcFrame}. */
    public static final int CRC_FRAME = -2;
  }

  /** Returns the signature of the method that it is in, if there is one. */
  default Optional<String> method() {
    return this instanceof OnMethod place
        ? Optional.of(place.signature())
        : this instanceof OnParameter place ? Optional.of(place.signature()) : Optional.empty();
  }

  /** Returns the declaration of a method. */
  static SourceLocation of(DeclaredMethod method) {
    return new OnMethod(method.signature());
  }

  /** Returns a parameter of a method. */
  static SourceLocation of(DeclaredMethod method, int parameter) {
    return new OnParameter(method.signature(), parameter);
  }

  /** Returns an attribute of the {@code @CrcSpec}. */
  static SourceLocation crcSpec(String attribute) {
    return new OnAttribute(OnAttribute.CRC_SPEC, attribute);
  }

  /** Returns an attribute of the {@code @CrcFrame}. */
  static SourceLocation crcFrame(String attribute) {
    return new OnAttribute(OnAttribute.CRC_FRAME, attribute);
  }
}
