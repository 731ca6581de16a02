package io.crcsmith.kernel;

import io.crcsmith.clmul.FoldConstants;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Divides up a fixed block of the library's memory, so that a JNI call needs only addresses. It
 * holds each generator's constants, which are copied in once, and slots in which short input is
 * staged. When either part is full, the caller copies through JNI instead, so memory does not grow
 * with the number of models or threads.
 */
final class OffHeapPool {
  /** Says that there is no room. */
  static final int NONE = -1;

  /** The longest input that is staged. Beyond it, one call back into the JVM no longer shows. */
  static final int SLOT_BYTES = 8192;

  private static final int SLOTS = 64;
  private static final int MODELS = 256;
  private static final int MODEL_BYTES = 2048;
  private static final int PROBES = 8;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** Keeps the slots' flags on cache lines of their own. */
  private static final int FLAG_STRIDE = 16;

  /** The slots, and then the constants. Only its absolute methods are used, so threads share it. */
  static final ByteBuffer MEMORY = Jni.pool().order(ByteOrder.nativeOrder());

  static final long ADDRESS = Jni.address(MEMORY, 0, 0);

  private static final AtomicIntegerArray IN_USE = new AtomicIntegerArray(SLOTS * FLAG_STRIDE);
  private static final AtomicReferenceArray<long @Nullable []> REGISTERED =
      new AtomicReferenceArray<>(MODELS);

  private OffHeapPool() {}

  /**
   * Returns where the pool has these constants, copying them in if they are new; or {@link #NONE}.
   */
  @SuppressWarnings("ReferenceEquality") // The same array needs no comparing of its contents.
  static int offsetOf(long[] constants) {
    int home = hash(constants);
    return REGISTERED.get(home & (MODELS - 1)) == constants
        ? modelOffset(home)
        : find(constants, home);
  }

  private static int find(long[] constants, int home) {
    for (int index = home; index != home + PROBES; index++) {
      long[] known = REGISTERED.get(index & (MODELS - 1));
      if (known == null) {
        return register(constants, home, index);
      }
      if (areSame(known, constants)) {
        return modelOffset(index);
      }
    }
    return NONE;
  }

  private static synchronized int register(long[] constants, int home, int index) {
    if (REGISTERED.get(index & (MODELS - 1)) != null) {
      return find(constants, home);
    }
    if (!FoldConstants.isComplete(constants)) {
      return NONE;
    }
    for (int i = 0; i < constants.length; i++) {
      MEMORY.putLong(modelOffset(index) + Long.BYTES * i, constants[i]);
    }
    REGISTERED.set(index & (MODELS - 1), constants);
    return modelOffset(index);
  }

  /**
   * Returns whether two arrays have the same constants. The first four constants hold the generator
   * and its form, which decide all the others.
   */
  private static boolean areSame(long[] a, long[] b) {
    return a[0] == b[0] && a[1] == b[1] && a[3] == b[3];
  }

  private static int hash(long[] constants) {
    return (int) (((constants[0] + constants[3]) * GOLDEN_RATIO) >>> 56);
  }

  private static int modelOffset(int index) {
    return SLOTS * SLOT_BYTES + (index & (MODELS - 1)) * MODEL_BYTES;
  }

  /** Returns the offset of a slot that no other thread has, or {@link #NONE}. */
  @SuppressWarnings("deprecation") // Java 17 has no threadId().
  static int borrowSlot() {
    int home = (int) Thread.currentThread().getId();
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = (home + probe) & (SLOTS - 1);
      if (IN_USE.compareAndSet(slot * FLAG_STRIDE, 0, 1)) {
        return slot * SLOT_BYTES;
      }
    }
    return NONE;
  }

  static void releaseSlot(int offset) {
    IN_USE.lazySet(offset / SLOT_BYTES * FLAG_STRIDE, 0);
  }
}
