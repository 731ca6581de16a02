package io.crcsmith.memory;

import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;

/**
 * Recognises buffers of memory-mapped files. Native code must not read those in place, because it
 * would crash if the file were truncated.
 */
public final class MappedBuffers {
  /**
   * Once a mapped buffer has been seen, input below this length is copied without a probe, since
   * the probe's exception costs about as much.
   */
  private static final int PROBE_FROM = 128 * 1024;

  /** Whether the JVM throws for a fault in mapped memory only when Java code next calls into it. */
  private static final boolean REPORTS_FAULTS_LATE = Runtime.version().feature() < 21;

  /** After a mapped buffer, this many are taken for mapped, which spreads the probe's exception. */
  private static final int CALLS_BETWEEN_PROBES = 256;

  // The next fields pick a test and never a result, so threads may race on them.
  private static boolean mappedBufferSeen;
  private static int callsUntilProbe;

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
    return isMapped(direct);
  }

  /**
   * Throws the {@link InternalError} for a mapped file that was cut short under an access that this
   * thread has just made. Java 17 would let the access finish with any value, and throw in whatever
   * code next calls into the JVM.
   */
  public static void throwIfTruncated(ByteBuffer data) {
    if (REPORTS_FAULTS_LATE && data instanceof MappedByteBuffer direct) {
      int calls = callsUntilProbe;
      if (calls > 0 || isMapped(direct)) {
        callsUntilProbe = calls > 0 ? calls - 1 : CALLS_BETWEEN_PROBES;
        callIntoJvm(calls >>> 31);
      }
    }
  }

  /** Compiled code leaves an array of arrays to the JVM, unless it knows the length. */
  private static Object callIntoJvm(int zero) {
    return new byte[zero][0];
  }

  /**
   * Only a buffer that has a file looks at the range. Any other returns at once, and a segment
   * would have to be allocated.
   */
  private static boolean isMapped(MappedByteBuffer direct) {
    try {
      direct.force(-1, 0);
      return false;
    } catch (IndexOutOfBoundsException e) {
      mappedBufferSeen = true;
      return true;
    }
  }
}
