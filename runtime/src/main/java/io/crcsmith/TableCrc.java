package io.crcsmith;

import io.crcsmith.bits.Ranges;
import io.crcsmith.model.Register;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * The CRC behind {@link Crc#of}: slicing by 8, from tables built at run time. The register is held
 * so that its low byte meets the next byte of the message, whatever the model's bit order.
 */
class TableCrc implements Crc {
  private static final VarHandle ARRAY_WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle BUFFER_WORD =
      MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final CrcModel model;
  private final ByteOrder byteOrder;
  private final Register math;
  private final long init;
  private final long[] table = new long[Long.BYTES * 256];

  TableCrc(CrcModel model, ByteOrder byteOrder) {
    if (model.width() > Long.SIZE) {
      throw new IllegalArgumentException(
          "a Crc returns long, which cannot hold "
              + model.width()
              + " bits; put @CrcSpec on an interface whose methods return BigInteger");
    }
    this.model = model;
    this.byteOrder = Objects.requireNonNull(byteOrder, "byteOrder");
    this.math = model.register();
    this.init = math.flip(math.init());
    for (int value = 0; value < 256; value++) {
      long register = math.flip(value);
      for (int slice = 0; slice < Long.BYTES; slice++) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
          register = math.timesX(register);
        }
        table[256 * slice + value] = math.flip(register);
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
  public boolean verify(byte[] frame) {
    return verify(frame, 0, frame.length);
  }

  @Override
  public boolean verify(byte[] frame, int offset, int length) {
    Ranges.check(frame, offset, length);
    int message = length - Frames.crcBytes(model);
    return message >= 0
        && compute(frame, offset, message) == Frames.load(this, frame, offset + message);
  }

  @Override
  public boolean verify(ByteBuffer frame) {
    byte[] stored = new byte[Frames.crcBytes(model)];
    int start = frame.position();
    int message = frame.remaining() - stored.length;
    frame.position(frame.limit());
    if (message < 0) {
      return false;
    }
    frame.get(start + message, stored);
    return compute(frame.slice(start, message)) == Frames.load(this, stored, 0);
  }

  @Override
  public CrcChecksum newChecksum() {
    return new Running();
  }

  private long advance(long start, byte[] data, int offset, int length) {
    Ranges.check(data, offset, length);
    long register = start;
    int end = offset + length;
    int i = offset;
    for (; end - i >= Long.BYTES; i += Long.BYTES) {
      register = stepWord(register ^ (long) ARRAY_WORD.get(data, i));
    }
    for (; i < end; i++) {
      register = stepByte(register, data[i]);
    }
    return register;
  }

  private long advance(long start, ByteBuffer data) {
    long register = start;
    int end = data.limit();
    int i = data.position();
    for (; end - i >= Long.BYTES; i += Long.BYTES) {
      register = stepWord(register ^ (long) BUFFER_WORD.get(data, i));
    }
    for (; i < end; i++) {
      register = stepByte(register, data.get(i));
    }
    data.position(end);
    return register;
  }

  private long stepWord(long word) {
    long register = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      register ^= table[256 * (Long.BYTES - 1 - i) + ((int) (word >>> (8 * i)) & 0xff)];
    }
    return register;
  }

  private long stepByte(long register, int value) {
    return (register >>> 8) ^ table[((int) register ^ value) & 0xff];
  }

  private long resume(long crc) {
    return math.flip(math.resume(crc));
  }

  private long finish(long register) {
    return math.finish(math.flip(register));
  }

  private final class Running implements CrcChecksum {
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
      update(data, 0, Ranges.wholeBytes(data, bitCount));
      register = resume(math.extendTail(getValue(), data, bitCount));
    }

    @Override
    public void updateBits(long bits, int bitCount) {
      register = resume(math.extendBits(getValue(), bits, bitCount));
    }

    @Override
    public CrcChecksum copy() {
      Running copy = new Running();
      copy.register = register;
      return copy;
    }
  }
}
