package io.crcsmith.cli.stamp;

import io.crcsmith.text.UserText;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads and writes TI-TXT: an address after {@code @}, rows of hex bytes, and {@code q} at the end.
 */
final class TiTxt implements RecordFormat {
  private static final Pattern ADDRESS = Pattern.compile("@\\p{XDigit}{1,8}");
  private static final Pattern BYTE = Pattern.compile("\\p{XDigit}{2}");
  private static final HexFormat SPACED = HexFormat.ofDelimiter(" ").withUpperCase();

  /** The address of the next byte; -1 before the first address. */
  private long next = -1;

  private boolean ended;

  @Override
  public DataRecord read(String text) {
    if (ended) {
      throw RecordFormat.damaged(
          "a line follows the q that ends the file, where tools stop reading");
    }
    ended = text.equalsIgnoreCase("q");
    boolean isAddress = ADDRESS.matcher(text).matches();
    if (isAddress) {
      next = Long.parseLong(text.substring(1), 16);
    }
    if (ended || isAddress) {
      return DataRecord.withoutData(new byte[0]);
    }
    List<String> words = List.of(text.split("\\h+"));
    if (!words.stream().allMatch(BYTE.asMatchPredicate())) {
      throw RecordFormat.damaged(
          UserText.quote(text)
              + " is no line of TI-TXT, which has an address after @, bytes of two hex digits, or"
              + " q");
    }
    if (next < 0) {
      throw RecordFormat.damaged("data comes before the first address");
    }
    long first = next;
    next += words.size();
    return new DataRecord(
        HexFormat.of().parseHex(String.join("", words)), 0, words.size(), at -> first + at);
  }

  @Override
  public String rewrite(String text, byte[] bytes) {
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    return BYTE.matcher(text).replaceAll(old -> SPACED.toHexDigits(rest.get()));
  }

  @Override
  public boolean isComplete() {
    return ended;
  }

  @Override
  public List<String> adding(long address, byte[] bytes) {
    return List.of("@%04X".formatted(address), SPACED.formatHex(bytes));
  }
}
