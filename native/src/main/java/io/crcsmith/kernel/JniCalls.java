package io.crcsmith.kernel;

import static io.crcsmith.kernel.OffHeapPool.ADDRESS;
import static io.crcsmith.kernel.OffHeapPool.NONE;

import io.crcsmith.clmul.ClmulKernel;
import io.crcsmith.clmul.FoldConstants;
import java.lang.ref.Reference;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;

/**
 * Passes a checked range to the kernel through JNI, by the cheapest route that is safe. Each call
 * back into the JVM costs as much as folding several hundred bytes, so short input is staged off
 * the heap, and the kernel gets only addresses.
 */
final class JniCalls {
  /** From this length, asking the JVM about a direct buffer costs less than copying it. */
  private static final int IN_PLACE_FROM = 4096;

  // A buffer that has a file may be truncated, and one that has a segment may be closed, while C
  // reads it. Java's own copy survives both. A handle is 0 if this JDK lacks the field.
  private static final long FILE_FIELD = fieldId(MappedByteBuffer.class, "fd");
  private static final long SEGMENT_FIELD = fieldId(Buffer.class, "segment");

  private JniCalls() {}

  static long update(
      int variant, long[] constants, long register, byte[] data, int offset, int length) {
    int model = length <= OffHeapPool.SLOT_BYTES ? OffHeapPool.offsetOf(constants) : NONE;
    int slot = model == NONE ? NONE : OffHeapPool.borrowSlot();
    if (slot == NONE) {
      int count = length < NativeKernel.ROUTES_FROM ? FoldConstants.COUNT : constants.length;
      return Jni.update(variant, constants, count, register, data, offset, length);
    }
    try {
      OffHeapPool.MEMORY.put(slot, data, offset, length);
      return Jni.updateAt(ADDRESS + model, register, ADDRESS + slot, length, variant);
    } finally {
      OffHeapPool.releaseSlot(slot);
    }
  }

  /** Takes a buffer that has no array. */
  static long update(
      ClmulKernel kernel,
      int variant,
      long[] constants,
      long register,
      ByteBuffer data,
      int offset,
      int length) {
    int model = OffHeapPool.offsetOf(NativeKernel.inPlaceConstants(constants, length));
    // The address is asked for in each call, since a library may point a buffer at other memory.
    long address = model != NONE && length >= IN_PLACE_FROM ? safeAddress(data) : 0;
    if (address != 0) {
      try {
        return Jni.updateAt(ADDRESS + model, register, address + offset, length, variant);
      } finally {
        Reference.reachabilityFence(data);
      }
    }
    int slot = model == NONE || length > OffHeapPool.SLOT_BYTES ? NONE : OffHeapPool.borrowSlot();
    if (slot == NONE) {
      return BufferInput.copied(kernel, constants, register, data, offset, length);
    }
    try {
      OffHeapPool.MEMORY.put(slot, data, offset, length);
      return Jni.updateAt(ADDRESS + model, register, ADDRESS + slot, length, variant);
    } finally {
      OffHeapPool.releaseSlot(slot);
    }
  }

  /** Returns the address of a buffer whose memory lasts as long as it is reachable, or else 0. */
  static long safeAddress(ByteBuffer data) {
    return data.isDirect() && FILE_FIELD != 0 && SEGMENT_FIELD != 0
        ? Jni.address(data, FILE_FIELD, SEGMENT_FIELD)
        : 0;
  }

  private static long fieldId(Class<?> owner, String name) {
    try {
      return Jni.fieldId(owner.getDeclaredField(name));
    } catch (NoSuchFieldException | SecurityException e) {
      return 0;
    }
  }
}
