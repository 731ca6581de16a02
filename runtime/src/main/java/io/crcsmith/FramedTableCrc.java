package io.crcsmith;

import java.nio.ByteOrder;

/** Implements {@link Crc#of(CrcModel, FrameLayout)}: a {@link TableCrc} that has a layout. */
@SuppressWarnings("serial") // No field is ever written.
final class FramedTableCrc extends TableCrc implements FramedCrc {
  private static final long serialVersionUID = 1;

  private final FrameLayout layout;

  private FramedTableCrc(CrcModel model, FrameLayout layout) {
    super(
        model,
        layout.geometry(model).littleEndian() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    this.layout = layout;
  }

  /** Lets {@link Crc} be verified without loading this class. */
  static FramedCrc of(CrcModel model, FrameLayout layout) {
    return new FramedTableCrc(model, layout.copy());
  }

  @Override
  public FrameLayout frameLayout() {
    return layout;
  }

  @Override
  Object layoutOrByteOrder() {
    return layout;
  }
}
