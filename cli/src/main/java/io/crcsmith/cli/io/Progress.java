package io.crcsmith.cli.io;

/** Draws a progress bar on a terminal once a job has taken a while, and wipes it on closing. */
public final class Progress implements AutoCloseable {
  private static final long QUIET_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int BAR = 30;

  private final long size;
  private final Terminal terminal;
  private long due = System.nanoTime() + QUIET_NANOS;
  private int drawn;

  /** Takes the size of the job. The size is 0 if it is unknown. */
  public Progress(long size, Terminal terminal) {
    this.size = size;
    this.terminal = terminal;
  }

  /** Shows that this many bytes are done. */
  public void show(long bytes) {
    if (terminal.interactive()) {
      show(bytes, (bytes >> 20) + " MiB", System.nanoTime());
    }
  }

  /** Shows how much of the size is done, with some words. */
  public void show(long done, String words, long now) {
    if (!terminal.interactive() || now - due < 0) {
      return;
    }
    due = now + REDRAW_NANOS;
    String line = words;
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
    terminal.err().append('\r').append(line).append(" ".repeat(drawn - line.length())).flush();
  }

  @Override
  public void close() {
    if (drawn > 0) {
      terminal.err().append('\r').append(" ".repeat(drawn)).append('\r').flush();
    }
  }
}
