package io.crcsmith.cli.sum;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressStreamTest {
  private static String drawn(long nanosPerRead) throws IOException {
    StringWriter screen = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (InputStream in =
        new ProgressStream(
            new ByteArrayInputStream(new byte[4 << 20]),
            4 << 20,
            new PrintWriter(screen),
            () -> clock.addAndGet(nanosPerRead))) {
      assertEquals(2 << 20, in.read(new byte[2 << 20]));
    }
    return screen.toString();
  }

  @Test
  void drawsOnlyForLongWorkAndWipesTheBar() throws IOException {
    assertEquals("", drawn(1000));
    String bar = "[" + "#".repeat(15) + ".".repeat(15) + "] 50%  2 MiB";
    assertEquals("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r", drawn(1_000_000_000));
  }
}
