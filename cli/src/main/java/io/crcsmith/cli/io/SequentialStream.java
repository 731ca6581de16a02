package io.crcsmith.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/**
 * Wraps a stream so that every method works by reading alone, which suits a pipe as well as a file.
 */
final class SequentialStream extends InputStream {
  private final InputStream in;
  private final Closeable onClose;

  SequentialStream(InputStream in, Closeable onClose) {
    this.in = in;
    this.onClose = onClose;
  }

  @Override
  public int read() throws IOException {
    return in.read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return in.read(buffer, offset, length);
  }

  @Override
  public void close() throws IOException {
    onClose.close();
  }
}
