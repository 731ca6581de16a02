package io.crcsmith;

/**
 * A CRC whose frames have a layout of their own: one with a {@link CrcFrame}, or from {@link
 * Crc#of(CrcModel, FrameLayout)}.
 *
 * @since 1.1.0
 */
public interface FramedCrc extends Crc {
  /** Returns the layout that {@code verify}, {@code seal} and {@code append} follow. */
  FrameLayout frameLayout();
}
