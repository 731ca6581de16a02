package io.crcsmith;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Computes the CRC of a stream or a file in constant memory. */
final class StreamComputation {
  /** The largest read. It spreads the fold's fixed cost, and still stays in the L2 cache. */
  static final int BUFFER_BYTES = 128 * 1024;

  /**
   * The first read. A stream earns a larger buffer by filling the last, so an idle connection holds
   * little.
   */
  private static final int FIRST_BUFFER_BYTES = 512;

  private StreamComputation() {}

  /** Implements {@link Crc#compute(Path)}. */
  static long compute(Crc crc, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return compute(crc, in);
    }
  }

  /** Implements {@link Crc#compute(InputStream)}. */
  static long compute(Crc crc, InputStream in) throws IOException {
    CrcChecksum checksum = crc.newChecksum();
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
