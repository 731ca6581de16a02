package io.crcsmith.cli.stamp;

import io.crcsmith.cli.io.Plurals;
import io.crcsmith.text.UserText;
import java.math.BigInteger;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Says which addresses of an image the CRC covers, and where the CRC goes.
 *
 * @param start the first address of the range
 * @param end the one after its last
 * @param at the CRC's address
 * @param size the CRC's bytes
 * @param zeroed whether those are covered, as zeros
 * @param lengthAt the address of the field for the range's length, if there is one
 */
record CoveredRange(
    long start, long end, long at, int size, boolean zeroed, OptionalLong lengthAt) {
  /** The bytes of the length field. */
  static final int LENGTH_BYTES = Integer.BYTES;

  /** Stands for the end of the image, unless a symbol has this name. */
  private static final String END = "end";

  /** The highest address, which leaves room for a CRC after it. */
  private static final long HIGHEST = Long.MAX_VALUE - Long.BYTES;

  /** The options that place the CRC and its range, as the user wrote them. */
  record Options(
      @Nullable String at, @Nullable String range, @Nullable String lengthAt, boolean zeroed) {}

  /**
   * Reads the options. They give the same addresses before and after the image is stamped. Without
   * an address, the CRC is taken to follow all else.
   *
   * @param stamped whether the image already has its CRC
   */
  static CoveredRange of(FirmwareImage image, Options options, int size, boolean stamped) {
    ImageMemory memory = image.memory();
    OptionalLong lengthAt =
        options.lengthAt == null
            ? OptionalLong.empty()
            : OptionalLong.of(address(options.lengthAt, image));
    long dataEnd =
        Math.max(memory.end(), lengthAt.isPresent() ? lengthAt.getAsLong() + LENGTH_BYTES : 0);
    long place =
        options.at == null
            ? HIGHEST
            : isEnd(options.at, image)
                ? dataEnd - (stamped ? size : 0)
                : address(options.at, image);
    long afterCrc = options.at == null ? dataEnd : place + (options.zeroed ? size : 0);
    long start = Math.min(memory.lowest(), lengthAt.orElse(HIGHEST));
    long end = afterCrc;
    if (options.range != null) {
      String[] ends = options.range.split(":", -1);
      if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
        throw new IllegalArgumentException(
            "--range is "
                + UserText.quote(options.range)
                + "; give START:END, as in 0x8000000:0x8010000");
      }
      start = address(ends[0], image);
      end =
          !isEnd(ends[1], image)
              ? address(ends[1], image)
              : place + size >= dataEnd ? afterCrc : dataEnd;
    }
    CoveredRange coverage = new CoveredRange(start, end, place, size, options.zeroed, lengthAt);
    coverage.requireValid(memory);
    return coverage;
  }

  private static boolean isEnd(String written, FirmwareImage image) {
    return written.strip().equals(END) && !image.hasSymbol(END);
  }

  private void requireValid(ImageMemory memory) {
    if (start >= end || (at <= start && end <= at + size)) {
      throw new IllegalArgumentException(
          "the range " + range() + " covers nothing; give --range START:END, with END above START");
    }
    if (end <= memory.lowest() || start >= memory.end()) {
      throw new IllegalArgumentException(
          "the range "
              + range()
              + " has none of the image, which lies in "
              + ImageMemory.hex(memory.lowest())
              + ":"
              + ImageMemory.hex(memory.end())
              + "; correct --range, or a binary's --base");
    }
    if (zeroed && (at < start || at + size > end)) {
      throw new IllegalArgumentException(
          "--zeroed covers the CRC at "
              + ImageMemory.hex(at)
              + ", which is not inside "
              + range()
              + "; widen --range, or remove --zeroed");
    }
    if (lengthAt.isPresent()
        && lengthAt.getAsLong() < at + size
        && at < lengthAt.getAsLong() + LENGTH_BYTES) {
      throw new IllegalArgumentException(
          "the length at "
              + ImageMemory.hex(lengthAt.getAsLong())
              + " and the CRC at "
              + ImageMemory.hex(at)
              + " overlap; correct --length-at or --at");
    }
    if (lengthAt.isPresent() && (end - start) >>> Integer.SIZE != 0) {
      throw new IllegalArgumentException(
          "the length of " + range() + " does not fit in 4 bytes; narrow --range");
    }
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
