package io.crcsmith.spi;

import io.crcsmith.bits.Ranges;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.zip.Checksum;

/** The cold paths of generated classes. */
public final class Support {
  private Support() {}

  /** Returns the exception for a range that is not inside its array. */
  public static ArrayIndexOutOfBoundsException outOfBounds(byte[] data, int offset, int length) {
    return Ranges.outOfBounds(data, offset, length);
  }

  /**
   * Returns a CRC argument without any sign extension.
   *
   * @throws IllegalArgumentException if it has other bits above the width
   */
  public static long checkCrc(long crc, int width) {
    return Ranges.checkCrc(crc, width);
  }

  /** Returns 128 bits as an unsigned number. */
  public static BigInteger unsigned(long high, long low) {
    return new BigInteger(
        1, ByteBuffer.allocate(2 * Long.BYTES).putLong(high).putLong(low).array());
  }

  /**
   * Gives one of the JDK's CRCs a register of our choice. They have no setter, so this runs the
   * register 32 clocks backwards and feeds the four bytes that lead there.
   */
  public static void preset(Checksum jdk, int reflectedPoly, int register) {
    int word = register;
    for (int i = 0; i < Integer.SIZE; i++) {
      word = word < 0 ? ((word ^ reflectedPoly) << 1) | 1 : word << 1;
    }
    jdk.reset();
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      jdk.update(~word >>> shift);
    }
  }

  /**
   * Feeds a range of a buffer to one of the JDK's CRCs, and leaves the buffer as it was. Before
   * Java 25 they refuse the memory of a shared arena, which is then copied.
   */
  public static void update(Checksum jdk, ByteBuffer data, int offset, int length) {
    int position = data.position();
    int limit = data.limit();
    try {
      jdk.update(data.limit(offset + length).position(offset));
    } catch (UnsupportedOperationException e) {
      byte[] copy = new byte[Math.min(length, 8192)];
      while (data.hasRemaining()) {
        int count = Math.min(copy.length, data.remaining());
        data.get(copy, 0, count);
        jdk.update(copy, 0, count);
      }
    } finally {
      data.limit(limit).position(position);
    }
  }
}
