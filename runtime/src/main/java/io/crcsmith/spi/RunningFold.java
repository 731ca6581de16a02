package io.crcsmith.spi;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Keeps the word stage of a {@link SparseFold} going between the updates of one running CRC, so
 * that the remainder is paid for only when a value is wanted.
 *
 * <p>Input is collected until there is a window of it. That window is then folded, and its last
 * words become the history for the next.
 *
 * @since 1.5.0
 */
public final class RunningFold {
  /** The least window, in words. With its staging array, it fits a first-level cache of 32 KiB. */
  private static final int MIN_WINDOW = 1024;

  /**
   * The fewest words that are folded in place. For fewer, a copy costs less than starting the loop.
   */
  private static final int MIN_IN_PLACE_WORDS = 512;

  /** The most words that one instance holds, which is just under 300 KB. */
  private static final int MAX_WORDS = 37_000;

  private final SparseFold form;
  private final int degree;
  private final int window;

  /** The shortest array that is worth folding where it lies, since each fold moves the history. */
  private final int inPlaceFrom;

  /** The history, and then room for one window. */
  private final long[] words;

  /** The input that is not folded yet, in its first {@link #stagedBytes}. */
  private final byte[] staging;

  private int stagedBytes;

  /** Allocates the window for one form of a fold. Call {@link #start} before any update. */
  public RunningFold(SparseFold form) {
    this.form = form;
    this.degree = form.wordDegree();
    this.window = window(degree);
    this.inPlaceFrom = Long.BYTES * Math.max(MIN_IN_PLACE_WORDS, 2 * degree);
    this.words = new long[degree + window];
    this.staging = new byte[Long.BYTES * window];
  }

  /** Returns the bytes that an instance holds for a fold of this degree in words. */
  public static int bytesFor(int degree) {
    return Long.BYTES * (degree + 2 * window(degree));
  }

  /** Returns the window in words, which is long enough that moving the history costs little. */
  private static int window(int degree) {
    return Math.min(Math.max(MIN_WINDOW, 2 * degree), (MAX_WORDS - degree) / 2);
  }

  /** Starts again from a register that has already taken at least eight bytes. */
  public void start(long register) {
    Arrays.fill(words, 0, degree, 0);
    words[0] = register;
    stagedBytes = 0;
  }

  /** Takes the low byte of a value. */
  public void update(int value) {
    staging[stagedBytes] = (byte) value;
    staged(1);
  }

  /** Takes a checked range of an array. */
  public void update(byte[] data, int offset, int length) {
    int done = length >= inPlaceFrom ? foldInPlace(data, offset, length) : 0;
    while (done < length) {
      int count = Math.min(length - done, staging.length - stagedBytes);
      System.arraycopy(data, offset + done, staging, stagedBytes, count);
      staged(count);
      done += count;
    }
  }

  /** Takes a checked range of a buffer. Its position stays as it is. */
  public void update(ByteBuffer data, int offset, int length) {
    if (data.hasArray()) {
      update(data.array(), data.arrayOffset() + offset, length);
      return;
    }
    int done = 0;
    while (done < length) {
      int count = Math.min(length - done, staging.length - stagedBytes);
      data.get(offset + done, staging, stagedBytes, count);
      staged(count);
      done += count;
    }
  }

  /** Returns the register after all the input since {@link #start}, and changes nothing. */
  public long register() {
    return form.afterHistory(words, staging, stagedBytes);
  }

  /**
   * Folds what is staged and then the range's whole words, and returns how much of the range that
   * took.
   */
  private int foldInPlace(byte[] data, int offset, int length) {
    int done = Math.floorMod(-stagedBytes, Long.BYTES);
    System.arraycopy(data, offset, staging, stagedBytes, done);
    form.foldWindows(words, staging, 0, (stagedBytes + done) / Long.BYTES);
    stagedBytes = 0;
    int count = (length - done) / Long.BYTES;
    form.foldWindows(words, data, offset + done, count);
    return done + Long.BYTES * count;
  }

  private void staged(int count) {
    stagedBytes += count;
    if (stagedBytes == staging.length) {
      form.foldWindows(words, staging, 0, window);
      stagedBytes = 0;
    }
  }
}
