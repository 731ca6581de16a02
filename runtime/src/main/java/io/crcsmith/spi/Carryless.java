package io.crcsmith.spi;

import io.crcsmith.clmul.ClmulLoader;
import java.nio.ByteBuffer;

/**
 * Connects a generated class to the optional native kernel. The register is in input order: its low
 * byte meets the next byte of the message. The processor computes the constants. Classes from 1.3.0
 * on ask their {@link NativeRoute} which input the kernel takes, and earlier ones ask here.
 *
 * @since 1.1.0
 */
public final class Carryless {
  private Carryless() {}

  /** Returns whether there is a kernel that beats slicing, or else the JDK's CRC, on this array. */
  public static boolean takes(int length, boolean againstJdk) {
    return ClmulLoader.takes(length, againstJdk);
  }

  /** Returns whether there is a kernel that beats slicing on a buffer that has no array. */
  public static boolean takesBuffer(int length) {
    return ClmulLoader.takesBuffer(length, false);
  }

  /**
   * Returns whether there is a kernel that beats the JDK's CRC on a buffer that has no array.
   *
   * @since 1.2.0
   */
  public static boolean takesBufferFromJdk(int length) {
    return ClmulLoader.takesBuffer(length, true);
  }

  /** Returns the register after a range that {@link #takes} accepts. */
  public static long update(long[] constants, long register, byte[] data, int offset, int length) {
    return ClmulLoader.kernel().update(constants, register, data, offset, length);
  }

  /** Returns the register after a range that {@link #takesBuffer} accepts. The position stays. */
  public static long update(
      long[] constants, long register, ByteBuffer data, int offset, int length) {
    return ClmulLoader.kernel().update(constants, register, data, offset, length);
  }
}
