package io.crcsmith.cli.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads a small text file whole. */
public final class TextFile {
  private TextFile() {}

  /**
   * Returns the lines of a file or "-", or throws if it is longer than the limit or is not text.
   */
  public static List<String> lines(Terminal terminal, String name, int limitMebibytes) {
    int limit = limitMebibytes << 20;
    try (InputStream in = terminal.open(name)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new IOException(
            "larger than the limit of " + limitMebibytes + " MiB; give a part of it");
      }
      List<String> lines = new ArrayList<>();
      TextLines text = new TextLines(new ByteArrayInputStream(bytes));
      for (String line = text.next(); line != null; line = text.next()) {
        lines.add(
            line.length() > 2 ? line : line.intern()); // There may be millions of bits or bytes.
      }
      return lines;
    } catch (IOException e) {
      throw new IllegalArgumentException(Terminal.describe(name, e), e);
    }
  }
}
