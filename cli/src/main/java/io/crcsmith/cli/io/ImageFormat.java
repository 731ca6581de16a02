package io.crcsmith.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the formats of firmware images, and recognises them by their content or a file's name. */
public enum ImageFormat {
  RAW("a raw binary", "bin"),
  INTEL_HEX("Intel HEX", "hex ihex ihx mcs a43 h86"),
  S_RECORDS("S-records", "srec s19 s28 s37 mot sx"),
  TI_TXT("TI-TXT", "txt"),
  ELF("an ELF file", "elf axf"),
  UF2("UF2", "uf2"),
  DFUSE("DfuSe", "");

  private static final int SNIFFED_BYTES = 4096;

  /**
   * A damaged text is still recognised with this many control characters before its first record.
   */
  private static final int MAX_CONTROLS = 8;

  private final String description;
  private final String extensions;

  ImageFormat(String description, String extensions) {
    this.description = description;
    this.extensions = extensions;
  }

  /** Returns its name in a sentence. */
  public String description() {
    return description;
  }

  /** Returns the format that a file name's extension stands for. */
  public static Optional<ImageFormat> ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(
            format ->
                Stream.of(format.extensions.split(" "))
                    .anyMatch(extension -> !extension.isEmpty() && lower.endsWith("." + extension)))
        .findFirst();
  }

  /** Returns the encoding of a text, in which every byte survives being read and written. */
  public static Charset charset(byte[] bytes, int length) {
    Charset found = TextLines.sniff(Arrays.copyOf(bytes, Math.min(length, SNIFFED_BYTES)));
    return found.equals(UTF_8) ? ISO_8859_1 : found;
  }

  /**
   * Returns the format of a file that starts with these bytes. Any text with a record on one of its
   * lines counts, so that a damaged file is refused and not taken for a binary.
   */
  public static ImageFormat of(byte[] bytes, int length) {
    String magic = new String(bytes, 0, Math.min(length, Long.BYTES), ISO_8859_1);
    if (magic.startsWith("\177ELF")) {
      return ELF;
    }
    if (magic.equals("UF2\nWQ]\236")) {
      return UF2;
    }
    if (magic.startsWith("DfuSe\1")) {
      return DFUSE;
    }
    return ofText(new String(bytes, 0, length, charset(bytes, length)));
  }

  /** Uses no regular expression, since every file that is summed comes here, in a cold JVM. */
  private static ImageFormat ofText(String text) {
    boolean lineStarts = true;
    int controls = 0;
    for (int i = text.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
        i < text.length() && controls <= MAX_CONTROLS;
        i++) {
      char letter = text.charAt(i);
      if (lineStarts && (letter == ':' || letter == 'S' || letter == 's') && isRecord(text, i)) {
        return letter == ':' ? INTEL_HEX : S_RECORDS;
      }
      if (lineStarts && letter == '@' && controls == 0 && isAddressLine(text, i)) {
        return TI_TXT;
      }
      // Tools for paper tape and serial lines write NULs before and between the records.
      boolean control = letter < ' ' && !Character.isWhitespace(letter);
      controls += control && !(letter == 0 && lineStarts) ? 1 : 0;
      lineStarts =
          letter == '\n'
              || letter == '\r'
              || (lineStarts && (control || " \t\u00a0\ufeff".indexOf(letter) >= 0));
    }
    return RAW;
  }

  /**
   * Returns whether a record starts at a mark. A record has eight hex digits or more, unless the
   * file ends in it.
   */
  private static boolean isRecord(String text, int mark) {
    int end = endOfDigits(text, mark + 1);
    return end - mark > 8 || (mark == 0 && end > 3 && text.substring(end).isBlank());
  }

  /**
   * Returns whether an address of TI-TXT starts at a mark. An address is followed by white space,
   * and then by a byte in hex.
   */
  private static boolean isAddressLine(String text, int mark) {
    int end = endOfDigits(text, mark + 1);
    int next = end;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return end > mark + 1 && next > end && endOfDigits(text, next) >= next + 2;
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
