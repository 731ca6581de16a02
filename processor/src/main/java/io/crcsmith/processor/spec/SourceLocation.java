package io.crcsmith.processor.spec;

/** Names a place in the user's source that a diagnostic can point to. */
public sealed interface SourceLocation {
  /** The annotated type. */
  record OnType() implements SourceLocation {}

  /** The method with this {@link DeclaredMethod#signature()}. */
  record OnMethod(String signature) implements SourceLocation {}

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

  /** Returns the declaration of a method. */
  static SourceLocation of(DeclaredMethod method) {
    return new OnMethod(method.signature());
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
