package io.crcsmith.frame;

import java.nio.ByteBuffer;

/**
 * Reads and writes the bytes of an array or a buffer through the same code, with no wrapper to
 * allocate.
 *
 * @param <T> what holds the bytes
 */
public final class ByteAccess<T> {
  /** The access to an array. */
  public static final ByteAccess<byte[]> ARRAY = new ByteAccess<>();

  /** The access to a buffer, at absolute indices. */
  public static final ByteAccess<ByteBuffer> BUFFER = new ByteAccess<>();

  private ByteAccess() {}

  /** Returns the byte at an index. */
  public byte get(T data, int index) {
    return data instanceof byte[] array ? array[index] : ((ByteBuffer) data).get(index);
  }

  /** Stores the low byte of a value. */
  public void put(T data, int index, int value) {
    if (data instanceof byte[] array) {
      array[index] = (byte) value;
    } else {
      ((ByteBuffer) data).put(index, (byte) value);
    }
  }
}
