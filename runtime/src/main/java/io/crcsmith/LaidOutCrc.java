package io.crcsmith;

import io.crcsmith.bits.Ranges;
import io.crcsmith.frame.Geometry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The CRC behind {@link Crc#of(CrcModel, FrameLayout)}. */
@SuppressWarnings("serial") // No field is ever written.
final class LaidOutCrc extends TableCrc implements FramedCrc {
  private static final long serialVersionUID = 1;
  private final FrameLayout layout;
  private final Geometry geometry;

  private LaidOutCrc(CrcModel model, FrameLayout layout, Geometry geometry) {
    super(model, geometry.littleEndian() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    this.layout = layout;
    this.geometry = geometry;
  }

  /** Lets {@link Crc} be verified without loading this class. */
  static FramedCrc of(CrcModel model, FrameLayout layout) {
    return new LaidOutCrc(model, layout, layout.geometry(model));
  }

  @Override
  public FrameLayout frameLayout() {
    return layout;
  }

  @Override
  public boolean verify(byte[] frame, int offset, int length) {
    Ranges.check(frame, offset, length);
    return verify(ByteBuffer.wrap(frame, offset, length));
  }

  @Override
  public boolean verify(ByteBuffer buffer) {
    ByteBuffer frame = buffer.slice();
    buffer.position(buffer.limit());
    int blocks = geometry.blocks(frame.limit());
    for (int block = 0; block < blocks; block++) {
      if (!geometry.holds(frame, (int) geometry.field(frame.limit(), block), sum(frame, block))) {
        return false;
      }
    }
    return blocks > 0;
  }

  @Override
  public void seal(byte[] frame, int offset, int length) {
    Ranges.check(frame, offset, length);
    seal(ByteBuffer.wrap(frame, offset, length));
  }

  @Override
  public void seal(ByteBuffer buffer) {
    ByteBuffer frame = buffer.slice();
    int blocks = geometry.requireBlocks(frame.limit());
    for (int block = 0; block < blocks; block++) {
      geometry.store(frame, (int) geometry.field(frame.limit(), block), sum(frame, block));
    }
    buffer.position(buffer.limit());
  }

  private long sum(ByteBuffer frame, int block) {
    CrcChecksum checksum = newChecksum();
    geometry.cover(frame, block, checksum);
    return checksum.getValue();
  }
}
