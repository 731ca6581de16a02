package io.crcsmith;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.frame.ByteAccess;
import io.crcsmith.memory.MappedBuffers;
import io.crcsmith.model.RegisterArithmetic;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Implements {@link Crc#of} for a model that is known only at run time. It starts with a byte
 * table, and adds {@link SlicingTables} once it has seen enough input. The register is in input
 * order: its low byte meets the next byte of the message, whatever the model's bit order.
 */
@SuppressWarnings("serial") // No field is ever written.
class TableCrc implements Crc, Serializable {
  private static final long serialVersionUID = 1;

  /**
   * The input that is taken before the slicing tables are built. Building the slices takes about as
   * long as this much input does with the byte table.
   */
  private static final int COLD_BYTES = 16 * 1024;

  private final CrcModel model;
  private final ByteOrder byteOrder;
  private final RegisterArithmetic arithmetic;
  private final long init;
  private final long[] table = new long[256];

  // The next fields pick a kernel and never a result, so threads may race on them.
  private @Nullable SlicingTables slices;
  private int coldBytes = COLD_BYTES;

  TableCrc(CrcModel model, ByteOrder byteOrder) {
    if (model.width() > Long.SIZE) {
      throw new IllegalArgumentException(
          "a Crc returns long, which cannot hold "
              + model.width()
              + " bits; put @CrcSpec on an interface whose methods return BigInteger");
    }
    this.model = model;
    this.byteOrder = Objects.requireNonNull(byteOrder, "byteOrder");
    this.arithmetic = model.arithmetic();
    this.init = arithmetic.swapToInputOrder(arithmetic.init());
    for (int bit = 1; bit < table.length; bit *= 2) {
      long register = arithmetic.swapToInputOrder(bit);
      for (int clock = 0; clock < Byte.SIZE; clock++) {
        register = arithmetic.timesX(register);
      }
      for (int lower = 0; lower < bit; lower++) {
        table[bit + lower] = arithmetic.swapToInputOrder(register) ^ table[lower];
      }
    }
  }

  /** Lets {@link Crc} be verified without loading this class. */
  static Crc of(CrcModel model, ByteOrder byteOrder) {
    return new TableCrc(model, byteOrder);
  }

  @Override
  public CrcModel model() {
    return model;
  }

  @Override
  public ByteOrder byteOrder() {
    return byteOrder;
  }

  @Override
  public long compute(byte[] data) {
    return compute(data, 0, data.length);
  }

  @Override
  public long compute(byte[] data, int offset, int length) {
    return finish(advance(init, data, offset, length));
  }

  @Override
  public long compute(ByteBuffer data) {
    return finish(advance(init, data));
  }

  @Override
  public long extend(long crc, byte[] data, int offset, int length) {
    return finish(advance(resume(crc), data, offset, length));
  }

  @Override
  public long extend(long crc, ByteBuffer data) {
    return finish(advance(resume(crc), data));
  }

  Object writeReplace() {
    return new SerialForm(
        model.parameters(),
        layoutOrByteOrder() instanceof FrameLayout layout ? layout.toString() : null,
        byteOrder.toString());
  }

  Object readResolve() throws InvalidObjectException {
    throw SerialForm.bypassed();
  }

  @Override
  public boolean verify(byte[] frame) {
    return verify(frame, 0, frame.length);
  }

  @Override
  public boolean verify(byte[] frame, int offset, int length) {
    ArgumentChecks.check(frame, offset, length);
    return CrcFrames.verify(this, ByteAccess.ARRAY, frame, offset, length);
  }

  @Override
  public boolean verify(ByteBuffer frame) {
    boolean intact =
        CrcFrames.verify(this, ByteAccess.BUFFER, frame, frame.position(), frame.remaining());
    MappedBuffers.throwIfTruncated(frame);
    frame.position(frame.limit());
    return intact;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof TableCrc that
        && model.equals(that.model)
        && layoutOrByteOrder().equals(that.layoutOrByteOrder());
  }

  @Override
  public final int hashCode() {
    return 31 * model.hashCode() + layoutOrByteOrder().toString().hashCode();
  }

  @Override
  public final String toString() {
    return "Crc.of("
        + model
        + ", "
        + (layoutOrByteOrder() instanceof FrameLayout
            ? "\"" + layoutOrByteOrder() + '"'
            : layoutOrByteOrder())
        + ")";
  }

  /** Returns what {@link Crc#of} was told of the frames. */
  Object layoutOrByteOrder() {
    return byteOrder;
  }

  @Override
  public CrcChecksum newChecksum() {
    return new RunningChecksum();
  }

  private long advance(long start, byte[] data, int offset, int length) {
    ArgumentChecks.check(data, offset, length);
    int steps = length & -SlicingTables.STEP;
    SlicingTables fast = slices(steps);
    long register = fast == null ? start : fast.advance(start, data, offset, steps);
    for (int i = fast == null ? 0 : steps; i < length; i++) {
      register = stepByte(register, data[offset + i]);
    }
    return register;
  }

  private long advance(long start, ByteBuffer data) {
    long register = advance(start, data, data.position(), data.remaining());
    MappedBuffers.throwIfTruncated(data);
    data.position(data.limit());
    return register;
  }

  private long advance(long start, ByteBuffer data, int offset, int length) {
    if (data.hasArray()) {
      return advance(start, data.array(), data.arrayOffset() + offset, length);
    }
    int steps = length & -SlicingTables.STEP;
    SlicingTables fast = slices(steps);
    long register = fast == null ? start : fast.advance(start, data, offset, steps);
    for (int i = fast == null ? 0 : steps; i < length; i++) {
      register = stepByte(register, data.get(offset + i));
    }
    return register;
  }

  /** Returns the slices, if they are worth having for this many more bytes. */
  private @Nullable SlicingTables slices(int bytes) {
    SlicingTables known = bytes == 0 ? null : slices;
    if (known == null && bytes > 0) {
      int left = coldBytes - Math.min(bytes, COLD_BYTES);
      coldBytes = left;
      if (left <= 0) {
        known = new SlicingTables(model, table);
        slices = known;
      }
    }
    return known;
  }

  private long stepByte(long register, int value) {
    return (register >>> 8) ^ table[((int) register ^ value) & 0xff];
  }

  private long resume(long crc) {
    return arithmetic.resumeInInputOrder(crc);
  }

  private long finish(long register) {
    return arithmetic.finishInInputOrder(register);
  }

  private final class RunningChecksum implements CrcChecksum {
    private long register = init;

    @Override
    public void update(int value) {
      register = stepByte(register, value);
    }

    @Override
    public void update(byte[] data, int offset, int length) {
      register = advance(register, data, offset, length);
    }

    @Override
    public void update(ByteBuffer data) {
      register = advance(register, data);
    }

    @Override
    public long getValue() {
      return finish(register);
    }

    @Override
    public void reset() {
      register = init;
    }

    @Override
    public void updateBits(byte[] data, long bitCount) {
      update(data, 0, ArgumentChecks.wholeBytes(data, bitCount));
      register = resume(arithmetic.extendTail(getValue(), data, bitCount));
    }

    @Override
    public void updateBits(long bits, int bitCount) {
      register = resume(arithmetic.extendBits(getValue(), bits, bitCount));
    }

    @Override
    public CrcChecksum copy() {
      RunningChecksum copy = new RunningChecksum();
      copy.register = register;
      return copy;
    }
  }
}
