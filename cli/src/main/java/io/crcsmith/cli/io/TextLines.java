package io.crcsmith.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a text a line at a time, however it was saved. */
public final class TextLines implements Closeable {
  private static final List<Charset> MARKED =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();
  private static final int SNIFFED_BYTES = 4096;

  private static final int MAX_CONTROLS_IN_TEXT = 8;

  /** The longest line, in characters. */
  private static final int LONGEST_LINE = 4 << 20;

  private final InputStream source;
  private final char[] buffer = new char[8192];
  private @Nullable Reader reader;

  /** Whether each character is a byte, which may be UTF-8 or else a code page. */
  private boolean bytewise;

  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean codePage;

  /** Takes the stream, which closing closes. */
  public TextLines(InputStream source) {
    this.source = source;
  }

  /** Returns the next line without any NULs, or null at the end. */
  public @Nullable String next() throws IOException {
    codePage = false;
    StringBuilder line = new StringBuilder();
    for (int letter = read(); letter != '\n' && letter != '\r'; letter = read()) {
      if (letter < 0 && line.length() == 0) {
        return null;
      } else if (letter < 0) {
        // DOS ends a file with Ctrl-Z.
        line.setLength(line.length() - (line.charAt(line.length() - 1) == 0x1a ? 1 : 0));
        break;
      } else if (letter != 0 && line.append((char) letter).length() > LONGEST_LINE) {
        throw new IOException("a line is longer than the limit of " + LONGEST_LINE + " characters");
      }
    }
    String text =
        bytewise && line.chars().anyMatch(each -> each >= 0x80)
            ? decode(line.toString())
            : line.toString();
    // A mark can also turn up further on, where files were joined.
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Returns whether the last line was no UTF-8, and was read as Windows-1252. */
  public boolean wasCodePage() {
    return codePage;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Returns the next character, without the second half of a CR LF. */
  private int read() throws IOException {
    if (position == limit) {
      reader = reader == null ? open() : reader;
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    int letter = limit == 0 ? -1 : buffer[position++];
    boolean skip = afterReturn && letter == '\n';
    afterReturn = letter == '\r';
    return skip ? read() : letter;
  }

  private Reader open() throws IOException {
    byte[] start = source.readNBytes(SNIFFED_BYTES);
    Charset charset = sniff(start);
    bytewise = charset.equals(UTF_8);
    // A logger leaves NULs in text after a reset. Binary data has many other controls beside them.
    String text = new String(start, bytewise ? ISO_8859_1 : charset);
    long controls =
        text.chars().filter(each -> each < ' ' && !Character.isWhitespace(each)).distinct().count();
    if (text.indexOf(0) >= 0
        && controls > Math.min(MAX_CONTROLS_IN_TEXT, Math.max(1, text.length() / 4))) {
      throw new IOException("this is binary data, and text is needed");
    }
    return new InputStreamReader(
        new java.io.SequenceInputStream(new ByteArrayInputStream(start), source),
        bytewise ? ISO_8859_1 : charset);
  }

  static Charset sniff(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(mark, 0, mark.length, bytes, 0, mark.length)) {
        return charset;
      }
    }
    // Without a mark, UTF-16 shows by the zero in most characters.
    long[] zeros = new long[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    return Math.abs(zeros[0] - zeros[1]) <= bytes.length / 4
        ? UTF_8
        : zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private String decode(String bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException e) {
      codePage = true;
      return new String(bytes.getBytes(ISO_8859_1), Charset.forName("windows-1252"));
    }
  }
}
