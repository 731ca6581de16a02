package io.crcsmith.memory;

import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;

/**
 * Recognises buffers of memory-mapped files. Native code must not read those in place, because it
 * would crash if the file were truncated.
 */
public final class MappedBuffers {
  /** The exception of the probe costs about what copying this much adds. */
  private static final int PROBE_FROM = 128 * 1024;

  /** Picks a test and never a result, so threads may race on it. */
  private static boolean mappedBufferSeen;

  private MappedBuffers() {}

  /** Returns true if a buffer is mapped, and perhaps also if this much of it is quicker copied. */
  public static boolean mustCopy(ByteBuffer data, int length) {
    if (!(data instanceof MappedByteBuffer direct)) {
      return false;
    }
    if (mappedBufferSeen && MemorySegments.exist()) {
      return MemorySegments.unmapped(data) == null;
    }
    if (mappedBufferSeen && length < PROBE_FROM) {
      return true;
    }
    // Only a buffer that has a file looks at the range. Any other returns at once, and a segment
    // would have to be allocated.
    try {
      direct.force(-1, 0);
      return false;
    } catch (IndexOutOfBoundsException e) {
      mappedBufferSeen = true;
      return true;
    }
  }
}
