package io.crcsmith.spi;

import io.crcsmith.memory.ScratchMemory;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Shortens a message without changing its CRC, by dividing it by a multiple of the generator that
 * has few terms.
 *
 * <p>The division is {@code y[i] = data[i] ^ y[i - a] ^ y[i - b] ^ ...}, with one <em>lag</em> for
 * each lower term; the longest lag is the <em>degree</em>. The last {@code degree} elements of the
 * message, its <em>tail</em>, take from those before them but give to none, and are the remainder.
 * The JIT vectorises such a loop only if its lags are literals, so the loops are generated and this
 * class drives them. Each finds its history in the first {@code degree} elements of {@code y}.
 *
 * <p>There are two stages. The word fold counts its lags in 64-bit words and is the faster, but
 * leaves kilobytes. The byte fold counts them in bytes and leaves hundreds, for the table.
 *
 * <p>A register's low byte meets the next byte of the message, and words are little-endian.
 */
public abstract class SparseFold {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final int window;
  private final int wordDegree;
  private final int wordsFrom;
  private final int byteDegree;
  private final int byteTail;
  private final int bytesFrom;

  /**
   * Describes the generated loops.
   *
   * @param window the most words that one call of a loop takes; not below the word degree
   * @param wordDegree the word fold's longest lag
   * @param wordsFrom the least length for the word fold: 8 past its tail, and within the window
   * @param byteDegree the byte fold's longest lag
   * @param byteTail that degree, rounded up to a multiple of 8 or more
   * @param bytesFrom the least length for the byte fold: 8 past its tail
   */
  protected SparseFold(
      int window, int wordDegree, int wordsFrom, int byteDegree, int byteTail, int bytesFrom) {
    this.window = window;
    this.wordDegree = wordDegree;
    this.wordsFrom = wordsFrom;
    this.byteDegree = byteDegree;
    this.byteTail = byteTail;
    this.bytesFrom = bytesFrom;
  }

  /** Sets the {@code count} words that follow the history to input XOR their own history. */
  protected abstract void foldWords(long[] y, int count, byte[] data, int offset);

  /** Folds {@code count} words from the start of a direct buffer, as the loop for arrays does. */
  protected abstract void foldWords(long[] y, int count, LongBuffer data);

  /** XORs into each word of the tail the words of {@code y} at its lags, as the word loop would. */
  protected abstract void drainWords(long[] y, byte[] tail);

  /** XORs their own history into the {@code count} bytes that follow the history. */
  protected abstract void foldBytes(byte[] y, int count);

  /** XORs into the tail what the history gives it. Between them are {@code byteTail} zeros. */
  protected abstract void drainBytes(byte[] y);

  /** Returns the register after some bytes, by table. */
  protected abstract long table(long register, byte[] data, int offset, int length);

  /** Returns the register after a checked range of an array, long enough for either stage. */
  public final long update(long register, byte[] data, int offset, int length) {
    ScratchMemory scratch = ScratchMemory.borrow();
    long result =
        length < wordsFrom
            ? byBytes(register, data, offset, length, scratch)
            : byWords(register, data, offset, length, scratch);
    scratch.release();
    return result;
  }

  /** Returns the register after a range of a buffer, of any length. Its position stays as it is. */
  public final long update(long register, ByteBuffer data, int offset, int length) {
    ScratchMemory scratch = ScratchMemory.borrow();
    long result;
    if (length < wordsFrom) {
      byte[] y = byteWindow(scratch);
      data.get(offset, y, byteDegree, length);
      result =
          length < bytesFrom
              ? table(register, y, byteDegree, length)
              : finishBytes(register, y, length);
    } else {
      result = byWords(register, data, offset, length, scratch);
    }
    scratch.release();
    return result;
  }

  /** Folds some words, a window at a time, and leaves the last of them as the history. */
  final void foldWindows(long[] y, byte[] data, int offset, int words) {
    // Reading the length also checks for null here. JDK 17 does not vectorise a loop that must
    // check.
    int windowWords = Math.min(window, y.length - wordDegree);
    for (int done = 0; done < words; done += windowWords) {
      int count = Math.min(windowWords, words - done);
      foldWords(y, count, data, offset + Long.BYTES * done);
      System.arraycopy(y, count, y, 0, wordDegree);
    }
  }

  int wordDegree() {
    return wordDegree;
  }

