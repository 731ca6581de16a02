package io.crcsmith;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the loops of slicing by 16. Entry 256 k + b of a table is the register after byte b and k
 * zero bytes.
 *
 * <p>The JIT drops the bounds checks, a third of the time, only for a table that is a constant. So
 * this class can be loaded again, hidden, with one table as its class data.
 */
final class TableSlicingLoop implements SlicingLoop {
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The table as a constant. It is null except in a hidden copy of this class. */
  private static final @Nullable Object CONSTANT = classData();

  /** An {@code int[]} up to 32 bits, else a {@code long[]}. */
  private final Object table;

  TableSlicingLoop(Object table) {
    this.table = table;
  }

  /** Returns a slicer of a class of its own, if this JVM can make one. */
  static SlicingLoop specialised(Object table) {
    try (InputStream in =
        TableSlicingLoop.class.getResourceAsStream(
            "/" + TableSlicingLoop.class.getName().replace('.', '/') + ".class")) {
      Class<?> copy =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(
                  Objects.requireNonNull(in).readAllBytes(), table, true)
              .lookupClass();
      return (SlicingLoop) copy.getDeclaredConstructor(Object.class).newInstance(table);
    } catch (IOException | ReflectiveOperationException | RuntimeException | Error e) {
      return new TableSlicingLoop(table);
    }
  }

  @Override
  public long advance(long register, byte[] data, int offset, int end) {
    return table instanceof int[]
        ? narrow((int) register, data, offset, end) & 0xffffffffL
        : wide(register, data, offset, end);
  }

  private int narrow(int start, byte[] data, int offset, int end) {
    int[] t = (int[]) (CONSTANT != null ? CONSTANT : table);
    int crc = start;
    for (int i = offset; i != end; i += 16) {
      int w = (int) INT.get(data, i) ^ crc;
      crc =
          t[data[i + 15] & 0xff]
              ^ t[(data[i + 14] & 0xff) + 256]
              ^ t[(data[i + 13] & 0xff) + 512]
              ^ t[(data[i + 12] & 0xff) + 768]
              ^ t[(data[i + 11] & 0xff) + 1024]
              ^ t[(data[i + 10] & 0xff) + 1280]
              ^ t[(data[i + 9] & 0xff) + 1536]
              ^ t[(data[i + 8] & 0xff) + 1792]
              ^ t[(data[i + 7] & 0xff) + 2048]
              ^ t[(data[i + 6] & 0xff) + 2304]
              ^ t[(data[i + 5] & 0xff) + 2560]
              ^ t[(data[i + 4] & 0xff) + 2816]
              ^ t[(w >>> 24) + 3072]
              ^ t[(w >>> 16 & 0xff) + 3328]
              ^ t[(w >>> 8 & 0xff) + 3584]
              ^ t[(w & 0xff) + 3840];
    }
    return crc;
  }

  private long wide(long start, byte[] data, int offset, int end) {
    long[] t = (long[]) (CONSTANT != null ? CONSTANT : table);
    long crc = start;
    for (int i = offset; i != end; i += 16) {
      long w = (long) LONG.get(data, i) ^ crc;
      crc =
          t[data[i + 15] & 0xff]
              ^ t[(data[i + 14] & 0xff) + 256]
              ^ t[(data[i + 13] & 0xff) + 512]
              ^ t[(data[i + 12] & 0xff) + 768]
              ^ t[(data[i + 11] & 0xff) + 1024]
              ^ t[(data[i + 10] & 0xff) + 1280]
              ^ t[(data[i + 9] & 0xff) + 1536]
              ^ t[(data[i + 8] & 0xff) + 1792]
              ^ t[((int) (w >>> 56) & 0xff) + 2048]
              ^ t[((int) (w >>> 48) & 0xff) + 2304]
              ^ t[((int) (w >>> 40) & 0xff) + 2560]
              ^ t[((int) (w >>> 32) & 0xff) + 2816]
              ^ t[((int) (w >>> 24) & 0xff) + 3072]
              ^ t[((int) (w >>> 16) & 0xff) + 3328]
              ^ t[((int) (w >>> 8) & 0xff) + 3584]
              ^ t[((int) w & 0xff) + 3840];
    }
    return crc;
  }

  private static @Nullable Object classData() {
    try {
      return MethodHandles.classData(MethodHandles.lookup(), "_", Object.class);
    } catch (IllegalAccessException e) {
      return null;
    }
  }
}
