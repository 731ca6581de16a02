package io.crcsmith.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;

/** Lists the formats of firmware images, and recognises them by their content. */
public enum ImageFormat {
  RAW("a raw binary"),
  INTEL_HEX("Intel HEX"),
  S_RECORDS("S-records"),
  ELF("an ELF file");

  private static final int SNIFFED_BYTES = 4096;

  private final String description;

  ImageFormat(String description) {
    this.description = description;
  }

  /** Returns its name in a sentence. */
  public String description() {
    return description;
  }

  /** Returns the encoding of a text, in which every byte survives being read and written. */
  public static Charset charset(byte[] bytes, int length) {
    Charset found = TextLines.sniff(Arrays.copyOf(bytes, Math.min(length, SNIFFED_BYTES)));
    return found.equals(UTF_8) ? ISO_8859_1 : found;
  }

  /**
   * Returns the format of a file that starts with these bytes. Any text with a record among its
   * first lines counts, so that a damaged file is refused and not taken for a binary.
   */
  public static ImageFormat of(byte[] bytes, int length) {
    if (length >= 4 && bytes[0] == 0x7f && bytes[1] == 'E' && bytes[2] == 'L' && bytes[3] == 'F') {
      return ELF;
    }
    String start = new String(bytes, 0, Math.min(length, SNIFFED_BYTES), charset(bytes, length));
    // No regular expression, since every file that is summed comes here, in a cold JVM.
    boolean lineStarts = true;
    for (int i = start.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0; i < start.length(); i++) {
      char letter = start.charAt(i);
      if (lineStarts && (letter == ':' || letter == 'S' || letter == 's') && isRecord(start, i)) {
        return letter == ':' ? INTEL_HEX : S_RECORDS;
      }
      if (letter < ' ' && !Character.isWhitespace(letter)) {
        return RAW;
      }
      lineStarts =
          letter == '\n'
              || letter == '\r'
              || (lineStarts && " \t\u00a0\ufeff".indexOf(letter) >= 0);
    }
    return RAW;
  }

  /** A record has eight hex digits or more, unless the file ends in it. */
  private static boolean isRecord(String text, int mark) {
    int end = mark + 1;
    while (end < text.length() && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    return end - mark > 8 || (mark == 0 && end > 3 && text.substring(end).isBlank());
  }
}
