package io.crcsmith;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.frame.ByteAccess;
import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FrameGeometry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Implements {@link Crc#of(CrcModel, FrameLayout)}: a {@link TableCrc} that verifies and seals
 * frames with a layout that is known only at run time.
 */
@SuppressWarnings("serial") // No field is ever written.
final class FramedTableCrc extends TableCrc implements FramedCrc {
  private static final long serialVersionUID = 1;
  private final FrameLayout layout;
  private final FrameGeometry geometry;
  private final long afterPrefix;
  private final CoveredSpan[] spans;

  private FramedTableCrc(CrcModel model, FrameLayout layout, FrameGeometry geometry) {
    super(model, geometry.littleEndian() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    this.layout = layout;
    this.geometry = geometry;
    byte[] prefix = geometry.prefix();
    this.afterPrefix = advance(init, prefix, 0, prefix.length);
    this.spans = geometry.spans().toArray(new CoveredSpan[0]);
  }

  /** Lets {@link Crc} be verified without loading this class. */
  static FramedCrc of(CrcModel model, FrameLayout layout) {
    return new FramedTableCrc(model, layout, layout.geometry(model));
  }

  @Override
  public FrameLayout frameLayout() {
    return layout;
  }

  @Override
  Object layoutOrByteOrder() {
    return layout;
  }

  @Override
  public boolean verify(byte[] frame, int offset, int length) {
    ArgumentChecks.check(frame, offset, length);
    return verify(ByteAccess.ARRAY, frame, offset, length);
  }

  @Override
  public boolean verify(ByteBuffer frame) {
    boolean intact = verify(ByteAccess.BUFFER, frame, frame.position(), frame.remaining());
    frame.position(frame.limit());
    return intact;
  }

  private <T> boolean verify(ByteAccess<T> bytes, T frame, int offset, int length) {
    int blocks = geometry.lengths().blocks(length);
    for (int block = 0; block < blocks; block++) {
      int field = offset + (int) geometry.field(length, block);
      if (!geometry.holdsCrc(
          bytes, frame, field, crcOfBlock(bytes, frame, offset, length, block))) {
        return false;
      }
    }
    return blocks > 0;
  }

  @Override
  public void seal(byte[] frame, int offset, int length) {
    ArgumentChecks.check(frame, offset, length);
    seal(ByteAccess.ARRAY, frame, offset, length);
  }

  @Override
  public void seal(ByteBuffer frame) {
    seal(ByteAccess.BUFFER, frame, frame.position(), frame.remaining());
    frame.position(frame.limit());
  }

  private <T> void seal(ByteAccess<T> bytes, T frame, int offset, int length) {
    int blocks = geometry.lengths().requireBlocks(length);
    for (int block = 0; block < blocks; block++) {
      int field = offset + (int) geometry.field(length, block);
      geometry.store(bytes, frame, field, crcOfBlock(bytes, frame, offset, length, block));
    }
  }

  private <T> long crcOfBlock(ByteAccess<T> bytes, T frame, int offset, int length, int block) {
    int start = offset + geometry.start(block);
    int end = offset + (int) geometry.end(length, block);
    long register = afterPrefix;
    for (CoveredSpan span : spans) {
      if (span instanceof CoveredSpan.Sent sent) {
        register =
            advanceOverSent(
                register,
                bytes,
                frame,
                (int) sent.from().in(start, end),
                (int) sent.to().in(start, end));
      } else {
        byte[] unsent = ((CoveredSpan.Unsent) span).bytes();
        register = advance(register, unsent, 0, unsent.length);
      }
    }
    return finish(register);
  }

  private <T> long advanceOverSent(long start, ByteAccess<T> bytes, T frame, int from, int to) {
    if (geometry.layout().wordBytes() == 1) {
      return frame instanceof byte[] array
          ? advance(start, array, from, to - from)
          : advance(start, (ByteBuffer) frame, from, to - from);
    }
    long register = start;
    for (int i = 0; i < to - from; i++) {
      register = stepByte(register, bytes.get(frame, from + (int) geometry.indexInWord(i)));
    }
    return register;
  }
}
