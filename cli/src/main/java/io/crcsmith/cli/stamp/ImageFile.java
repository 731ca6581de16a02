package io.crcsmith.cli.stamp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.crcsmith.cli.io.ImageFormat;
import io.crcsmith.cli.io.Terminal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads a firmware file and decides its format. A file that only may be a raw binary is refused,
 * since the CRC of a structured file's own bytes is of no use to a device.
 */
final class ImageFile {
  /** The last advice for a file that may only look like a format. */
  static final String FORCE_RAW = ". To take the file's own bytes as the image, add --raw";

  private final ImageFormat format;
  private final long base;
  private final byte fill;

  /** Takes the address of a raw binary's first byte, and the byte with which it grows. */
  ImageFile(ImageFormat format, long base, byte fill) {
    this.format = format;
    this.base = base;
    this.fill = fill;
  }

  /** Returns the bytes of a file, or of standard input for "-". */
  static byte[] read(Terminal terminal, String name) throws IOException {
    int limit = FirmwareImage.MAX_MEBIBYTES << 20;
    try (InputStream in = terminal.open(name)) {
      boolean tooLarge = new File(name).length() > limit;
      byte[] bytes = tooLarge ? new byte[0] : in.readNBytes(limit + 1);
      if (tooLarge || bytes.length > limit) {
        throw new IOException(
            "larger than the limit of "
                + FirmwareImage.MAX_MEBIBYTES
                + " MiB; strip it, or use sum");
      }
      return bytes;
    }
  }

  /** Returns the format of a file, or throws if it is not clearly one. */
  static ImageFormat detect(byte[] bytes, String name) {
    ImageFormat format = ImageFormat.of(bytes, bytes.length);
    if (format != ImageFormat.RAW || bytes.length == 0) {
      return format;
    }
    Optional<ImageFormat> named = ImageFormat.ofName(name);
    if (named.isPresent() && named.get() != ImageFormat.RAW) {
      throw new IllegalArgumentException(
          "its extension says that it is "
              + named.get().description()
              + ", but "
              + (isText(bytes) ? "no line of it is a record" : "its content is not")
              + "; make or copy the file again"
              + FORCE_RAW);
    }
    // A few printable bytes in a .bin file are test data, but lines are a format.
    if (isText(bytes) && (named.isEmpty() || new String(bytes, ISO_8859_1).lines().count() > 1)) {
      throw new IllegalArgumentException(
          "it is all text, but no line of it is a record of Intel HEX, S-records or TI-TXT; convert"
              + " it to one of those, as with srec_cat"
              + FORCE_RAW);
    }
    return format;
  }

  /** Returns whether the bytes have no control character, padding aside, and are mostly ASCII. */
  private static boolean isText(byte[] bytes) {
    String text = new String(bytes, ImageFormat.charset(bytes, bytes.length));
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == 0) {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1a)) {
      end--;
    }
    int ascii = 0;
    for (int i = start; i < end; i++) {
      char letter = text.charAt(i);
      if (letter < ' ' && "\t\n\f\r".indexOf(letter) < 0) {
        return false;
      }
      ascii += letter < 0x7f ? 1 : 0;
    }
    // Printable bytes among zeros are data, unless they are lines.
    return 4L * ascii > 3L * (end - start)
        && (end - start == text.length() || text.indexOf('\n') >= 0);
  }

  /** Parses the bytes of a file in this format, and reports what is unusual about them. */
  FirmwareImage parse(byte[] bytes, Consumer<String> notes) {
    return switch (format) {
      case RAW -> new RawImage(bytes, base, fill);
      case INTEL_HEX -> new TextImage(bytes, IntelHex::new, notes);
      case S_RECORDS -> new TextImage(bytes, SRecords::new, notes);
      case TI_TXT -> new TextImage(bytes, TiTxt::new, notes);
      case ELF -> new ElfImage(bytes, notes);
      case UF2 ->
          throw new IllegalArgumentException(
              "stamp does not read UF2. Stamp the ELF, HEX or binary file that it was made from,"
                  + " and convert that; uf2conv.py --convert -o app.bin app.uf2 gives the binary"
                  + " back"
                  + FORCE_RAW);
      case DFUSE ->
          throw new IllegalArgumentException(
              "stamp does not read DfuSe. Stamp the ELF, HEX or binary file that it was made"
                  + " from, and convert that"
                  + FORCE_RAW);
    };
  }
}
