package io.crcsmith.cli.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String drawn(boolean interactive, long size, long afterNanos) {
    StringWriter screen = new StringWriter();
    try (Progress progress =
        new Progress(
            size,
            new Terminal(
                InputStream.nullInputStream(),
                new PrintWriter(screen),
                new PrintWriter(screen),
                interactive))) {
      progress.show(1, "1 MiB", System.nanoTime() + afterNanos);
    }
    return screen.toString();
  }

  @Test
  void drawsOnlyOnATerminalAfterAWhileAndWipesItself() {
    String bar = "[" + "#".repeat(15) + ".".repeat(15) + "] 50%  1 MiB";
    assertEquals("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r", drawn(true, 2, 1L << 30));
    assertEquals("\r1 MiB\r     \r", drawn(true, 0, 1L << 30));
    assertEquals("", drawn(false, 2, 1L << 30));
    assertEquals("", drawn(true, 2, -1L << 40));
  }
}
