package io.crcsmith.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads a small text file, however it was saved. */
public final class TextFile {
  private static final List<Charset> MARKED =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();

  private TextFile() {}

  /**
   * Returns the lines of a file or "-", or throws if it is longer than the limit or is not text.
   */
  public static List<String> lines(Terminal terminal, String name, int limitMebibytes) {
    int limit = limitMebibytes << 20;
    byte[] bytes;
    try (InputStream in = terminal.open(name)) {
      bytes = in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw new IllegalArgumentException(Terminal.describe(name, e), e);
    }
    if (bytes.length > limit) {
      throw new IllegalArgumentException(
          name + ": larger than the limit of " + limitMebibytes + " MiB; give a part of it");
    }
    // A mark can also turn up further on, where files were joined; DOS ends a file with Ctrl-Z.
    String text = decode(bytes).replace("\ufeff", "").replaceFirst("\u001a\\z", "");
    if (text.indexOf(0) >= 0) {
      throw new IllegalArgumentException(name + ": this is binary data, and text is needed");
    }
    return text.lines().toList();
  }

  private static String decode(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(mark, 0, mark.length, bytes, 0, mark.length)) {
        return new String(bytes, charset);
      }
    }
    // Without a mark, UTF-16 shows by the zero in most characters.
    long[] zeros = new long[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 4) {
      return new String(
          bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // Digits are the same in every code page.
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
