package io.crcsmith.cli.stamp;

import io.crcsmith.Crc;
import io.crcsmith.CrcChecksum;

/**
 * Computes the CRC of ranges of an image's memory. A gap takes time in the logarithm of its length.
 */
final class RangeCrc implements ImageMemory.Reader {
  private final Crc crc;
  private final CrcChecksum running;
  private final byte fill;
  private final byte[] word;
  private int held;

  /** The CRC of all before what {@link #running} has seen, and how much that has. */
  private long before;

  private long seen;
  private long gapBytes;

  RangeCrc(Crc crc, int wordBytes, byte fill) {
    this.crc = crc;
    this.running = crc.newChecksum();
    this.before = running.getValue();
    this.fill = fill;
    this.word = new byte[wordBytes];
  }

  @Override
  public void data(byte[] bytes, int offset, int length) {
    if (word.length == 1) {
      running.update(bytes, offset, length);
      seen += length;
    } else {
      for (int i = 0; i < length; i++) {
        take(bytes[offset + i]);
      }
    }
  }

  @Override
  public void gap(long length) {
    gapBytes += length;
    long rest = length;
    for (; rest > 0 && held > 0; rest--) {
      take(fill);
    }
    if (rest >= word.length) {
      before = value();
      running.reset();
      seen = 0;
      long run = crc.compute(new byte[] {fill});
      for (long whole = rest - rest % word.length, size = 1; whole != 0; whole >>>= 1, size <<= 1) {
        before = (whole & 1) == 0 ? before : crc.combine(before, run, size);
        run = crc.combine(run, run, size);
      }
    }
    for (rest %= word.length; rest > 0; rest--) {
      take(fill);
    }
  }

  long value() {
    return crc.combine(before, running.getValue(), seen);
  }

  /** Returns how many bytes were taken as the fill. */
  long gapBytes() {
    return gapBytes;
  }

  private void take(byte value) {
    word[word.length - ++held] = value;
    if (held == word.length) {
      running.update(word);
      seen += held;
      held = 0;
    }
  }
}
