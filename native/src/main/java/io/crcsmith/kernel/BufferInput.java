package io.crcsmith.kernel;

import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.memory.MemorySegments;
import io.crcsmith.memory.ScratchMemory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;

/**
 * Passes a checked range of a buffer that has no array to the kernel: in place where that is safe,
 * and otherwise through a copy.
 */
final class BufferInput {
  /** The size of each copy. A copy of this size stays in the first-level cache. */
  private static final int STAGING_BYTES = 16 * 1024;

  /**
   * Not final, so that C2 compiles {@link #direct} on its own. Inlined into a caller, the making of
   * a segment can lie too deep to be removed, and each call then allocates.
   */
  @SuppressWarnings("FieldCanBeFinal")
  private static MethodHandle directHandle = findDirect();

  private BufferInput() {}

  /** Returns the register after a range of a direct buffer, through FFM. */
  static long inPlace(
      ClmulKernel kernel,
      long[] constants,
      long register,
      ByteBuffer data,
      int offset,
      int length) {
    try {
      return (long) directHandle.invokeExact(kernel, constants, register, data, offset, length);
    } catch (Throwable e) {
      throw MemorySegments.unchecked(e);
    }
  }

  /**
   * Implements {@link #inPlace}. The call throws if the segment's arena is closed, and keeps it
   * from closing meanwhile.
   */
  static long direct(
      ClmulKernel kernel, long[] constants, long register, ByteBuffer data, int offset, int length)
      throws Throwable {
    // A segment spans a buffer's position to its limit, which other threads may move. A slice's
    // stay.
    Object segment = MemorySegments.unmapped(data.slice(offset, length));
    if (segment == null) {
      return copied(kernel, constants, register, data, offset, length);
    }
    if (length > NativeKernel.PIECE_BYTES) {
      return inSlices(
          kernel, NativeKernel.inPlaceConstants(constants, length), register, data, offset, length);
    }
    try {
      return (long) FfmDowncall.IN_PLACE.invokeExact(constants, register, segment, (long) length);
    } finally {
      Reference.reachabilityFence(data);
    }
  }

  /**
   * Returns the register after a range that is copied piece by piece. A file that is cut short is
   * an exception in Java, and would be a crash in C.
   */
  static long copied(
      ClmulKernel kernel,
      long[] constants,
      long register,
      ByteBuffer data,
      int offset,
      int length) {
    ScratchMemory scratch = ScratchMemory.borrow();
    byte[] copy = scratch.staging(STAGING_BYTES);
    long result = register;
    for (int done = 0, count; done < length; done += count) {
      count = NativeKernel.piece(length - done, STAGING_BYTES);
      data.get(offset + done, copy, 0, count);
      result = kernel.update(constants, result, copy, 0, count);
    }
    scratch.release();
    return result;
  }

  private static long inSlices(
      ClmulKernel kernel,
      long[] constants,
      long register,
      ByteBuffer data,
      int offset,
      int length) {
    long result = register;
    for (int done = 0, count; done < length; done += count) {
      count = NativeKernel.piece(length - done, NativeKernel.PIECE_BYTES);
      result = inPlace(kernel, constants, result, data, offset + done, count);
    }
    return result;
  }

  private static MethodHandle findDirect() {
    try {
      return MethodHandles.lookup()
          .findStatic(
              BufferInput.class,
              "direct",
              MethodType.methodType(
                  long.class,
                  ClmulKernel.class,
                  long[].class,
                  long.class,
                  ByteBuffer.class,
                  int.class,
                  int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a method of the kernel is gone", e);
    }
  }
}
