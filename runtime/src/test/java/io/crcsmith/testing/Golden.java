package io.crcsmith.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares generated source with a file that has been reviewed. {@code -Dgolden} rewrites it. */
public final class Golden {
  private Golden() {}

  public static void assertMatches(String name, String source) throws IOException {
    Path file =
        Files.createDirectories(Path.of("src/test/resources/golden")).resolve(name + ".txt");
    if (Boolean.getBoolean("golden")) {
      Files.writeString(file, source);
    }
    assertEquals(Files.readString(file), source);
  }
}
