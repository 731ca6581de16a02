package io.crcsmith.cli.stamp;

import io.crcsmith.text.UserText;
import java.util.HexFormat;
import java.util.stream.IntStream;

/**
 * Parses and writes what Intel HEX and S-records share: a mark, then hex digits that start with a
 * count and end in a checksum.
 */
interface ChecksummedRecords extends RecordFormat {
  /** Returns the characters before a record's hex digits. */
  int markLength();

  /** Returns the checksum that belongs in the last of some bytes. */
  byte checksum(byte[] bytes);

  @Override
  default String rewrite(String text, byte[] bytes) {
    return encode(text.substring(0, markLength()), bytes);
  }

  /**
   * Returns a record's bytes, or throws unless they are as many as the first says, and their
   * checksum is right.
   */
  default byte[] decode(String text, int uncounted) {
    String digits = text.substring(Math.min(markLength(), text.length()));
    if (!digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw RecordFormat.damaged(UserText.quote(text) + " has more than hex digits");
    }
    int expected =
        digits.length() < 2 ? 2 : 2 * (HexFormat.fromHexDigits(digits, 0, 2) + uncounted);
    if (digits.length() != expected) {
      throw RecordFormat.damaged(
          "the record is "
              + (digits.length() < expected ? "cut short" : "too long")
              + ": it has "
              + digits.length()
              + " hex digits, and its count asks for "
              + expected);
    }
    byte[] bytes = HexFormat.of().parseHex(digits);
    if (checksum(bytes) != bytes[bytes.length - 1]) {
      throw RecordFormat.damaged(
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
