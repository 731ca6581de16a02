package io.crcsmith.frame;

import io.crcsmith.text.UserText;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the attributes of a layout that contradict each other, or the width of the CRC. */
public final class LayoutErrors {
  /** Keeps every sum of offsets inside an {@code int}. */
  private static final int MAX_BYTES = 1 << 28;

  private static final int MAX_UNSENT_BYTES = 1024;

  private final LayoutAttributes layout;
  private final int width;
  private final int fieldBytes;
  private final Map<String, String> errors = new LinkedHashMap<>();

  private LayoutErrors(LayoutAttributes layout, int width) {
    this.layout = layout;
    this.width = width;
    this.fieldBytes = layout.fieldBytes(width);
  }

  /** Returns what is wrong for a CRC of this width, with its fix, by the attribute at fault. */
  public static Map<String, String> of(LayoutAttributes layout, int width) {
    LayoutErrors checks = new LayoutErrors(layout, width);
    checks.checkRanges();
    checks.checkEncoding();
    checks.checkPlace();
    checks.checkUnsentBytes("prefix", layout.prefix());
    checks.checkUnsentBytes("suffix", layout.suffix());
    checks.checkWords();
    return checks.errors;
  }

  private void checkRanges() {
    checkRange("header", layout.header(), 0, MAX_BYTES);
    checkRange("trailer", layout.trailer(), 0, MAX_BYTES);
    checkRange("at", layout.at() == LayoutAttributes.LAST ? 0 : layout.at(), 0, MAX_BYTES);
    checkRange("gap", layout.gap(), 0, MAX_BYTES);
    checkRange("wordBytes", layout.wordBytes(), 1, Long.BYTES);
    checkRange("blockBytes", layout.blockBytes() == 0 ? 1 : layout.blockBytes(), 1, MAX_BYTES);
    checkRange(
        "firstBlockBytes",
        layout.firstBlockBytes() == 0 ? 1 : layout.firstBlockBytes(),
        1,
        MAX_BYTES);
  }

  private void checkEncoding() {
    int shift = layout.shift();
    int spare = -width & 7;
    if (layout.masked() && shift != 0) {
      errors.put("shift", "a masked CRC fills its four bytes; remove shift or masked");
    } else if (shift < 0 || shift > spare) {
      errors.put(
          "shift",
          "shift is "
              + shift
              + ", but a CRC of "
              + width
              + " bits leaves "
              + spare
              + " in its bytes; give at most that, and count whole bytes in header or trailer");
    } else if (shift > 0 && layout.hex()) {
      errors.put("shift", "a CRC in hex digits shares no byte; remove shift or hex");
    }
    if (layout.masked() && width != Integer.SIZE) {
      errors.put(
          "masked",
          "masked is for a width of 32, but the width is "
              + width
              + "; remove masked, or give a CRC of 32 bits");
    }
    if (layout.lowerCase() && !layout.hex()) {
      errors.put("lowerCase", "lowerCase is the case of hex digits; add hex, or remove lowerCase");
    }
  }

  private void checkPlace() {
    int at = layout.at();
    String blocks = layout.blockBytes() > 0 ? "blockBytes" : "firstBlockBytes";
    if (layout.gap() > 0 && (at >= 0 || layout.hasBlocks())) {
      errors.put(
          "gap",
          "gap is for a frame with one CRC, which comes last; remove gap or "
              + (at >= 0 ? "at" : blocks));
    }
    if (at >= 0 && layout.hasBlocks()) {
      errors.put("at", "with " + blocks + " a CRC follows each block; remove at or " + blocks);
    } else if (layout.crcInHeader() && at + fieldBytes > layout.header()) {
      errors.put(
          "at",
          "at is "
              + at
              + ", inside the header of "
              + layout.header()
              + " bytes, but the CRC's "
              + fieldBytes
              + " bytes do not end there; header counts those bytes, so raise it to "
              + (at + fieldBytes)
              + " or more, or correct at");
    } else if (layout.crcInHeader() && layout.zeroed()) {
      errors.put(
          "zeroed",
          "at puts the CRC inside the header, which is not covered, so its bytes cannot be zeroed;"
              + " remove zeroed, or lower header to "
              + at
              + " or less");
    }
  }

  private void checkWords() {
    if (layout.wordBytes() > 1 && !errors.containsKey("wordBytes")) {
      checkWholeWords(
          "at", "what comes before the CRC", Math.max(0, layout.at() - layout.header()));
      checkWholeWords("zeroed", "the zeroed CRC", layout.zeroed() ? fieldBytes : 0);
      checkWholeWords("prefix", "prefix", layout.prefix().length() / 2);
      checkWholeWords("suffix", "suffix", layout.suffix().length() / 2);
      checkWholeWords("blockBytes", "a block", layout.blockBytes());
      checkWholeWords("firstBlockBytes", "the first block", layout.firstBlockBytes());
    }
  }

  private void checkWholeWords(String key, String what, int bytes) {
    if (bytes % layout.wordBytes() != 0) {
      errors.putIfAbsent(
          key,
          what
              + " has "
              + bytes
              + " bytes, which are not whole words of "
              + layout.wordBytes()
              + "; correct "
              + key
              + " or wordBytes");
    }
  }

  private void checkRange(String key, int value, int least, int most) {
    if (value < least || value > most) {
      errors.put(key, key + " is " + value + "; it must be from " + least + " to " + most);
    }
  }

  private void checkUnsentBytes(String key, String digits) {
    if (digits.length() > 2 * MAX_UNSENT_BYTES
        || digits.length() % 2 != 0
        || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      errors.put(
          key,
          key
              + " is "
              + UserText.quote(digits)
              + "; write up to "
              + MAX_UNSENT_BYTES
              + " bytes in the order that they are covered, two hex digits each, as in 5c01");
    }
  }
}
