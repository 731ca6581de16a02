package io.crcsmith;

import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.frame.LayoutAttributes;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CrcFrame} that is known only at run time, for {@link Crc#of(CrcModel, FrameLayout)}. An
 * immutable value. That method checks whether the layout suits the model.
 *
 * <pre>{@code
 * Crc crc = Crc.of(CrcModel.parse("CRC-8/NRSC-5"), FrameLayout.parse("header=2 blockBytes=2"));
 * assert crc.verify(HexFormat.of().parseHex("0010beef92"));
 * }</pre>
 *
 * @since 1.1.0
 */
public final class FrameLayout {
  private final LayoutAttributes attributes;

  /** The geometry for the model that was last asked for. Threads may race to make it. */
  private @Nullable FrameGeometry geometry;

  private FrameLayout(LayoutAttributes attributes) {
    this.attributes = attributes;
  }

  /**
   * Reads the attributes of {@link CrcFrame}, and {@link CrcSpec#byteOrder}, as in {@code header=2
   * trailer=2 suffix=6b byteOrder=BIG_ENDIAN}. Commas and quotes may stand as in the annotation.
   * Empty text is a message followed by its CRC.
   *
   * @throws IllegalArgumentException if the text cannot be read; the message says what to change
   */
  public static FrameLayout parse(String text) {
    return new FrameLayout(LayoutAttributes.parse(text));
  }

  @Override
  @SuppressWarnings("exports") // Users do not need JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof FrameLayout that && attributes.equals(that.attributes);
  }

  @Override
  public int hashCode() {
    return attributes.hashCode();
  }

  /** Returns the attributes that are not at their defaults, as {@link #parse} reads them. */
  @Override
  public String toString() {
    return attributes.toString();
  }

  /** Returns an equal layout that keeps a geometry of its own, for use with one model. */
  FrameLayout copy() {
    return new FrameLayout(attributes);
  }

  FrameGeometry geometry(CrcModel model) {
    FrameGeometry known = geometry;
    if (known == null || !known.model().equals(model.parameters())) {
      known = new FrameGeometry(attributes, model.parameters());
      geometry = known;
    }
    return known;
  }
}
