package io.crcsmith.cli.stamp;

import io.crcsmith.cli.io.Plurals;
import io.crcsmith.text.UserText;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Says which addresses of an image the CRC covers, and where the CRC goes.
 *
 * @param start the first address of the range
 * @param end the one after its last
 * @param at the CRC's address
 * @param size the CRC's bytes
 * @param zeroed whether those are covered, as zeros
 */
record CoveredRange(long start, long end, long at, int size, boolean zeroed) {
  /** Leaves room for a CRC after any address. */
  private static final long HIGHEST = Long.MAX_VALUE - Long.BYTES;

  /** Reads the options. Without an address, the CRC is taken to follow all else. */
  static CoveredRange of(
      FirmwareImage image,
      ImageMemory memory,
      @Nullable String at,
      @Nullable String range,
      int size,
      boolean zeroed) {
    long place = at == null ? HIGHEST : address(at, image);
    long start = memory.lowest();
    long end = at == null ? memory.end() : place + (zeroed ? size : 0);
    if (range != null) {
      String[] ends = range.split(":", -1);
      if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
        throw new IllegalArgumentException(
            "--range is " + UserText.quote(range) + "; give START:END, as in 0x8000000:0x8010000");
      }
      start = address(ends[0], image);
      end = address(ends[1], image);
    }
    CoveredRange coverage = new CoveredRange(start, end, place, size, zeroed);
    if (start >= end || (place <= start && end <= place + size)) {
      throw new IllegalArgumentException(
          "the range "
              + coverage.range()
              + " covers nothing; give --range START:END, with END above START");
    }
    if (end <= memory.lowest() || start >= memory.end()) {
      throw new IllegalArgumentException(
          "the range "
              + coverage.range()
              + " has none of the image, which lies in "
              + ImageMemory.hex(memory.lowest())
              + ":"
              + ImageMemory.hex(memory.end())
              + "; correct --range, or a binary's --base");
    }
    if (zeroed && (place < start || place + size > end)) {
      throw new IllegalArgumentException(
          "--zeroed covers the CRC at "
              + ImageMemory.hex(place)
              + ", which is not inside "
              + coverage.range()
              + "; widen --range, or remove --zeroed");
    }
    return coverage;
  }

  /** Reads a number, or a symbol. */
  static long address(String written, FirmwareImage image) {
    String text = written.strip();
    if (!text.matches("[-+0-9].*")) {
      return image.symbol(text);
    }
    // Digits after a bare 0 may be meant as hex, as a map file has them.
    if (text.matches("0[xX]\\p{XDigit}{1,20}|0|[1-9][0-9]{0,20}")) {
      BigInteger value =
          text.matches("0[xX].*") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
      if (value.compareTo(BigInteger.valueOf(HIGHEST)) <= 0) {
        return value.longValue();
      }
    }
    throw new IllegalArgumentException(
        UserText.quote(written)
            + " is no address below 2^63; write hex as 0x8000000, and decimal with no 0 in front");
  }

  String range() {
    return ImageMemory.hex(start) + ":" + ImageMemory.hex(end);
  }

  /** Gives a reader all that is covered, or throws if that is not whole words. */
  void read(ImageMemory memory, int wordBytes, ImageMemory.Reader reader) {
    long before = Math.max(start, Math.min(at, end));
    long after = Math.min(end, Math.max(at + size, start));
    if (zeroed) {
      requireWords(start, end, wordBytes);
    } else {
      requireWords(start, before, wordBytes);
      requireWords(after, end, wordBytes);
    }
    memory.read(start, before, reader);
    reader.data(new byte[size], 0, zeroed ? size : 0);
    memory.read(after, end, reader);
  }

  private static void requireWords(long from, long to, int wordBytes) {
    if ((to - from) % wordBytes != 0) {
      throw new IllegalArgumentException(
          ImageMemory.hex(from)
              + ":"
              + ImageMemory.hex(to)
              + " has "
              + Plurals.of(to - from, "byte")
              + ", which is no whole number of words of "
              + wordBytes
              + "; align --at and --range");
    }
  }
}
