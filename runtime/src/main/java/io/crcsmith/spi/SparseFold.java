package io.crcsmith.spi;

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
 * each lower term; the longest lag is the <em>degree</em>. The last {@code degree} elements take
 * from those before them but give to none, and are the remainder. The JIT vectorises such a loop
 * only if its lags are literals, so the loops are generated and this class drives them.
 *
 * <p>There are two stages. The word fold counts its lags in 64-bit words and is vectorised, but
 * leaves kilobytes. The byte fold counts them in bytes and leaves hundreds, for the table.
 *
 * <p>A register's low byte meets the next byte of the message, and words are little-endian. So the
 * register enters as the oldest word of the history, which only the first word of input reads.
 */
public abstract class SparseFold {
  /** Throughput is level from 2048 words up; below, moving the history starts to show. */
  private static final int WINDOW_WORDS = 4096;

  /** The byte fold leaves whole steps of the slicing kernel. */
  private static final int TABLE_STEP = 16;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final int wordDegree;
  private final int wordsFrom;
  private final int byteDegree;
  private final int bytesFrom;

  /**
   * Takes each stage's degree, and the least length in bytes for which it is used. That length
   * exceeds the stage's remainder by 32 or more. The byte fold's lags are at least 8, and its two
   * longest are at least 8 apart.
   */
  protected SparseFold(int wordDegree, int wordsFrom, int byteDegree, int bytesFrom) {
    this.wordDegree = wordDegree;
    this.wordsFrom = wordsFrom;
    this.byteDegree = byteDegree;
    this.bytesFrom = bytesFrom;
  }

  /** Sets {@code count} words of {@code y}, from index degree on, to input XOR history. */
  protected abstract void foldWords(long[] y, int count, byte[] data, int offset);

  /** The same, from the start of a direct buffer. */
  protected abstract void foldWords(long[] y, int count, LongBuffer data);

  /** XORs into each word of the tail what the history at the start of {@code y} gives it. */
  protected abstract void drainWords(long[] y, byte[] tail);

  /** Sets {@code count} bytes at {@code to} to input XOR the history that ends at {@code from}. */
  protected abstract void foldBytes(byte[] y, int to, int from, int count, byte[] data, int offset);

  /** Returns the register after some bytes, by table. */
  protected abstract long table(long register, byte[] data, int offset, int length);

  /** Returns the register after a range of an array, which the caller has checked. */
  public final long update(long register, byte[] data, int offset, int length) {
    Scratch scratch = Scratch.borrow();
    long result =
        length < wordsFrom
            ? byBytes(register, data, offset, length, scratch)
            : byWords(register, data, offset, length, scratch);
    scratch.giveBack();
    return result;
  }

  /** Returns the register after a range of a buffer, whose position stays as it is. */
  public final long update(long register, ByteBuffer data, int offset, int length) {
    Scratch scratch = Scratch.borrow();
    long result;
    if (length < wordsFrom) {
      byte[] copy = scratch.staging(wordsFrom);
      data.get(offset, copy, 0, length);
      result = byBytes(register, copy, 0, length, scratch);
    } else {
      result = byWords(register, data, offset, length, scratch);
    }
    scratch.giveBack();
    return result;
  }

  private long byWords(long register, byte[] data, int offset, int length, Scratch scratch) {
    long[] y = startWords(register, scratch);
    int body = length / Long.BYTES - wordDegree;
    for (int done = 0; done < body; done += WINDOW_WORDS) {
      int count = Math.min(WINDOW_WORDS, body - done);
      foldWords(y, count, data, offset + Long.BYTES * done);
      System.arraycopy(y, count, y, 0, wordDegree);
    }
    int rest = length - Long.BYTES * body;
    byte[] tail = scratch.staging(wordsFrom);
    System.arraycopy(data, offset + Long.BYTES * body, tail, 0, rest);
    return finishWords(y, tail, rest, scratch);
  }

  private long byWords(long register, ByteBuffer data, int offset, int length, Scratch scratch) {
    long[] y = startWords(register, scratch);
    int body = length / Long.BYTES - wordDegree;
    // The buffer loop is vectorised only if it sees one class of buffer and counts from zero.
    LongBuffer words =
        data.slice(offset, length).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    for (int done = 0; done < body; done += WINDOW_WORDS) {
      int count = Math.min(WINDOW_WORDS, body - done);
      if (data.isDirect()) {
        foldWords(y, count, words.slice(done, count));
      } else {
        byte[] copy = scratch.staging(Long.BYTES * WINDOW_WORDS);
        data.get(offset + Long.BYTES * done, copy, 0, Long.BYTES * count);
        foldWords(y, count, copy, 0);
      }
      System.arraycopy(y, count, y, 0, wordDegree);
    }
    int rest = length - Long.BYTES * body;
    byte[] tail = scratch.staging(wordsFrom);
    data.get(offset + Long.BYTES * body, tail, 0, rest);
    return finishWords(y, tail, rest, scratch);
  }

  private long[] startWords(long register, Scratch scratch) {
    long[] y = scratch.words(wordDegree + Math.max(WINDOW_WORDS, wordDegree));
    Arrays.fill(y, 0, wordDegree, 0);
    y[0] = register;
    return y;
  }

  private long finishWords(long[] y, byte[] tail, int length, Scratch scratch) {
    Arrays.fill(y, wordDegree, 2 * wordDegree, 0);
    drainWords(y, tail);
    return byBytes(0, tail, 0, length, scratch);
  }

  private long byBytes(long register, byte[] data, int offset, int length, Scratch scratch) {
    if (length < bytesFrom) {
      return table(register, data, offset, length);
    }
    int tail = (byteDegree + TABLE_STEP - 1) & -TABLE_STEP;
    int odd = length & (Long.BYTES - 1);
    int body = length - tail - odd;
    int end = byteDegree + body;
    byte[] y = scratch.bytes(byteDegree + wordsFrom);
    Arrays.fill(y, 0, byteDegree, (byte) 0);
    WORD.set(y, 0, register);
    Arrays.fill(y, end, end + tail, (byte) 0);
    foldBytes(y, byteDegree, byteDegree, body, data, offset);
    // The remainder replaces the oldest history, so that the zeros after the body stay zeros.
    foldBytes(y, body, end, tail, data, offset + body);
    long result = table(0, y, body, tail);
    return odd == 0 ? result : table(result, data, offset + length - odd, odd);
  }
}
