package io.crcsmith.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** Does everything by reading, so that it works on a pipe as on a file. */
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
