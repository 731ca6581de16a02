package io.crcsmith.cli.identify.location;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Holds one checksum field of one frame, with the bytes that it would cover.
 *
 * @param frame the frame's index
 * @param block the checksum's index in its frame
 * @param frameBytes the frame's bytes, for a counter that picks an unsent ID
 * @param covered the sent bytes that it covers, in the order that they are taken
 * @param field the bytes that hold it, decoded if they are hex digits
 */
@SuppressWarnings("ArrayRecordComponent")
public record FieldSample(int frame, int block, byte[] frameBytes, byte[] covered, byte[] field) {
  /** Counts the bytes that vary in a part of some samples, which is equally long in all of them. */
  public static long varyingBytes(List<FieldSample> samples, Function<FieldSample, byte[]> part) {
    byte[] first = part.apply(samples.get(0));
    return IntStream.range(0, first.length)
        .filter(i -> samples.stream().anyMatch(sample -> part.apply(sample)[i] != first[i]))
        .count();
  }

  /** Returns the field as a number. */
  public long stored(boolean littleEndian) {
    long number = 0;
    for (int i = 0; i < field.length; i++) {
      number = number << 8 | (field[littleEndian ? field.length - 1 - i : i] & 0xff);
    }
    return number;
  }

  /** Returns the bytes of a field that holds a number. */
  public byte[] fieldFor(long number, boolean littleEndian) {
    byte[] bytes = new byte[field.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[littleEndian ? i : bytes.length - 1 - i] = (byte) (number >>> (8 * i));
    }
    return bytes;
  }
}
