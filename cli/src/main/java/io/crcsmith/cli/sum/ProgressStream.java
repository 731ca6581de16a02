package io.crcsmith.cli.sum;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Draws a progress bar once reading has taken a while, and wipes it on closing. */
final class ProgressStream extends java.io.FilterInputStream {
  private static final long QUIET_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int BAR = 30;

  private final long size;
  private final PrintWriter screen;
  private final LongSupplier clock;
  private long due;
  private long done;
  private int drawn;

  /** The size is 0 if it is unknown. */
  ProgressStream(InputStream in, long size, PrintWriter screen, LongSupplier clock) {
    super(in);
    this.size = size;
    this.screen = screen;
    this.clock = clock;
    this.due = clock.getAsLong() + QUIET_NANOS;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    done += Math.max(count, 0);
    long now = clock.getAsLong();
    if (now - due >= 0) {
      due = now + REDRAW_NANOS;
      String line = (done >> 20) + " MiB";
      if (size > 0 && done <= size) {
        int filled = (int) (BAR * done / size);
        line =
            "["
                + "#".repeat(filled)
                + ".".repeat(BAR - filled)
                + "] "
                + 100 * done / size
                + "%  "
                + line;
      }
      drawn = Math.max(drawn, line.length());
      screen.append('\r').append(line).flush();
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    if (drawn > 0) {
      screen.append('\r').append(" ".repeat(drawn)).append('\r').flush();
    }
    super.close();
  }
}
