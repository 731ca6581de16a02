package io.crcsmith;

import java.util.zip.Checksum;

/**
 * A running CRC, from {@link Crc#newChecksum()}. It takes bytes and bits in any mix, and {@link
 * #getValue()} may be called at any point. It is for one thread at a time.
 *
 * <p>At first it holds little more than the register. For a generated {@code AUTO} class, a stream
 * of more than 100 KB may earn a window of up to 300 KB, which makes short updates faster. The
 * window holds recent input, and stays until this object is collected, also after {@link #reset()}.
 *
 * <pre>{@code
 * CrcChecksum running = Crc.of(CrcModel.parse("CRC-32")).newChecksum();
 * running.update("1234".getBytes());
 * running.update("56789".getBytes());
 * assert running.getValue() == 0xcbf43926L;
 * }</pre>
 */
public interface CrcChecksum extends Checksum {
  /**
   * Takes the first {@code bitCount} bits of the array. A last partial byte gives its high bits, or
   * its low bits if the model has {@code refIn}.
   *
   * @throws ArrayIndexOutOfBoundsException if the count is negative or more than the array holds
   */
  void updateBits(byte[] data, long bitCount);

  /**
   * Takes the low {@code bitCount} bits of a number and ignores the others. The highest of them
   * goes first, or the lowest if the model has {@code refIn}.
   *
   * @throws IllegalArgumentException if the count is not from 0 to 64
   */
  void updateBits(long bits, int bitCount);

  /** Returns an independent checksum that has seen the same input. */
  CrcChecksum copy();
}
