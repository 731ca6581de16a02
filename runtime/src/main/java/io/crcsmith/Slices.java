package io.crcsmith;

import io.crcsmith.clmul.Clmul;
import io.crcsmith.clmul.Keys;
import io.crcsmith.memory.Scratch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Slicing by 16, from tables built at run time, and the native kernel where there is one. A
 * register's low byte meets the next byte of the message.
 */
final class Slices {
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The bytes of a step. */
  static final int STEP = 16;

  private static final int ENTRIES = 256 * STEP;
  private static final int STAGING_BYTES = 4096;

  /** Entry 256 k + b is the register after byte b and k zero bytes. One of the two is empty. */
  private final long[] wide;

  private final int[] narrow;
  private final long[] keys;

  Slices(CrcModel model, long[] table) {
    long[] all = Arrays.copyOf(table, ENTRIES);
    narrow = new int[model.width() <= Integer.SIZE ? ENTRIES : 0];
    for (int i = 0; i < ENTRIES; i++) {
      all[i] = i < 256 ? all[i] : all[i - 256] >>> 8 ^ table[(int) all[i - 256] & 0xff];
      if (narrow.length > 0) {
        narrow[i] = (int) all[i];
      }
    }
    wide = narrow.length > 0 ? new long[0] : all;
    keys = Keys.of(model.width(), model.poly().longValue(), model.refIn());
  }

  /** Returns the register after whole steps. */
  long advance(long register, byte[] data, int offset, int length) {
    if (Clmul.takes(length, false)) {
      return Clmul.update(keys, register, data, offset, length);
    }
    return narrow.length > 0
        ? advance(narrow, (int) register, data, offset, offset + length) & 0xffffffffL
        : advance(wide, register, data, offset, offset + length);
  }

  /** The same for a buffer that has no array. */
  long advance(long register, ByteBuffer data, int offset, int length) {
    Scratch scratch = Scratch.borrow();
    byte[] copy = scratch.staging(STAGING_BYTES);
    long result = register;
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(STAGING_BYTES, length - done);
      data.get(offset + done, copy, 0, count);
      result = advance(result, copy, 0, count);
    }
    scratch.giveBack();
    return result;
  }

  private static int advance(int[] t, int start, byte[] data, int offset, int end) {
    int crc = start;
    for (int i = offset; i != end; i += STEP) {
      int w = (int) INT.get(data, i) ^ crc;
      crc =
          four(t, 0, data, i + 12)
              ^ four(t, 1024, data, i + 8)
              ^ four(t, 2048, data, i + 4)
              ^ t[3072 + (w >>> 24)]
              ^ t[3328 + (w >>> 16 & 0xff)]
              ^ t[3584 + (w >>> 8 & 0xff)]
              ^ t[3840 + (w & 0xff)];
    }
    return crc;
  }

  private static int four(int[] t, int base, byte[] data, int i) {
    return t[base + (data[i + 3] & 0xff)]
        ^ t[base + 256 + (data[i + 2] & 0xff)]
        ^ t[base + 512 + (data[i + 1] & 0xff)]
        ^ t[base + 768 + (data[i] & 0xff)];
  }

  private static long advance(long[] t, long start, byte[] data, int offset, int end) {
    long crc = start;
    for (int i = offset; i != end; i += STEP) {
      long w = (long) LONG.get(data, i) ^ crc;
      crc =
          four(t, 0, (int) INT.get(data, i + 12))
              ^ four(t, 1024, (int) INT.get(data, i + 8))
              ^ four(t, 2048, (int) (w >>> 32))
              ^ four(t, 3072, (int) w);
    }
    return crc;
  }

  private static long four(long[] t, int base, int w) {
    return t[base + (w >>> 24)]
        ^ t[base + 256 + (w >>> 16 & 0xff)]
        ^ t[base + 512 + (w >>> 8 & 0xff)]
        ^ t[base + 768 + (w & 0xff)];
  }
}
