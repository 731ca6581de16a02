package io.crcsmith.memory;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Pools the working memory that a kernel borrows for one call. It is never held across a blocking
 * call.
 *
 * <p>The pool's size follows the number of cores. A thread-local would grow with the number of
 * threads, and allocating on each call halves the speed at 16 KiB.
 */
public final class ScratchMemory {
  private static final int SLOTS =
      Integer.highestOneBit(8 * Runtime.getRuntime().availableProcessors());
  private static final int PROBES = 8;

  /** Keeps the slots on cache lines of their own. */
  private static final int STRIDE = 16;

  private static final AtomicReferenceArray<@Nullable ScratchMemory> POOL =
      new AtomicReferenceArray<>(SLOTS * STRIDE);

  private long[] words = new long[0];
  private byte[] bytes = new byte[0];
  private byte[] staging = new byte[0];

  private ScratchMemory() {}

  /** Returns memory that no other thread has. */
  public static ScratchMemory borrow() {
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = slot(probe);
      ScratchMemory scratch = POOL.get(slot);
      if (scratch != null && POOL.compareAndSet(slot, scratch, null)) {
        return scratch;
      }
    }
    return new ScratchMemory();
  }

  /**
   * Returns this memory to the pool. Two threads may pick one slot, and then the collector gets the
   * loser's memory.
   */
  public void release() {
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = slot(probe);
      if (POOL.get(slot) == null) {
        POOL.lazySet(slot, this);
        return;
      }
    }
  }

  /** Returns the word fold's window. */
  public long[] words(int length) {
    if (words.length < length) {
      words = new long[length];
    }
    return words;
  }

  /** Returns the byte fold's window. */
  public byte[] bytes(int length) {
    if (bytes.length < length) {
      bytes = new byte[length];
    }
    return bytes;
  }

  /** Returns room for a copy of some input. */
  public byte[] staging(int length) {
    if (staging.length < length) {
      staging = new byte[length];
    }
    return staging;
  }

  @SuppressWarnings("deprecation") // Java 17 has no threadId().
  private static int slot(int probe) {
    return (((int) Thread.currentThread().getId() + probe) & (SLOTS - 1)) * STRIDE;
  }
}
