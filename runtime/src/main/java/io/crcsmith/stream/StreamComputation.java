package io.crcsmith.stream;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Checksum;

/** Computes the CRC of a stream or a file in constant memory. */
public final class StreamComputation {
  /** The largest read. It spreads the fold's fixed cost, and still stays in the L2 cache. */
  static final int BUFFER_BYTES = 128 * 1024;

  /**
   * The first read. A stream earns a larger buffer by filling the last, so an idle connection holds
   * little.
   */
  private static final int FIRST_BUFFER_BYTES = 512;

  private StreamComputation() {}

  /** Returns the value of a new checksum after a file. */
  public static long compute(Checksum checksum, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return compute(checksum, in);
    }
  }

  /** Returns the value of a new checksum after the rest of a stream. */
  public static long compute(Checksum checksum, InputStream in) throws IOException {
    byte[] buffer = new byte[FIRST_BUFFER_BYTES];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      checksum.update(buffer, 0, count);
      if (count == buffer.length && count < BUFFER_BYTES) {
        buffer = new byte[4 * count];
      }
    }
    return checksum.getValue();
  }
}
