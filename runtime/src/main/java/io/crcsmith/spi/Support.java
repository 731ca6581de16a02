package io.crcsmith.spi;

import io.crcsmith.bits.ArgumentChecks;
import io.crcsmith.memory.MappedBuffers;
import io.crcsmith.memory.ScratchMemory;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.zip.Checksum;

/** Holds the helpers that generated classes share: argument checks, and feeding the JDK's CRCs. */
public final class Support {
  /** The size of each copy. A copy of this size stays in the first-level cache. */
  private static final int STAGING_BYTES = 16 * 1024;

  private Support() {}

  /** Returns the exception for a range that is not inside its array. */
  public static ArrayIndexOutOfBoundsException outOfBounds(byte[] data, int offset, int length) {
    return ArgumentChecks.outOfBounds(data, offset, length);
  }

  /**
   * Returns a CRC argument without any sign extension.
   *
   * @throws IllegalArgumentException if it has other bits above the width
   */
  public static long checkCrc(long crc, int width) {
    return ArgumentChecks.checkCrc(crc, width);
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
   * Feeds a range of a buffer to one of the JDK's CRCs, and leaves the buffer as it was. They crash
   * on a mapped file that is cut short, and before Java 25 refuse the memory of a shared arena.
   * Both are copied.
   *
   * @since 1.1.0
   */
  public static void update(Checksum jdk, ByteBuffer data, int offset, int length) {
    if (MappedBuffers.mustCopy(data, length)) {
      copy(jdk, data, offset, length);
      return;
    }
    int position = data.position();
    int limit = data.limit();
    try {
      jdk.update(data.limit(offset + length).position(offset));
    } catch (UnsupportedOperationException e) {
      copy(jdk, data, offset, length);
    } finally {
      data.limit(limit).position(position);
    }
  }

  private static void copy(Checksum jdk, ByteBuffer data, int offset, int length) {
    ScratchMemory scratch = ScratchMemory.borrow();
    byte[] copy = scratch.staging(STAGING_BYTES);
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(STAGING_BYTES, length - done);
      data.get(offset + done, copy, 0, count);
      jdk.update(copy, 0, count);
    }
    scratch.release();
  }

  /**
   * Throws now if a buffer that was just accessed is of a mapped file that has been cut short.
   *
   * @since 1.4.0
   */
  public static void throwIfTruncated(ByteBuffer data) {
    MappedBuffers.throwIfTruncated(data);
  }
}