  /**
   * Returns the register after the input that left a history, and then some more bytes. The history
   * times the multiple, cut to its first {@code degree} words, is a message with the same CRC as
   * that input.
   */
  long afterHistory(long[] history, byte[] more, int length) {
    ScratchMemory scratch = ScratchMemory.borrow();
    long[] y = scratch.words(2 * wordDegree);
    Arrays.fill(y, 0, wordDegree, 0);
    System.arraycopy(history, 0, y, wordDegree, wordDegree);
    byte[] tail = scratch.staging(Long.BYTES * wordDegree);
    for (int i = 0; i < wordDegree; i++) {
      WORD.set(tail, Long.BYTES * i, history[i]);
    }
    drainWords(y, tail);
    long register = ofTail(tail, Long.BYTES * wordDegree, scratch);
    scratch.release();
    return length < bytesFrom
        ? table(register, more, 0, length)
        : update(register, more, 0, length);
  }

  private long byWords(long register, byte[] data, int offset, int length, ScratchMemory scratch) {
    long[] y = startWords(register, scratch);
    int body = length / Long.BYTES - wordDegree;
    foldWindows(y, data, offset, body);
    int rest = length - Long.BYTES * body;
    byte[] tail = scratch.staging(rest);
    System.arraycopy(data, offset + Long.BYTES * body, tail, 0, rest);
    return finishWords(y, tail, rest, scratch);
  }

  private long byWords(
      long register, ByteBuffer data, int offset, int length, ScratchMemory scratch) {
    long[] y = startWords(register, scratch);
    int body = length / Long.BYTES - wordDegree;
    // The buffer loop is vectorised only if it sees one class of buffer and counts from zero.
    LongBuffer words =
        data.slice(offset, length).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    for (int done = 0; done < body; done += window) {
      int count = Math.min(window, body - done);
      if (data.isDirect()) {
        foldWords(y, count, words.slice(done, count));
      } else {
        byte[] copy = scratch.staging(Long.BYTES * window);
        data.get(offset + Long.BYTES * done, copy, 0, Long.BYTES * count);
        foldWords(y, count, copy, 0);
      }
      System.arraycopy(y, count, y, 0, wordDegree);
    }
    int rest = length - Long.BYTES * body;
    byte[] tail = scratch.staging(rest);
    data.get(offset + Long.BYTES * body, tail, 0, rest);
    return finishWords(y, tail, rest, scratch);
  }

  /**
   * Returns the window, ready for the first word. The register enters as the oldest word of the
   * history, which only the first word reads.
   */
  private long[] startWords(long register, ScratchMemory scratch) {
    long[] y = scratch.words(wordDegree + window);
    Arrays.fill(y, 0, wordDegree, 0);
    y[0] = register;
    return y;
  }

  private long finishWords(long[] y, byte[] tail, int length, ScratchMemory scratch) {
    Arrays.fill(y, wordDegree, 2 * wordDegree, 0);
    drainWords(y, tail);
    return ofTail(tail, length, scratch);
  }

  private long ofTail(byte[] tail, int length, ScratchMemory scratch) {
    return length < bytesFrom ? table(0, tail, 0, length) : byBytes(0, tail, 0, length, scratch);
  }

  private long byBytes(long register, byte[] data, int offset, int length, ScratchMemory scratch) {
    byte[] y = byteWindow(scratch);
    System.arraycopy(data, offset, y, byteDegree, length);
    return finishBytes(register, y, length);
  }

  private byte[] byteWindow(ScratchMemory scratch) {
    return scratch.bytes(byteDegree + byteTail + wordsFrom);
  }

  /** Folds a message that has been copied to just after the history. */
  private long finishBytes(long register, byte[] y, int length) {
    int body = (length - byteTail) & -Long.BYTES;
    Arrays.fill(y, 0, byteDegree, (byte) 0);
    WORD.set(y, byteDegree, (long) WORD.get(y, byteDegree) ^ register);
    foldBytes(y, body);
    System.arraycopy(y, body, y, 0, byteDegree);
    System.arraycopy(y, byteDegree + body, y, byteDegree + byteTail, length - body);
    Arrays.fill(y, byteDegree, byteDegree + byteTail, (byte) 0);
    drainBytes(y);
    return table(0, y, byteDegree + byteTail, length - body);
  }
}
