package io.crcsmith.cli.stamp;

import io.crcsmith.text.UserText;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Parses and writes a text format that has a record on each line. An instance reads one file from
 * its start, and then knows how to add to it.
 */
interface RecordFormat {
  /**
   * One record.
   *
   * @param bytes all that its hex digits spell, the checksum included
   * @param first where among those its data starts
   * @param count the bytes of data; 0 for other kinds of record
   * @param address gives the address of each of those
   */
  @SuppressWarnings("ArrayRecordComponent")
  record DataRecord(byte[] bytes, int first, int count, IntToLongFunction address) {
    static DataRecord withoutData(byte[] bytes) {
      return new DataRecord(bytes, 0, 0, at -> 0);
    }
  }

  /** Returns the characters before a record's hex digits. */
  int markLength();

  /** Returns the checksum that belongs in the last of some bytes. */
  byte checksum(byte[] bytes);

  /** Reads the next record, which has no space around it, or throws with what is wrong. */
  DataRecord read(String text);

  /** Returns whether the records so far end a file. */
  boolean isComplete();

  /** Returns the records that load a run of bytes, if they follow the last one that has data. */
  List<String> adding(long address, byte[] bytes);

  /** Returns a record as it must be once others were added before it. */
  default String afterAdding(String text) {
    return text;
  }

  /**
   * Returns a record's bytes, or throws unless they are as many as the first says, and their
   * checksum is right.
   */
  default byte[] decode(String text, int uncounted) {
    String digits = text.substring(Math.min(markLength(), text.length()));
    if (!digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw new IllegalArgumentException(UserText.quote(text) + " has more than hex digits");
    }
    int expected =
        digits.length() < 2 ? 2 : 2 * (HexFormat.fromHexDigits(digits, 0, 2) + uncounted);
    if (digits.length() != expected) {
      throw new IllegalArgumentException(
          "the record is "
              + (digits.length() < expected ? "cut short" : "too long")
              + ": it has "
              + digits.length()
              + " hex digits, and its count asks for "
              + expected);
    }
    byte[] bytes = HexFormat.of().parseHex(digits);
    if (checksum(bytes) != bytes[bytes.length - 1]) {
      throw new IllegalArgumentException(
          "the record's checksum is %02X, but its bytes give %02X"
              .formatted(bytes[bytes.length - 1], checksum(bytes)));
    }
    return bytes;
  }

  /** Returns a record, after writing its checksum into the last of its bytes. */
  default String encode(String mark, byte[] bytes) {
    bytes[bytes.length - 1] = checksum(bytes);
    return mark + HexFormat.of().withUpperCase().formatHex(bytes);
  }

  /** Returns the sum of all bytes but the last. */
  static int sum(byte[] bytes) {
    return IntStream.range(0, bytes.length - 1).map(i -> bytes[i]).sum();
  }
}
